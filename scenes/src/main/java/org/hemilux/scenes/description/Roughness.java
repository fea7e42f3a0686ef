package org.hemilux.scenes.description;

import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;

/** A microfacet distribution, with its α along u and along v. */
public record Roughness(Microfacets distribution, Textured alphaU, Textured alphaV) {
  public static final Roughness SMOOTH = ggx(Textured.of(0));

  public static Roughness ggx(Textured alpha) {
    return new Roughness(Microfacets.GGX, alpha, alpha);
  }

  boolean isSmooth() {
    return alphaU.isBlack() && alphaV.isBlack();
  }

  /** Returns √α of an isotropic distribution that is about as wide. */
  public double isotropic() {
    return Math.min(
        1, Math.pow(Math.max(0, alphaU.mean().luminance() * alphaV.mean().luminance()), 0.25));
  }

  /** Starts a material with these facets. */
  Material.Builder material() {
    Material.Builder material =
        Material.builder()
            .model(ReflectionModel.COOK_TORRANCE)
            .microfacets(distribution)
            .multipleScattering(false);
    Textured least = alphaU;
    if (!alphaU.equals(alphaV)) {
      double u = Math.clamp(alphaU.mean().luminance(), 0, 1);
      double v = Math.clamp(alphaV.mean().luminance(), 0, 1);
      least = u < v ? alphaU : alphaV;
      if (Math.abs(u - v) > 1e-9) {
        material.anisotropy(
            new Anisotropy(Math.sqrt(Math.abs(u - v) / (1 - Math.min(u, v))), u > v ? 0 : 90));
      }
    }
    Textured roughness = least.mapScalar(alpha -> Math.sqrt(Math.clamp(alpha, 0, 1)));
    return roughness.layOver(material.roughness(roughness.scalar()), Channel.ROUGHNESS);
  }
}
