package org.hemilux.scenes.mitsuba;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Assembly;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Settings;
import org.hemilux.scenes.read.Loading;

/** Reads a scene for Mitsuba 3, 2, 0.6 or 0.5. */
public final class MitsubaReader {
  private static final int MAX_WRAPPERS = 8;

  private MitsubaReader() {}

  public static Scene read(Path file, Loading loading) {
    var document = new Document(file, loading);
    Entity root = document.root;
    if (root.children("shape").isEmpty() && root.children("emitter").isEmpty()) {
      throw new InputException(
          file, "the file has no shapes and no emitters", "Check that it is the scene's main file");
    }
    var assembly = new Assembly();
    var textures = new MitsubaTextures(document);
    var media = new MitsubaMedia(document, textures);

    assembly.settings().set("method", "path");
    root.child("integrator")
        .ifPresent(integrator -> integrator(integrator, assembly.settings(), 0));
    for (Entity sensor : root.children("sensor")) {
      Volume medium = sensor.child("medium").map(media::of).orElse(Volume.VACUUM);
      sensor.visit(_ -> assembly.add(sensor.name(), MitsubaSensors.viewpoint(sensor), medium));
    }
    root.child("sensor").ifPresent(sensor -> MitsubaSensors.settings(sensor, assembly.settings()));

    var emitters = new MitsubaEmitters(document, textures);
    root.children("emitter")
        .forEach(emitter -> emitter.visit(_ -> emitters.lights(emitter).forEach(assembly::add)));
    var shapes = new MitsubaShapes(document, assembly, textures, media);
    for (Entity shape : root.children("shape")) {
      if (!shape.type().equals("shapegroup")) {
        shapes.of(shape).forEach(assembly::add);
      }
    }
    return assembly.build();
  }

  private static void integrator(Entity integrator, Settings settings, int wrappers) {
    Entity inner = integrator.child("integrator").orElse(null);
    if (inner != null && wrappers < MAX_WRAPPERS) {
      integrator.warnOfType("the one within it is used");
      integrator(inner, settings, wrappers + 1);
      return;
    }
    integrator.visit(
        _ -> {
          if (integrator.bool("hide_emitters", false)) {
            integrator.warn("hides the emitters from the camera; here they show");
          }
          // Mitsuba counts a path's segments, so 2 is direct light, and −1 is no limit.
          int depth = integrator.type().equals("direct") ? 2 : integrator.integer("max_depth", -1);
          settings.path(
              integrator,
              integrator.type().matches("direct|path|volpath(mis|_simple)?|prb(volpath)?"),
              depth < 0 ? OptionalInt.empty() : OptionalInt.of(depth - 1));
        });
  }
}
