package org.hemilux.raytrace;

import static org.hemilux.core.raster.Pictures.assertDifferInAtMost;
import static org.hemilux.core.raster.Pictures.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Pictures;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.raster.StillLife;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rasteriser against the ray tracer, which finds the same things by other means. */
class RasterAgreementTest {
  private static final int SIZE = 96;

  // The per cent of pixels that may differ. The exact techniques differ in at most 0.022, where a
  // sample lies within rounding of an edge, and shadow maps in at most 0.29.
  private static final double EXACT = 0.06;
  private static final double MAPPED = 0.7;

  @ParameterizedTest
  @EnumSource
  void eachModelMatchesEyeRaysUnderEachLight(StillLife.Lit light) {
    Scene scene = StillLife.under(light).build();
    for (ReflectionModel model : ReflectionModel.values()) {
      assertDifferInAtMost(
          EXACT,
          render(eyeRays(false).model(model).lightSamples(4).build(), scene, SIZE),
          render(Raster.builder().model(model).lightSamples(4), scene, SIZE));
    }
  }

  @Test
  void theCornellBoxMatchesEyeRays() {
    Scene scene = Scenes.bundled("cornell");
    assertDifferInAtMost(
        EXACT, render(eyeRays(false).build(), scene, SIZE), render(Raster.builder(), scene, SIZE));
  }

  @Test
  void antiAliasingUsesTheRayTracersSamples() {
    Scene scene = StillLife.under(StillLife.Lit.POINT).build();
    RenderSettings settings = RenderSettings.builder().size(70, 50).samples(5).seed(7).build();
    assertDifferInAtMost(
        EXACT,
        eyeRays(false).build().render(scene, settings).image(),
        Raster.builder().build().render(scene, settings).image());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tetra.nff", "teapot.nff"})
  void everyTechniqueMatchesOnTheStandardScenes(String name) {
    Scene scene = Scenes.load(SharedFiles.get("reference/spd/" + name));
    int size = 256;
    Image zBuffer = render(Raster.builder(), scene, size);
    Image rays = render(eyeRays(true).build(), scene, size);
    assertDifferInAtMost(EXACT, render(eyeRays(false).build(), scene, size), zBuffer);
    assertDifferInAtMost(
        EXACT,
        zBuffer,
        render(Raster.builder().visibility(Raster.Visibility.LIST_PRIORITY), scene, size));
    assertDifferInAtMost(
        EXACT, rays, render(Raster.builder().shadows(Raster.Shadows.VOLUME), scene, size));
    assertDifferInAtMost(
        EXACT, rays, render(Raster.builder().shadows(Raster.Shadows.SCAN_LINE), scene, size));
    assertDifferInAtMost(
        MAPPED, rays, render(Raster.builder().shadows(Raster.Shadows.MAP), scene, size));
  }

  @ParameterizedTest
  @EnumSource(names = {"POINT", "SPOT", "DISTANT", "HEADLIGHT"})
  void hardShadowsMatchShadowRays(StillLife.Lit light) {
    assertShadowsMatch(StillLife.under(light).build());
  }

  @Test
  void shadowsHoldWithTheEyeInShadowAndALightAmongTheObjects() {
    Vec3 eye = StillLife.CAMERA.eye();
    Vec3 pointLight = new Vec3(0.3, 0.7, 0.4);
    assertShadowsMatch(
        StillLife.under(StillLife.Lit.DISTANT)
            .add(Pictures.pointLight(pointLight))
            .add(Shapes.rectangle(eye.plus(new Vec3(-1, 2, 1)), Vec3.Y, 3, 7), Material.NEUTRAL)
            .build());
  }

  @Test
  void shadowsHoldInAParallelView() {
    Scene.Builder scene =
        Scene.builder().camera(StillLife.CAMERA.withProjection(new Camera.Orthographic(4)));
    Scene lit = StillLife.under(StillLife.Lit.POINT).build();
    lit.objects().forEach(scene::add);
    lit.lights().forEach(scene::add);
    assertShadowsMatch(scene.build());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1000})
  void shadowsHoldAtAnyScaleFarFromTheOrigin(double scale) {
    Transform far = Transform.translation(new Vec3(4e5, -1e5, 2e5)).then(Transform.scaling(scale));
    Scene.Builder scene = Scene.builder().camera(StillLife.CAMERA.transformed(far));
    StillLife.under(StillLife.Lit.POINT)
        .build()
        .objects()
        .forEach(o -> scene.add(o.transformed(far)));
    assertShadowsMatch(scene.add(Pictures.pointLight(far.point(new Vec3(-2, 4, 2)))).build());
  }

  private static void assertShadowsMatch(Scene scene) {
    Image rays = render(eyeRays(true).build(), scene, SIZE);
    assertDifferInAtMost(
        EXACT, rays, render(Raster.builder().shadows(Raster.Shadows.VOLUME), scene, SIZE));
    assertDifferInAtMost(
        EXACT, rays, render(Raster.builder().shadows(Raster.Shadows.SCAN_LINE), scene, SIZE));
    assertDifferInAtMost(
        MAPPED, rays, render(Raster.builder().shadows(Raster.Shadows.MAP), scene, SIZE));
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "VOLUME", "SCAN_LINE"})
  void theBitsDoNotDependOnTheThreads(Raster.Shadows shadows) {
    Scene scene = StillLife.under(StillLife.Lit.AREA).build();
    Raster raster =
        Raster.builder()
            .shadows(shadows)
            .shadowMapSize(256)
            .lightSamples(2)
            .shading(Raster.Shading.GOURAUD)
            .build();
    RenderSettings.Builder settings = RenderSettings.builder().size(140, 24).samples(2);
    assertEquals(
        0,
        Pictures.meanDifference(
            raster.render(scene, settings.threads(1).build()).image(),
            raster.render(scene, settings.threads(3).build()).image()));
  }

  @Test
  void aSphereIsRoundAtAnySize() {
    Scene scene =
        Pictures.fromAbove().add(new Shape.Sphere(Vec3.ZERO, 0.9), Material.NEUTRAL).build();
    for (int size : new int[] {32, 400}) {
      double radius = 0.9 * size / 2;
      long drawn =
          Pictures.drawn(render(Raster.builder().shading(Raster.Shading.CONSTANT), scene, size));
      // The outline is 0.04 pixels out, on average, for counting whole pixels.
      assertEquals(radius, Math.sqrt(drawn / Math.PI), 0.1);
    }
  }

  @Test
  void theRayTracersTermsAddUpToo() {
    Scene scene = StillLife.under(StillLife.Lit.AREA).background(Rgb.grey(0.2)).build();
    Pictures.assertLayersAddUp(terms -> render(Whitted.builder().terms(terms).build(), scene, 24));
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "GOURAUD", "PHONG"})
  void theFrequenciesConvergeAsASphereIsRefined(Raster.Shading shading) {
    Material gloss =
        Material.builder().diffuse(Rgb.grey(0.6)).specular(Rgb.grey(0.3)).exponent(10).build();
    // The sphere fills the picture, so its outline plays no part.
    Scene scene =
        Pictures.fromAbove()
            .add(new Shape.Sphere(Vec3.ZERO, 2), gloss)
            .add(Pictures.sun(new Vec3(1, 1, 2)))
            .build();
    Image exact = render(eyeRays(false).build(), scene, 48);
    double error = Double.POSITIVE_INFINITY;
    for (int segments = 12; segments <= 192; segments *= 4) {
      double finer =
          Pictures.meanDifference(
              exact, render(Raster.builder().shading(shading).segments(segments), scene, 48));
      // Flat shading is of first order, so a quarter of the spacing leaves about a quarter.
      assertTrue(finer < error / 3, finer + " follows " + error);
      error = finer;
    }
    assertTrue(error < 0.01, "the mean error is " + error);
  }

  @Test
  void whatIsLeftOutIsSaidOnce() {
    var warnings = new ArrayList<String>();
    RenderSettings settings = RenderSettings.builder().size(4, 4).monitor(warnings::add).build();
    Raster.builder().build().render(Scenes.bundled("cornell"), settings);
    assertEquals(List.of(), warnings);
    Raster.builder().build().render(Scenes.bundled("spheres"), settings);
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("mirror images and refraction, which whitted shows"));
  }

  /** Returns a ray tracer that casts eye rays, and shadow rays if asked to. */
  private static Whitted.Builder eyeRays(boolean shadows) {
    return Whitted.builder().depth(1).shadows(shadows);
  }
}
