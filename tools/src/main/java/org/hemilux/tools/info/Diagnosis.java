package org.hemilux.tools.info;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;

/** Looks for the usual reasons why a picture comes out wrong. */
public final class Diagnosis {
  public static final String NO_LIGHT =
      "The scene has no light, so default lights are used. Add lights, or give a material emission.";

  private static final int GRID = 128;

  private Diagnosis() {}

  /** Returns a warning for each fault found. */
  public static List<String> of(Scene scene, RenderSettings settings) {
    var findings = new ArrayList<String>();
    Primitives primitives = World.of(scene).primitives();
    var faults = FaceFaults.of(primitives);
    count(findings, faults.zeroArea(), "zero-area faces. They are left out of pictures.");
    count(
        findings,
        faults.duplicates(),
        "duplicate faces. Each is drawn once, but counts twice in the area.");
    count(
        findings,
        faults.backToBack(),
        "duplicate faces, back to back. The side that faces the ray is drawn.");
    count(
        findings,
        faults.flipped(),
        "flipped faces, which wind against their neighbours. It matters to lamps, glass and one-sided materials.");
    if (RenderContext.usesDefaultLights(scene)) {
      findings.add(NO_LIGHT);
    }
    if (primitives.count() == 0 && primitives.instances().count() == 0) {
      findings.add(
          "The scene has no surfaces."
              + (primitives.vertexCount() > 0 ? " Use -m raster to see its points." : ""));
    } else {
      scene
          .cameras()
          .forEach(
              (name, camera) -> {
                if (!seesAnything(
                    RenderContext.of(
                        scene,
                        settings.toBuilder()
                            .size(4 * GRID / 3, GRID)
                            .samples(2)
                            .camera(camera)
                            .build()))) {
                  findings.add(
                      "The camera '"
                          + name
                          + "' sees nothing. Compare its eye and target with the bounds.");
                }
              });
    }
    return findings;
  }

  /** Tells whether pictures of a scene show default lights. An unlit material shows no light. */
  public static boolean showsDefaultLights(Scene scene) {
    return RenderContext.usesDefaultLights(scene)
        && !scene.objects().stream().allMatch(object -> object.material().unlit());
  }

  private static void count(List<String> findings, long faces, String what) {
    if (faces > 0) {
      findings.add("The scene has " + faces + " " + what);
    }
  }

  private static boolean seesAnything(RenderContext context) {
    Tracer tracer = context.newTracer();
    var cameraRays = context.newCameraRays();

    var point = new SurfaceInteraction();
    int width = context.view().width();
    return IntStream.range(0, width * GRID)
        .anyMatch(
            i -> {
              // A place of its own in each pixel, so that no thin line is missed.
              cameraRays.startSample(i);
              return tracer.trace(cameraRays.aim(i % width, i / width, 0), true, point);
            });
  }
}
