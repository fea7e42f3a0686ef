package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.glowing;
import static org.hemilux.radiosity.TestScenes.imageError;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.room;

import java.util.function.ToDoubleFunction;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.raytrace.PathTracer;
import org.hemilux.raytrace.Whitted;
import org.junit.jupiter.api.Test;

/** What the ray tracer gets from a solution, beyond the diffuse bounces. */
class TwoPassTest {
  /**
   * The floor can show the wall's red only by its gloss. Averaged over all sides, it would be far
   * paler.
   */
  @Test
  void aGlossyFloorReflectsTheWallThatItFaces() {
    Material metal = Material.builder().diffuse(Rgb.grey(0.9)).metallic(1).roughness(0.25).build();
    Scene scene =
        Scene.builder()
            .add(rectangle(0, 0, 0, Vec3.Y, 4), metal)
            .add(
                rectangle(0, 1, -2, Vec3.Z, 2),
                Material.builder().diffuse(new Rgb(0.8, 0.1, 0.1)).build())
            .add(new Light.Distant(Vec3.Z.times(-1), Rgb.grey(10)))
            .camera(Camera.looking(new Vec3(0, 1.5, 2), new Vec3(0, 0, -0.5)).withFov(8))
            .build();
    RenderSettings.Builder view = SETTINGS.toBuilder().size(4, 4);
    Rendering traced = PathTracer.builder().build().render(scene, view.samples(4096).build());
    Rendering twoPass =
        Whitted.builder().indirect(draft().build()).build().render(scene, view.samples(64).build());
    assertBelow(0.05, imageError(twoPass, traced));
  }

  /** Whitted's own shadow rays, at the same samples, differ from seed to seed by far more. */
  @Test
  void manyLampsLeaveNoGrain() {
    Scene.Builder lamps =
        room(4, matt(0.5))
            .add(Shapes.box(new Vec3(-0.5, -1, -0.5), new Vec3(0.5, -0.9, 0.5)), matt(0.5));
    for (int i = 0; i < 20; i++) {
      lamps.add(
          rectangle(
              i % 5 * 0.7 - 1.4, 1.9, Math.floorDiv(i, 5) * 0.9 - 1.35, Vec3.Y.times(-1), 0.4),
          glowing(20, 0));
    }
    Scene scene =
        lamps.camera(Camera.looking(new Vec3(1.8, -1.2, 1.8), new Vec3(0, -2, 0))).build();
    Solution solution = draft().bounces(0).build().solve(scene, SETTINGS);
    ToDoubleFunction<Method> grain =
        method ->
            imageError(
                method.render(scene, SETTINGS),
                method.render(scene, SETTINGS.toBuilder().seed(1).build()));
    double without = grain.applyAsDouble(Whitted.builder().build());
    assertBelow(without / 2, grain.applyAsDouble(Whitted.builder().indirect(solution).build()));
  }
}
