package org.hemilux.core.material;

import static org.hemilux.core.material.Specimens.albedo;
import static org.hemilux.core.material.Specimens.bsdf;
import static org.hemilux.core.material.Specimens.direction;
import static org.hemilux.core.material.Specimens.plastic;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Substance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** White materials lose no light, whatever they are made of. */
class FurnaceTest {
  private static final Iridescence FILM = new Iridescence(1, 1.33, 420, 0);

  /** Each takes a white plastic. */
  enum Lossless {
    PLASTIC(m -> m),
    TEXTBOOK_PLASTIC(m -> m.microfacets(Microfacets.TEXTBOOK)),
    TEXTBOOK_METAL(m -> m.microfacets(Microfacets.TEXTBOOK).metallic(1)),
    HALF_METAL(m -> m.metallic(0.5)),
    BECKMANN_METAL(m -> m.metallic(1).microfacets(Microfacets.BECKMANN)),
    BRUSHED_METAL(m -> m.metallic(1).anisotropy(new Anisotropy(0.8, 0))),
    BRUSHED_PLASTIC(m -> m.anisotropy(new Anisotropy(1, 60))),
    PERFECT_CONDUCTOR(m -> m.metallic(1).conductor(new Conductor(Rgb.BLACK, Rgb.grey(3)))),
    GLASS(m -> m.transmission(1)),
    WATER(m -> m.transmission(1).ior(1.1).microfacets(Microfacets.TEXTBOOK)),
    DIAMOND(m -> m.transmission(1).ior(2.42).specular(Substance.DIAMOND.f0())),
    BECKMANN_GLASS(m -> m.transmission(1).microfacets(Microfacets.BECKMANN)),
    BRUSHED_GLASS(m -> m.transmission(1).anisotropy(new Anisotropy(0.6, 20))),
    UNREFLECTIVE_GLASS(m -> m.transmission(1).f90(0).specular(Rgb.BLACK)),
    MILKY_GLASS(m -> m.transmission(0.5)),
    SHEET(m -> m.transmission(1).thin(true).fresnel(true)),
    COATED(m -> m.coated(true)),
    FILM_ON_PLASTIC(m -> m.iridescence(FILM)),
    FILM_ON_METAL(m -> m.metallic(1).iridescence(FILM)),
    FILM_ON_GLASS(m -> m.transmission(1).iridescence(FILM)),
    OXIDE_ON_GLASS(m -> m.transmission(1).iridescence(new Iridescence(1, 2.4, 170, 0))),
    LEAF(m -> m.thin(true).diffuseTransmission(new DiffuseTransmission(0.5, Rgb.WHITE))),
    VELVET(m -> m.sheen(new Sheen(Rgb.WHITE, m.build().roughness()))),
    LACQUERED_METAL(m -> m.metallic(1).clearcoat(new Clearcoat(1, 1 - m.build().roughness(), 1))),
    LACQUERED_GLASS(m -> m.transmission(1).clearcoat(new Clearcoat(1, 0.1, 1))),
    METAL_AND_GLASS(
        m -> m.mix(new Mix(m.build().toBuilder().transmission(1).build(), 0.4)).metallic(1));

    @SuppressWarnings("ImmutableEnumChecker") // they have no state
    final UnaryOperator<Material.Builder> change;

    Lossless(UnaryOperator<Material.Builder> change) {
      this.change = change;
    }
  }

  /** An estimate is off by up to 0.4 %, and the coarser tables of anisotropic facets by 0.6 %. */
  @ParameterizedTest
  @EnumSource
  void returnsAllLightAtEveryRoughnessAndAngle(Lossless kind) {

    for (double roughness : new double[] {0, 0.08, 0.27, 0.53, 0.78, 1}) {
      Material material = kind.change.apply(plastic(1, roughness)).build();
      for (double cos : new double[] {1, 0.6, 0.25, 0.05, -0.4, -0.8}) {
        Rgb albedo = albedo(bsdf(material, direction(cos, 1)));
        assertTrue(
            albedo.min() > 0.99 && albedo.max() < 1.01,
            albedo + " at roughness " + roughness + " and cosine " + cos);
      }
    }
  }
}
