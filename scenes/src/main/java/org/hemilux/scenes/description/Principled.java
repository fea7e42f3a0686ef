package org.hemilux.scenes.description;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Substance;

/** Burley's principled BSDF, which is pbrt-v3's {@code disney} and Mitsuba's {@code principled}. */
public final class Principled {
  private Principled() {}

  /**
   * Converts the parameters that both formats name alike.
   *
   * @param values gives a parameter by its name and its default
   */
  public static Material.Builder of(
      Entity bsdf,
      Textured base,
      double eta,
      boolean thin,
      BiFunction<String, Double, Textured> values) {
    bsdf.warn("is drawn as glTF's metallic-roughness model, which has no retro-reflection");
    ToDoubleFunction<String> fraction =
        name -> Math.clamp(values.apply(name, 0.0).uniformScalar(bsdf, name), 0, 1);
    Textured alpha = values.apply("roughness", 0.5).mapScalar(roughness -> roughness * roughness);
    double aspect = Math.sqrt(1 - 0.9 * fraction.applyAsDouble("anisotropic"));
    Rgb mean = base.mean();
    Rgb tint = mean.luminance() > 0 ? mean.times(1 / mean.luminance()) : Rgb.WHITE;
    Function<String, Rgb> tinted =
        name -> Rgb.WHITE.plus(tint.minus(Rgb.WHITE).times(fraction.applyAsDouble(name)));
    Textured f0 =
        Textured.of(
            Substance.f0(eta).times(tinted.apply(bsdf.spelling("spec_tint", "speculartint"))));
    Material.Builder material =
        Bsdfs.substrate(
            base, f0, new Roughness(Microfacets.GGX, alpha.times(1 / aspect), alpha.times(aspect)));

    Textured metallic = values.apply("metallic", 0.0).fraction();
    Textured transmission = values.apply("spec_trans", 0.0).fraction();
    metallic.layOver(material.metallic(metallic.scalar()), Channel.METALLIC);
    transmission.layOver(material.transmission(transmission.scalar()), Channel.TRANSMISSION);
    material.ior(eta).outerIor(1).fresnel(true).thin(thin);
    if (base.texture() == null) { // light crosses two surfaces, which together give the base colour
      material.filter(Spectra.perComponent(mean, Math::sqrt));
    }

    // Burley's sheen reflects about a third of what fibres of the same colour do.
    material.sheen(
        new Sheen(tinted.apply("sheen_tint").times(fraction.applyAsDouble("sheen") / 3), 0.5));
    double coatAlpha = 0.1 - 0.099 * fraction.applyAsDouble("clearcoat_gloss");
    material.clearcoat(
        new Clearcoat(fraction.applyAsDouble("clearcoat") / 4, Math.sqrt(coatAlpha), 1));
    double translucency =
        Math.clamp(values.apply("diff_trans", 0.0).uniformScalar(bsdf, "diff_trans") / 2, 0, 1);
    return thin
        ? base.layOver(
            material.diffuseTransmission(new DiffuseTransmission(translucency, base.factor())),
            Channel.DIFFUSE_TRANSMISSION_COLOUR)
        : material;
  }
}
