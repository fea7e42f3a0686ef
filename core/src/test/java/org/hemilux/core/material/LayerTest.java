package org.hemilux.core.material;

import static org.hemilux.core.material.Specimens.albedo;
import static org.hemilux.core.material.Specimens.bsdf;
import static org.hemilux.core.material.Specimens.direction;
import static org.hemilux.core.material.Specimens.plastic;
import static org.hemilux.core.material.Specimens.point;
import static org.hemilux.core.material.Specimens.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Sheen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayerTest {
  /** Layers over bases that reflect and that refract. */
  enum Stack {
    CLEARCOAT(plastic(0.6, 0.7).clearcoat(new Clearcoat(0.8, 0.45, 1))),
    SMOOTH_CLEARCOAT(plastic(0.9, 0.5).metallic(1).clearcoat(new Clearcoat(1, 0, 1))),
    SHEEN(plastic(0.3, 0.8).sheen(new Sheen(Rgb.WHITE, 0.55))),
    BOTH_ON_GLASS(
        plastic(1, 0.7)
            .transmission(1)
            .sheen(new Sheen(Rgb.grey(0.5), 0.4))
            .clearcoat(new Clearcoat(1, 0.5, 1))),
    ON_BLINN(Material.builder().diffuse(Rgb.grey(0.5)).clearcoat(new Clearcoat(1, 0.5, 1)));

    @SuppressWarnings("ImmutableEnumChecker") // a Material never changes
    final Material material;

    Stack(Material.Builder builder) {
      material = builder.build();
    }
  }

  @ParameterizedTest
  @EnumSource
  void samplesFollowTheirPdf(Stack stack) {
    Specimens.assertSamplesFollowPdf(bsdf(stack.material, direction(0.6, 1)));
  }

  /** So a path from a light finds what a path from the camera does. */
  @ParameterizedTest
  @EnumSource
  void theAdjointSwapsTheDirections(Stack stack) {
    var random = new SplittableRandom(4);
    var adjoint = new Bsdf();
    for (int i = 0; i < 100; i++) {
      MutableVec3 eye = direction(random.nextDouble(-1, 1), random.nextDouble(7));
      MutableVec3 light = direction(random.nextDouble(-1, 1), random.nextDouble(7));
      double there = value(bsdf(stack.material, eye), light) * (eye.z < 0 ? 2.25 : 1);
      adjoint.setAdjoint(point(stack.material, light));
      assertEquals(there, value(adjoint, eye) * (light.z < 0 ? 2.25 : 1), 1e-9 * there);
    }
  }

  @Test
  void aSmoothClearcoatTakesFourPercentHeadOn() {
    Material.Builder material =
        Material.builder()
            .diffuse(Rgb.grey(0.5))
            .emission(Rgb.WHITE)
            .clearcoat(new Clearcoat(1, 0, 1));
    assertEquals(0.04 + 0.96 * 0.5, albedo(material.build(), 1), 1e-4); // one sample weighs 3e-5
    assertEquals(0.96, point(material.build(), direction(1, 0)).emission.g, 1e-12);
  }

  /** Saunderson's correction, with the 0.596 that glass of index 1.5 reflects from inside. */
  @Test
  void aCoatDarkensTheColourUnderIt() {
    double expected = 0.04 + 0.96 * 0.5 * (1 - 0.596) / (1 - 0.5 * 0.596);
    assertEquals(expected, albedo(plastic(0.5, 0).coated(true).build(), 1), 1e-3); // three digits
  }

  /** At α = 1 and head-on, GGX has D = 1/π and G = 2μ/(1 + μ), whose integral is 1 − ln 2. */
  @Test
  void withoutMultipleScatteringAMetalLosesWhatItsFacetsMask() {
    Material metal = plastic(1, 1).metallic(1).multipleScattering(false).build();
    assertEquals(1 - Math.log(2), albedo(metal, 1), 2e-3);
  }

  @Test
  void aConductorFollowsFresnelsEquations() {
    assertEquals((0.8 * 0.8 + 9) / (1.2 * 1.2 + 9), Fresnel.conductor(1, 0.2, 3), 1e-12);
    for (double cos : new double[] {0.05, 0.4, 0.9}) {
      assertEquals(Fresnel.reflectance(cos, 1.7), Fresnel.conductor(cos, 1.7, 0), 1e-12);
    }
    // Abelès: at 45°, the p wave's reflectance is the square of the s wave's.
    double cos = Math.sqrt(0.5);
    double modulus = Math.hypot(0.04 - 9 - 0.5, 1.2);
    double a = Math.sqrt((modulus + 0.04 - 9 - 0.5) / 2);
    double s = (modulus - 2 * a * cos + 0.5) / (modulus + 2 * a * cos + 0.5);
    assertEquals((s + s * s) / 2, Fresnel.conductor(cos, 0.2, 3), 1e-12);
  }

  @Test
  void aFilmInterferesUnlessItIsThick() {
    double ior = Math.sqrt(1.5);
    assertEquals(0.04, ThinFilm.reflectance(1, ior, 0, new MutableRgb().set(0.04)).g, 1e-4);
    // A quarter of a wave of green cancels its reflection, as on a coated lens.
    assertEquals(
        0, ThinFilm.reflectance(1, ior, 545 / (4 * ior), new MutableRgb().set(0.04)).g, 1e-3);
    // A pane's two faces add up to 2R/(1 + R).
    assertEquals(0.08 / 1.04, ThinFilm.reflectance(1, 1.5, 1e5, new MutableRgb()).g, 1e-12);
  }

  @Test
  void aHighlightStretchesAlongTheTurnedTangent() {
    Bsdf brushed =
        bsdf(
            plastic(1, 0.2).metallic(1).anisotropy(new Anisotropy(0.7, 30)).build(),
            direction(1, 0));
    double along = value(brushed, direction(0.9, Math.toRadians(30)));
    assertEquals(along, value(brushed, direction(0.9, Math.toRadians(210))), 1e-9);
    assertTrue(along > 20 * value(brushed, direction(0.9, Math.toRadians(-30))));
  }

  @Test
  void aMixtureIsTheWeightedSumOfItsParts() {
    Material metal = plastic(0.8, 0.4).metallic(1).build();
    Material dust = Material.builder().diffuse(Rgb.grey(0.3)).build();
    Material mixed = metal.toBuilder().mix(new Mix(dust, 0.25)).build();
    MutableVec3 eye = direction(0.8, 0);
    MutableVec3 l = direction(0.7, 3);
    assertEquals(
        0.75 * value(bsdf(metal, eye), l) + 0.25 * 0.3 / Math.PI,
        value(bsdf(mixed, eye), l),
        1e-12);
    var highlight = new Highlight();
    assertEquals(
        0.75 * highlight.of(null, point(metal, eye), l, 0, MirrorRay.NONE, new MutableRgb()).g,
        highlight.of(null, point(mixed, eye), l, 0, MirrorRay.NONE, new MutableRgb()).g,
        1e-12);
  }

  @Test
  void radiosityBouncesWhatTheBsdfReflects() {
    for (Material material :
        List.of(
            plastic(0.5, 1).metallic(1).build(),
            plastic(0.4, 0.3).coated(true).build(),
            plastic(0.6, 0.5).microfacets(Microfacets.TEXTBOOK).build(),
            Stack.CLEARCOAT.material,
            Stack.SHEEN.material)) {
      double mean =
          IntStream.range(0, 16)
              .mapToDouble(i -> (i + 0.5) / 16)
              .map(cos -> cos / 8 * albedo(material, cos))
              .sum();
      // Layers take their mean, though the base too reflects more at grazing angles.
      assertEquals(
          mean,
          DiffuseEquivalent.bounceOfIndirect(point(material, direction(0.3, 0)), new MutableRgb())
              .g,
          0.005);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 0, 0.75})
  void thePhaseFunctionFollowsItsPdfAndHasItsMeanCosine(double g) {
    var point = new ShadingPoint();
    point.toEye.set(direction(0.5, 1));
    point.setInMedium(g);
    Bsdf phase = point.bsdf();
    var sample = new BsdfSample();
    Specimens.assertSamplesFollowPdf(phase);
    double mean = 0;
    for (int i = 0; i < 1000; i++) {
      assertTrue(phase.sample((i + 0.5) / 1000, 0.3, 0, sample));
      mean -= sample.direction.dot(point.toEye) * sample.weight.g / 1000;
    }
    assertEquals(g, mean, 1e-4); // the midpoint rule
  }
}
