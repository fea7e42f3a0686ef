package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.ceiling;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.matt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The switches for experiments change the variance, and never the mean. */
class PathSamplingTest {
  /** The form factor from the origin to a square of side 2 at a height of 1. */
  private static final double FORM_FACTOR =
      4 / Math.PI * Math.atan(Math.sqrt(0.5)) * Math.sqrt(0.5);

  @ParameterizedTest
  @EnumSource
  void everyStrategyFindsAnAreaLightAndTheSkyBesideIt(PathTracer.Sampling sampling) {
    Scene.Builder scene =
        Scene.builder()
            .add(Quads.square(1, 0), matt(0.5).build())
            .add(ceiling(1, 1), emitter(3).build())
            .add(TestScenes.WHITE_ENVIRONMENT);
    double expected = 0.5 * (3 * FORM_FACTOR + 1 - FORM_FACTOR);
    // The stratified estimates are good to 0.1 %.
    assertEquals(expected, TestScenes.spot(tracer(sampling), scene, 1 << 14), 0.003 * expected);
  }

  /** Veach's plates: each strategy alone fails where the other does not, and MIS nowhere. */
  @Test
  void misIsNearlyAsGoodAsTheBetterStrategy() {
    Material glossy =
        matt(0).specular(Rgb.WHITE).model(ReflectionModel.PHONG).exponent(2000).build();
    for (boolean small : new boolean[] {true, false}) {
      Scene scene =
          Scene.builder()
              .add(Quads.square(1, 0), small ? matt(1).build() : glossy)
              .add(ceiling(small ? 0.05 : 2, 1), emitter(small ? 300 : 1).build())
              .build();
      double light = noise(PathTracer.Sampling.LIGHT, scene);
      double bsdf = noise(PathTracer.Sampling.BSDF, scene);
      assertTrue(small ? light < bsdf / 100 : bsdf < light / 100, light + " against " + bsdf);
      assertTrue(noise(PathTracer.Sampling.MIS, scene) < Math.max(light, bsdf) / 100);
    }
  }

  @Test
  void withoutReuseARoomHasTheSameMeanAndMoreVariance() {
    Scene room =
        TestScenes.room(2, matt(0.7).build()).add(ceiling(0.3, 1.9), emitter(40).build()).build();
    RenderSettings settings = TestScenes.settings(TestScenes.SPOT.withFov(20), 16, 256).build();
    Rendering reused = TestScenes.PATH.render(room, settings);
    Rendering plain = PathTracer.builder().reuse(false).build().render(room, settings);
    double mean = TestScenes.greens(plain.image()).getAverage();
    assertEquals(
        mean,
        TestScenes.greens(reused.image()).getAverage(),
        0.005 * mean); // each is good to 0.15 %
    assertTrue(noise(reused) < noise(plain) / 2, noise(reused) + " against " + noise(plain));
  }

  private static PathTracer tracer(PathTracer.Sampling sampling) {
    return PathTracer.builder().sampling(sampling).build();
  }

  private static double noise(PathTracer.Sampling sampling, Scene scene) {
    return noise(
        tracer(sampling).render(scene, TestScenes.settings(TestScenes.SPOT, 16, 64).build()));
  }

  private static double noise(Rendering rendering) {
    return rendering.statistics().get("noise.relMse").doubleValue();
  }
}
