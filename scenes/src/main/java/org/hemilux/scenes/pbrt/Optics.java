package org.hemilux.scenes.pbrt;

import java.util.function.Function;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Media;
import org.hemilux.scenes.description.Roughness;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.Text;

/**
 * Reads the indices and roughnesses that several materials have.
 *
 * @param legacy whether roughness is remapped as in pbrt-v3
 */
record Optics(PbrtTextures textures, boolean legacy) {
  Roughness roughness(Entity m, String prefix, double fallback) {
    boolean remap = m.bool("remaproughness", true);
    Textured both = textures.value(m, prefix + "roughness", fallback);
    Textured u = m.has(prefix + "uroughness") ? textures.value(m, prefix + "uroughness", 0) : both;
    Textured v = m.has(prefix + "vroughness") ? textures.value(m, prefix + "vroughness", 0) : both;
    Textured alphaU = remap ? u.mapScalar(this::alpha) : u;
    return new Roughness(
        Microfacets.GGX, alphaU, v.equals(u) ? alphaU : remap ? v.mapScalar(this::alpha) : v);
  }

  private double alpha(double roughness) {
    if (!legacy || roughness <= 0) {
      return Math.sqrt(Math.max(roughness, 0));
    }
    double x = Math.log(Math.max(roughness, 1e-3));
    return 1.62142 + x * (0.819955 + x * (0.1734 + x * (0.0171201 + x * 0.000640711)));
  }

  double index(Entity m, String name, double fallback) {
    return Spectra.index(textures.uniform(m, name, fallback));
  }

  Material.Builder dielectric(Entity m, String indexName, Colour reflected, Colour transmitted) {
    Colour eta = textures.uniform(m, indexName, 1.5);
    return Bsdfs.dielectric(Spectra.index(eta), 1, roughness(m, "", 0), reflected, transmitted)
        .abbe(Spectra.abbe(eta));
  }

  /** Reads a metal, which is copper by default, relative to the index outside it. */
  Conductor conductor(Entity m, String prefix, double outside) {
    Function<String, Colour> part =
        name ->
            (m.has(prefix + name)
                    ? textures.uniform(m, prefix + name, 0)
                    : Spectra.named("metal-Cu-" + name).orElseThrow().factor())
                .times(1 / outside);
    return Spectra.conductor(part.apply("eta"), part.apply("k"));
  }

  static Volume preset(Entity owner, String name) {
    return Media.named(name)
        .orElseThrow(
            () ->
                owner.error(
                    "there is no measured medium " + Text.quote(name),
                    "Correct the name, or give sigma_a and sigma_s"));
  }
}
