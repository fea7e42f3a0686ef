package org.hemilux.core.raster;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.matt;
import static org.hemilux.core.raster.Pictures.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.stream.IntStream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster.Shadows;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shadows whose place and depth follow from similar triangles. */
class ShadowTest {
  private static final Material WHITE = matt(Rgb.WHITE).build();

  /** Over x < 0, above the eye at z = 10, which therefore looks out of its shadow's volume. */
  private static final Mesh AWNING = Quads.of(-40, -40, 20, 0, -40, 20, 0, 40, 20, -40, 40, 20);

  private static Scene.Builder ground() {
    return fromAbove().add(Quads.square(2, 0), WHITE);
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "VOLUME", "SCAN_LINE"})
  void theEdgeFallsWhereTheLightProjectsIt(Shadows shadows) {
    // From (−0.5, 0, 40), the edge at x = 0 and half the height falls on x = 0.5.
    Scene scene =
        ground().add(AWNING, WHITE).add(Pictures.pointLight(new Vec3(-0.5, 0, 40))).build();
    for (Raster.Shading shading : EnumSet.range(Raster.Shading.FLAT, Raster.Shading.PHONG)) {
      Image picture =
          render(Raster.builder().shadows(shadows).shadowMapSize(256).shading(shading), scene, 16);
      assertEquals(0, picture.get(11, 5, 0));
      assertEquals(1, picture.get(12, 5, 0), 0.01); // the cosine is above 0.99 all over the ground
      assertEquals(4 * 16, Pictures.drawn(picture));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "VOLUME", "SCAN_LINE"})
  void glassTintsItsShadowOnceEvenIfStoredTwice(Shadows shadows) {
    Material gauze = matt(Rgb.BLACK).opacity(0.25).build();
    Scene scene =
        ground()
            .add(AWNING, matt(Rgb.BLACK).transmission(0.5).filter(new Rgb(1, 0.6, 0.2)).build())
            .add(Quads.square(9, 15), gauze)
            .add(Quads.square(9, 15), gauze)
            .add(Pictures.sun(Vec3.Z))
            .build();
    Image picture = render(Raster.builder().shadows(shadows).shadowMapSize(64), scene, 4);
    assertColour(new Rgb(0.5, 0.3, 0.1).times(0.75), picture.pixel(0, 0));
    assertColour(Rgb.grey(0.75), picture.pixel(3, 0));
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "VOLUME", "SCAN_LINE"})
  void anAreaLightGivesALinearPenumbra(Shadows shadows) {
    // The light spans x from −1 to 1, so the ground at x sees a fraction (1 + x)/2 of it.
    Scene scene =
        ground()
            .add(AWNING, WHITE)
            .add(
                Shapes.rectangle(new Vec3(0, 0, 40), Vec3.Z.times(-1), 2, 2),
                Material.builder().emission(Rgb.grey(1000)).build())
            .build();
    Image open = render(Raster.builder(), scene, 8);
    Image soft =
        render(Raster.builder().shadows(shadows).shadowMapSize(512).lightSamples(64), scene, 8);
    for (int x = 0; x < 8; x++) {
      // A lattice of 64 points miscounts a strip by up to about ln(64), or four, of them.
      assertEquals((x + 0.5) / 8, soft.get(x, 3, 0) / open.get(x, 3, 0), 4.0 / 64);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "VOLUME", "SCAN_LINE"})
  void anAwningHidesHalfTheSkyFromUnderItsEdge(Shadows shadows) {
    Mesh wide = Quads.of(-4000, -4000, 20, 0, -4000, 20, 0, 4000, 20, -4000, 4000, 20);
    Scene scene =
        ground().add(wide, WHITE).add(new Light.Hemisphere(Vec3.Z, Rgb.WHITE, Rgb.BLACK)).build();
    Raster.Builder raster = Raster.builder().shadows(shadows).shadowMapSize(512).lightSamples(64);
    assertEquals(0.5, render(raster, scene, 1).get(0, 0, 0), 4.0 / 64);
  }

  @Test
  void theFilterSoftensAnEdgeOverItsWidth() {
    Scene scene = ground().add(AWNING, WHITE).add(Pictures.sun(Vec3.Z)).build();
    Raster.Builder raster = Raster.builder().shadows(Shadows.MAP).shadowMapSize(32);
    long[] greys =
        IntStream.of(1, 2, 3)
            .mapToLong(taps -> greysInRow(render(raster.shadowFilter(taps), scene, 128)))
            .toArray();
    assertEquals(0, greys[0]);
    assertTrue(greys[1] > 0);
    assertTrue(
        Math.abs(2 * greys[1] - greys[2]) <= 2); // ramps of one texel and two, each within a pixel
  }

  private static long greysInRow(Image picture) {
    return IntStream.range(0, picture.width())
        .mapToDouble(x -> picture.get(x, picture.height() / 2, 0))
        .filter(value -> value > 1e-6 && value < 1 - 1e-6)
        .count();
  }

  @Test
  void theSlopeScaledBiasCuresAcneEvenAtAGrazingAngle() {
    // The cellar makes the ground a caster. The sun is at N·L = 1/√101.
    Scene scene =
        ground().add(Quads.square(2, -1), WHITE).add(Pictures.sun(new Vec3(6, 8, 1))).build();
    Raster.Builder raster = Raster.builder().shadows(Shadows.MAP).shadowMapSize(64).shadowFilter(3);
    Image clean = render(Raster.builder(), scene, 32);
    assertEquals(0, Pictures.percentDiffering(clean, render(raster, scene, 32)));
    assertTrue(Pictures.percentDiffering(clean, render(raster.shadowBias(0), scene, 32)) > 50);
  }

  @Test
  void theMapShowsNearerCastersBrighter() {
    Scene scene =
        ground()
            .add(Quads.square(1, 1), WHITE)
            .add(Quads.square(0.3, 2), WHITE)
            .add(Pictures.sun(Vec3.Z))
            .build();
    Image map = render(Raster.builder().shadowMapSize(64).showShadowMap(1), scene, 16);
    assertColour(Rgb.WHITE, map.pixel(8, 8));
    assertTrue(map.get(3, 3, 0) > 0 && map.get(3, 3, 0) < 0.1);
    assertThrows(InputException.class, () -> render(Raster.builder().showShadowMap(2), scene, 4));
  }
}
