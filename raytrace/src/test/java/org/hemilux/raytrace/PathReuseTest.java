package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.GLASS;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.ceiling;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.greens;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;

/** Pixels reuse one another's indirect light, which must lower their noise and change no mean. */
class PathReuseTest {
  private static final Camera VIEW =
      Camera.looking(new Vec3(0.3, -1.9, 1), Vec3.ZERO).withUp(Vec3.Z).withFov(70);

  /**
   * Where every surface emits what it absorbs, the radiance is 1 throughout. The pixels of one tile
   * see different walls, and all kinds of things stand between them.
   */
  @Test
  void everyPixelOfAClutteredFurnaceIsOne() {
    Material halfMirror = Material.builder().opacity(0.5).mirror(Rgb.WHITE).build();
    Scene scene =
        TestScenes.room(2, balanced(0.6))
            .add(Shapes.box(new Vec3(-2, -0.5, -2), new Vec3(0, 0, 0.5)), balanced(0.8))
            .add(new Shape.Sphere(new Vec3(1, 0, -0.5), 0.7), balanced(0.3))
            .add(new Shape.Sphere(new Vec3(-0.8, -0.9, 0.5), 0.3), GLASS)
            .add(Quads.square(1.5, -1.3), halfMirror)
            .add(Quads.square(1.5, 1.3), GLASS.toBuilder().thin(true).build())
            .build();
    DoubleSummaryStatistics pixels =
        greens(PATH.render(scene, settings(VIEW, 6, 4096).build()).image());
    // Over four seeds, the worst pixel is off by 0.5 %, and the mean by 0.02 %.
    assertEquals(1, pixels.getMin(), 0.015);
    assertEquals(1, pixels.getMax(), 0.015);
    assertEquals(1, pixels.getAverage(), 0.0006);
  }

  /** A trace of gloss changes no light to speak of, but turns reuse off. */
  @Test
  void aMattRoomHasLessThanHalfTheVarianceWhateverIsOutside() {
    double reused = noise(matt(0.7).build());
    double alone = noise(matt(0.7).specular(Rgb.grey(1e-9)).build());
    assertTrue(reused < alone / 2, reused + " against " + alone);
  }

  /** Every path finds the same light, so reuse could only add noise. */
  @Test
  void aWhiteCornerUnderAWhiteSkyHasNone() {
    Scene scene =
        Scene.builder()
            .add(Quads.square(9, 0), matt(1).build())
            .add(Shapes.box(new Vec3(-1, 0, 0), new Vec3(1, 1, 0.5)), matt(1).build())
            .add(TestScenes.WHITE_ENVIRONMENT)
            .build();
    DoubleSummaryStatistics pixels =
        greens(PATH.render(scene, settings(VIEW, 16, 2).build()).image());
    assertEquals(1, pixels.getMin(), 1e-6);
    assertEquals(1, pixels.getMax(), 1e-6);
  }

  private static double noise(Material walls) {
    Scene.Builder scene =
        TestScenes.room(2, walls)
            .add(ceiling(0.3, 1.9), emitter(40).build())
            .add(TestScenes.WHITE_ENVIRONMENT);
    Rendering rendering = PATH.render(scene.build(), settings(VIEW.withFov(20), 32, 8).build());
    return Objects.requireNonNull(rendering.statistics().get("noise.relMse")).doubleValue();
  }

  private static Material balanced(double reflectance) {
    return emitter(1 - reflectance).diffuse(Rgb.grey(reflectance)).build();
  }
}
