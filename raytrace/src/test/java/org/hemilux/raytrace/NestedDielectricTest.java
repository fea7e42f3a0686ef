package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.BALL;
import static org.hemilux.raytrace.TestScenes.PATH;
import static org.hemilux.raytrace.TestScenes.WHITE_ENVIRONMENT;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.greens;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.hemilux.raytrace.TestScenes.spot;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks straight through slabs at an emitter, where Stokes's sum over the interfaces is exact. */
class NestedDielectricTest {
  private static final Method WHITTED = Whitted.builder().depth(30).cutoff(1e-7).build();
  private static final Material GLASS = dielectric(1.5).build();
  private static final Material WATER = dielectric(1.33).build();

  /** With 4,096 stratified samples, the error of a transmittance stays below 0.005. */
  private static void assertTransmits(double expected, Scene.Builder scene) {
    scene.add(Quads.square(9, -1), emitter(1).build());
    assertEquals(expected, spot(WHITTED, scene, 1), 1e-4);
    assertEquals(expected, spot(PATH, scene, 4096), 0.005);
  }

  /** Without absorption, the ratios R/T of the interfaces add up. */
  private static double through(double... indices) {
    double sum = 0;
    for (int i = 1; i < indices.length; i++) {
      double r = Math.pow((indices[i] - indices[i - 1]) / (indices[i] + indices[i - 1]), 2);
      sum += r / (1 - r);
    }
    return 1 / (1 + sum);
  }

  private static Material.Builder dielectric(double ior) {
    return Material.builder().transmission(1).fresnel(true).ior(ior);
  }

  private static Mesh slab(double reach, double bottom, double top) {
    return Shapes.box(new Vec3(-reach, -1.1 * reach, bottom), new Vec3(1.2 * reach, reach, top));
  }

  private static Scene.Builder glassOf(Material liquid, double overlap) {
    return Scene.builder()
        .add(slab(1, -0.5, -0.4), GLASS)
        .add(slab(0.9, -0.4 - overlap, 0.1 + overlap), liquid)
        .add(slab(1, 0.1, 0.2), GLASS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-7, -1e-7, 1e-6, 1e-5, 0.03})
  void waterMayTouchOrOverlapItsGlass(double overlap) {
    assertTransmits(through(1, 1.5, 1.33, 1.5, 1), glassOf(WATER, overlap));
  }

  @Test
  void aGapIsAir() {
    assertTransmits(through(1, 1.5, 1, 1.33, 1, 1.5, 1), glassOf(WATER, -0.01));
  }

  /** Light that reflects twice has lost nearly all in the tea: under 0.0002 is left of it. */
  @Test
  void teaAbsorbsWhereItFillsTheSpace() {
    double walls = Math.pow(through(1, 1.5, 1.33), 2);
    Material.Builder tea = dielectric(1.33).absorption(Rgb.grey(4));
    assertTransmits(walls * Math.exp(-4 * 0.5), glassOf(tea.build(), 0.03));
    assertTransmits(walls * Math.exp(-4 * 0.56), glassOf(tea.priority(1).build(), 0.03));
  }

  @Test
  void aBubbleInIceInWaterHasEachOfItsIndices() {
    Scene.Builder scene =
        Scene.builder()
            .add(slab(2, -0.6, 0.3), dielectric(1.7).build())
            .add(slab(1, -0.4, 0.1), dielectric(1.31).build());
    assertTransmits(
        through(1, 1.7, 1.31, 1, 1.31, 1.7, 1),
        scene.add(new Shape.Sphere(new Vec3(0, 0, -0.1), 0.1), dielectric(1).build()));
  }

  @Test
  void floatingIceHasNoWaterInIt() {
    assertTransmits(
        through(1, 2, 1.33, 1),
        Scene.builder()
            .add(slab(2, -0.6, 0), WATER)
            .add(slab(0.5, -0.2, 0.2), dielectric(2).build()));
  }

  @Test
  void aSurfaceWithinOneSubstanceDoesNotCount() {
    Material tinted = dielectric(1.5).filter(Rgb.grey(0.5)).build();
    double once =
        spot(
            WHITTED,
            Scene.builder()
                .add(slab(1, -0.5, 0.2), tinted)
                .add(Quads.square(9, -1), emitter(1).build()),
            1);
    assertTransmits(
        once,
        Scene.builder()
            .add(slab(1, -0.5, 0.2), tinted)
            .add(new Shape.Sphere(new Vec3(0.05, 0, 0), 0.1), tinted));
    assertTransmits(
        once, Scene.builder().add(slab(1, -0.5, 0), tinted).add(slab(1, 0, 0.2), tinted));
  }

  @Test
  void aCavityMayBeGivenInTheOlderWays() {
    double expected = through(1, 1.5, 1, 1.5, 1);
    assertTransmits(
        expected,
        Scene.builder()
            .add(slab(1, -0.5, 0.2), GLASS)
            .add(new Shape.Sphere(Vec3.ZERO, -0.1), dielectric(1.5).build()));
    assertTransmits(
        expected,
        Scene.builder()
            .add(slab(1, -0.5, 0.2), GLASS)
            .add(slab(0.5, -0.3, 0), dielectric(1 / 1.5).build()));
  }

  @Test
  void statedIndicesHoldWhereverTheSurfaceLies() {
    assertTransmits(
        through(1.33, 2, 1.33),
        Scene.builder().add(slab(1, -0.5, 0.2), dielectric(2).outerIor(1.33).build()));
  }

  @Test
  void glassBehindAnOpenSheetIsInAir() {
    assertTransmits(
        through(1, 1.5, 1, 1.5, 1),
        Scene.builder()
            .add(slab(1, -0.5, 0), GLASS)
            .add(Quads.square(1, 0.3), GLASS)
            .add(Quads.square(1, 0.2), GLASS));
  }

  @Test
  void theCameraMayBeUnderWater() {
    assertTransmits(
        through(1.33, 1.5, 1.33),
        Scene.builder()
            .add(slab(20, -2, 2), WATER)
            .add(slab(1, -0.5, 0), GLASS)
            .add(TestScenes.ceiling(9, 1), matt(0).build()));
  }

  @Test
  void touchingBodiesVanishInAFurnace() {
    Scene scene =
        glassOf(dielectric(1.33).model(ReflectionModel.COOK_TORRANCE).roughness(0.5).build(), 0)
            .add(WHITE_ENVIRONMENT)
            .build();
    assertEquals(
        1,
        greens(PATH.render(scene, settings(BALL, 8, 256).build()).image()).getAverage(),
        0.01); // 3σ
  }
}
