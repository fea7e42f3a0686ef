package org.hemilux.raytrace;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.matt;
import static org.hemilux.core.raster.Pictures.sun;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Pictures;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CameraLimitsTest {
  private static final Camera CAMERA = Camera.looking(new Vec3(0, 0, 4), Vec3.ZERO).withFov(90);

  @ParameterizedTest
  @EnumSource(EveryMethod.class)
  void theEyeSeesOnlyBetweenThePlanes(EveryMethod method) {
    // Each wall fills the view, so in the corners rays travel much further than the planes' depths.
    for (int wall = 1; wall <= 3; wall++) {
      Scene.Builder scene =
          Scene.builder().add(sun(Vec3.Z)).camera(CAMERA.withClipping(wall - 0.1, wall + 0.1));
      for (int depth = 1; depth <= 3; depth++) {
        scene.add(
            Shapes.rectangle(new Vec3(0, 0, 4 - depth), Vec3.Z, 9, 9),
            matt(Rgb.grey(depth / 4.0)).unlit(true).build());
      }
      assertColour(Rgb.grey(wall / 4.0), method.render(scene.build(), 8, 8).pixel(0, 0));
      assertColour(
          Rgb.BLACK,
          method.render(scene.camera(CAMERA.withClipping(0, 0.9)).build(), 8, 8).pixel(4, 4));
    }
  }

  @Test
  void whatIsClippedStillCastsItsShadow() {
    Scene.Builder scene =
        Scene.builder()
            .camera(CAMERA.withClipping(2, 9))
            .background(Rgb.WHITE)
            .add(sun(Vec3.Z))
            .add(Shapes.rectangle(Vec3.ZERO, Vec3.Z, 9, 9), Material.NEUTRAL)
            .add(Shapes.rectangle(new Vec3(0, 0, 3), Vec3.Z, 9, 9), Material.NEUTRAL);
    assertColour(Rgb.BLACK, EveryMethod.WHITTED.render(scene.build(), 8, 8).pixel(4, 4));
  }

  @ParameterizedTest
  @CsvSource({"32, 16, 4", "64, 16, 4", "16, 16, 2", "16, 48, 2"})
  void aNarrowPictureKeepsTheCamerasWidth(int width, int height, long side) {
    // At its distance, the view is 16 units wide and 8 high; the square is 2.
    Scene scene =
        Scene.builder()
            .camera(CAMERA.withAspect(2))
            .add(sun(Vec3.Z))
            .add(Shapes.rectangle(Vec3.ZERO, Vec3.Z, 2, 2), Material.NEUTRAL)
            .build();
    assertEquals(side * side, Pictures.drawn(EveryMethod.WHITTED.render(scene, width, height)));
  }
}
