package org.hemilux.core.material;

import static org.hemilux.core.material.Specimens.albedo;
import static org.hemilux.core.material.Specimens.bsdf;
import static org.hemilux.core.material.Specimens.direction;
import static org.hemilux.core.material.Specimens.plastic;
import static org.hemilux.core.material.Specimens.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.ReflectionModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BsdfTest {
  /** Materials that are as bright as they can be, or brighter. */
  enum Specimen {
    LAMBERT(matt(1)),
    PHONG(matt(0).model(ReflectionModel.PHONG).specular(Rgb.WHITE).exponent(20)),
    WIDE_PHONG(matt(0.5).model(ReflectionModel.PHONG).specular(Rgb.WHITE).exponent(1)),
    BLINN(matt(0).specular(Rgb.WHITE).exponent(40)),
    WIDE_BLINN(matt(0.5).specular(Rgb.WHITE).exponent(4)),
    METAL(facets(1, 0.45).metallic(1)),
    DULL_METAL(facets(1, 1).metallic(1)),
    HALF_METAL(facets(1, 0.5).metallic(0.5)),
    PLASTIC(facets(1, 0.45)),
    VARNISH(facets(1, 0)),
    FROSTED(facets(1, 0.7).transmission(1)),
    FROSTED_SHEET(facets(1, 0.5).transmission(1).thin(true).fresnel(true)),
    MILKY(facets(1, 0.7).transmission(0.5)),
    TARNISHED_MIRROR(matt(0.5).mirror(Rgb.grey(0.3)).fresnel(true)),
    BRUSHED(plastic(1, 0.4).metallic(1).anisotropy(new Anisotropy(0.7, 30))),
    BECKMANN(plastic(1, 0.6).metallic(1).microfacets(Microfacets.BECKMANN)),
    BRUSHED_BECKMANN_GLASS(
        plastic(1, 0.7)
            .transmission(1)
            .microfacets(Microfacets.BECKMANN)
            .anisotropy(new Anisotropy(0.5, 70))),
    GOLD(
        plastic(1, 0.5)
            .metallic(1)
            .conductor(new Conductor(new Rgb(0.14, 0.37, 1.44), new Rgb(3.98, 2.39, 1.6)))),
    SINGLE_SCATTERING(plastic(0.9, 0.7).metallic(0.3).transmission(0.5).multipleScattering(false)),
    COATED(plastic(0.9, 0.5).coated(true)),
    OILY(plastic(1, 0.5).iridescence(new Iridescence(1, 1.8, 350, 0))),
    OILY_GLASS(plastic(1, 0.7).transmission(1).iridescence(new Iridescence(1, 1.8, 350, 0))),
    DULL_GLASS(plastic(1, 0.7).transmission(1).f90(0.5).specular(Rgb.grey(0.02))),
    LEAF(plastic(1, 0.5).thin(true).diffuseTransmission(new DiffuseTransmission(0.4, Rgb.WHITE))),
    PAPER(matt(1).thin(true).diffuseTransmission(new DiffuseTransmission(0.3, Rgb.WHITE))),
    DUSTY_METAL(plastic(1, 0.45).metallic(1).mix(new Mix(matt(1).build(), 0.3))),
    EVERYTHING(matt(1).specular(Rgb.WHITE).mirror(Rgb.grey(0.3)).transmission(0.4));

    @SuppressWarnings("ImmutableEnumChecker") // a Material never changes
    final Material material;

    Specimen(Material.Builder builder) {
      material = builder.build();
    }

    static Material.Builder matt(double kd) {
      return Material.builder().diffuse(Rgb.grey(kd));
    }

    static Material.Builder facets(double kd, double roughness) {
      return matt(kd)
          .model(ReflectionModel.COOK_TORRANCE)
          .specular(Rgb.grey(0.04))
          .roughness(roughness);
    }
  }

  @ParameterizedTest
  @EnumSource
  void samplesFollowTheirPdf(Specimen specimen) {

    for (double cos :
        new double[] {0.9, -0.5}) { // the second looks from within, past the critical angle
      Specimens.assertSamplesFollowPdf(bsdf(specimen.material, direction(cos, 1)));
    }
  }

  /** Across glass, f·n² is what stays the same, n being the index on the side of the eye. */
  @ParameterizedTest
  @EnumSource
  void isReciprocal(Specimen specimen) {
    var random = new SplittableRandom(2);
    int lit = 0;
    for (int i = 0; i < 200; i++) {
      MutableVec3 a = direction(random.nextDouble(-1, 1), random.nextDouble(7));
      MutableVec3 b = direction(random.nextDouble(-1, 1), random.nextDouble(7));
      double there = reciprocalValue(specimen.material, a, b);
      assertEquals(there, reciprocalValue(specimen.material, b, a), 1e-9 * there);
      lit += there > 0 ? 1 : 0;
    }
    assertTrue(lit > 20);
  }

  private static double reciprocalValue(Material material, MutableVec3 toEye, MutableVec3 l) {
    var value = new MutableRgb();
    bsdf(material, toEye).evaluate(l, value);
    double index = toEye.z < 0 && !material.thin() ? material.ior() : 1;
    return value.g / Math.abs(l.z) * index * index;
  }

  @ParameterizedTest
  @EnumSource
  void gainsNoEnergyAtAnyAngle(Specimen specimen) {
    for (double cos : new double[] {1, 0.7, 0.3, 0.1, 0.01, -0.3, -0.9}) {
      double albedo = albedo(specimen.material, cos);
      // The stratified estimate exceeds 1 by at most 0.07 %.
      assertTrue(albedo > 0 && albedo < 1.002, albedo + " at " + cos);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LAMBERT", "PHONG", "BLINN", "VARNISH"})
  void aWhiteSurfaceReflectsEverythingHeadOn(Specimen specimen) {
    assertEquals(1, albedo(specimen.material, 1), 1e-4); // one sample weighs 6e-5
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.6, 1})
  void whitePlasticIsWhiteUpToItsRim(double roughness) {
    for (double cos : new double[] {1, 0.5, 0.1, 0.02}) {
      double albedo = albedo(Specimen.facets(1, roughness).build(), cos);
      // Masking takes at most the coat's own 4 %; the estimate exceeds 1 by at most 0.04 %.
      assertTrue(albedo > 0.96 && albedo < 1.001, albedo + " at " + cos);
    }
  }

  @Test
  void aMattSurfaceKeepsExactlyItsKd() {
    assertEquals(0.73, albedo(Specimen.matt(0.73).build(), 0.2), 1e-12);
  }

  @Test
  void aMirrorsHighlightIsNotCountedTwice() {
    Material mirror = Specimen.matt(0.05).mirror(Rgb.grey(0.9)).specular(Rgb.grey(0.9)).build();
    assertEquals(0.95, albedo(mirror, 0.5), 1e-9);
  }

  /** At Brewster's angle only the s wave is reflected: ((n² − 1)/(n² + 1))²/2. */
  @Test
  void glassReflectsByFresnelAndRefractsBySnell() {
    double brewster = Math.atan(1.5);
    Bsdf glass = bsdf(Material.builder().transmission(1).build(), direction(Math.cos(brewster), 0));
    double reflectance = Math.pow(1.25 / 3.25, 2) / 2;
    var sample = new BsdfSample();
    assertTrue(glass.sample(reflectance - 1e-9, 0, 0, sample) && sample.side > 0);
    assertTrue(glass.sample(reflectance + 1e-9, 0, 0, sample) && sample.side < 0);
    assertEquals(-Math.sin(brewster) / 1.5, sample.direction.x, 1e-12);
    assertEquals(1, sample.weight.g, 1e-12);
  }
}
