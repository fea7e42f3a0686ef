package org.hemilux.scenes.description;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Substance;
import org.hemilux.scenes.read.Loading;
import org.jspecify.annotations.Nullable;

/** The BSDFs of pbrt and Mitsuba, as materials. */
public final class Bsdfs {
  /** No surface: it only bounds a medium. */
  public static final Material INTERFACE =
      Material.builder().name("interface").transmission(1).ior(1).outerIor(1).build();

  /** The absorption of hair's two pigments, at unit concentration. */
  private static final Rgb EUMELANIN = new Rgb(0.419, 0.697, 1.37),
      PHEOMELANIN = new Rgb(0.187, 0.4, 1.05);

  private Bsdfs() {}

  public static Material.Builder diffuse(Textured reflectance) {
    return withBase(Material.builder(), reflectance);
  }

  /** Makes a Lambert surface with the mean albedo of Oren and Nayar's, whose σ is in radians. */
  public static Material.Builder orenNayar(Entity owner, Textured reflectance, double sigma) {
    if (sigma != 0) {
      owner.warn("is drawn as a Lambert surface of the same albedo");
    }
    double s = sigma * sigma;
    double a = 1 - s / (2 * (s + 0.33));
    double b = 0.45 * s / (s + 0.09);
    return diffuse(reflectance.times(a + b * (2.0 / 3 - 64 / (45 * Math.PI))));
  }

  /** Warns of a material that hemilux lacks, and returns a plain one. */
  public static Material.Builder unknown(Entity bsdf) {
    bsdf.warnOfType("a diffuse grey is used" + Loading.OVERRIDE_REMEDY);
    bsdf.ignoreAll();
    return diffuse(Textured.of(0.5));
  }

  /** Makes a sheet that scatters diffusely to both sides. */
  public static Material.Builder translucent(
      Material.Builder surface, Textured reflectance, Textured transmittance) {
    double reflected = reflectance.mean().max();
    double transmitted = transmittance.mean().max();
    if (!(transmitted > 0)) {
      return withBase(surface, reflectance);
    }
    double weight = transmitted / (reflected + transmitted);
    withBase(surface, reflectance.times(weight < 1 ? 1 / (1 - weight) : 0))
        .thin(true)
        .diffuseTransmission(
            new DiffuseTransmission(weight, transmittance.factor().times(1 / weight)));
    return transmittance.layOver(surface, Channel.DIFFUSE_TRANSMISSION_COLOUR);
  }

  /**
   * Makes a metal: a colour times the Fresnel reflectance of an index, or else Schlick's from that
   * colour.
   */
  public static Material.Builder conductor(
      @Nullable Conductor index, Textured colour, Roughness roughness) {
    return withBase(roughness.material(), colour).metallic(1).conductor(index);
  }

  /** Makes a metal that reflects a colour at every angle. */
  public static Material.Builder mirror(Textured colour, Roughness roughness) {
    return conductor(new Conductor(Rgb.BLACK, Rgb.WHITE), colour, roughness);
  }

  /**
   * Makes a boundary between two stated indices, with factors on what it reflects and transmits.
   */
  public static Material.Builder dielectric(
      double inside, double outside, Roughness roughness, Colour reflected, Colour transmitted) {
    boolean bare = reflected.rgb().equals(Rgb.WHITE);
    Material.Builder material =
        bare && roughness.isSmooth()
            ? Material.builder()
            : roughness
                .material()
                .diffuse(Rgb.WHITE)
                .specular(Substance.f0(inside / outside).times(reflected.rgb()))
                .f90(Math.clamp(reflected.rgb().max(), 0, 1));
    return material.transmission(1).fresnel(true).ior(inside).outerIor(outside).filter(transmitted);
  }

  /** Makes a pane, whose two surfaces together reflect 2R/(1 + R) head-on. */
  public static Material.Builder thinDielectric(double eta, Colour reflected, Colour transmitted) {
    double f0 = Substance.f0(eta).r();
    return dielectric(eta, 1, Roughness.SMOOTH, reflected, transmitted)
        .model(ReflectionModel.COOK_TORRANCE)
        .microfacets(Microfacets.GGX)
        .roughness(0)
        .diffuse(Rgb.WHITE)
        .specular(reflected.times(2 * f0 / (1 + f0)))
        .thin(true);
  }

  /**
   * Makes a diffuse base under a dielectric.
   *
   * @param gloss a factor on what the dielectric reflects
   * @param nonlinear whether light that the dielectric reflects back is coloured again
   */
  public static Material.Builder plastic(
      Textured base, double eta, Roughness roughness, Textured gloss, boolean nonlinear) {
    Material.Builder material = withBase(roughness.material(), base).ior(eta).coated(nonlinear);
    Rgb factor = gloss.factor().rgb();
    material.specular(Substance.f0(eta).times(factor)).f90(Math.clamp(factor.max(), 0, 1));
    return gloss.layOver(material, Channel.SPECULAR_WEIGHT);
  }

  /** Makes a diffuse base under facets that rise from F0 to white by Schlick's formula. */
  public static Material.Builder substrate(Textured base, Textured f0, Roughness roughness) {
    return f0.layOver(withBase(roughness.material(), base).specular(f0.factor()), Channel.SPECULAR);
  }

  /**
   * Makes a glossy surface in the colour of a mass of hair, by Chiang et al., "A Practical and
   * Controllable Hair and Fur Model", 2016.
   *
   * @param values gives a parameter by its name and its default
   */
  public static Material.Builder hair(Entity bsdf, BiFunction<String, Double, Textured> values) {
    bsdf.warnOfType("a glossy surface of its colour is used");
    bsdf.ignoreAll();
    String given = bsdf.spelling("reflectance", "color");
    Rgb absorption =
        bsdf.has("sigma_a")
            ? values.apply("sigma_a", 0.0).mean()
            : EUMELANIN
                .times(values.apply("eumelanin", bsdf.has("pheomelanin") ? 0 : 1.3).mean())
                .plus(PHEOMELANIN.times(values.apply("pheomelanin", 0.0).mean()));
    Textured colour =
        bsdf.has(given)
            ? values.apply(given, 0.0)
            : Textured.of(
                Spectra.perComponent(absorption, sigma -> Math.exp(-5.89 * Math.sqrt(sigma))));
    return plastic(colour, 1.55, Roughness.ggx(Textured.of(0.15)), Textured.ONE, false);
  }

  /** Puts a material under a clear dielectric. */
  public static Material.Builder coated(
      Entity owner, Material base, double eta, Roughness roughness) {
    if (Math.abs(eta - 1.5) > 0.02) {
      owner.warn("is drawn with an index of 1.5 for its coat");
    }
    return base.toBuilder().clearcoat(new Clearcoat(1, roughness.isotropic(), 1));
  }

  /** Returns (1 − amount)·first + amount·second. */
  public static Material mix(Entity owner, Material first, Material second, Textured amount) {
    Textured weight = amount.fraction();
    if (first.equals(INTERFACE) != second.equals(INTERFACE)) {
      return first.equals(INTERFACE)
          ? masked(owner, second, weight)
          : masked(owner, first, complement(weight));
    }
    if (first.mix().isPresent()) { // mixtures form a chain, to which only the second part can add
      if (second.mix().isEmpty()) {
        return mix(owner, second, first, complement(weight));
      }
      Mix inner = first.mix().orElseThrow();
      Textured innerWeight =
          new Textured(Rgb.grey(inner.amount()), first.textures().get(Channel.MIX));
      Textured rest = Textured.mix(owner, innerWeight, Textured.ONE, weight);
      Textured ofSecond =
          Textured.combine(
              owner,
              List.of(weight, rest),
              v -> Rgb.grey(v[0].luminance() / Math.max(v[1].luminance(), 1e-9)));
      return mix(
          owner,
          first.toBuilder().mix(null).build(),
          mix(owner, inner.other(), second, ofSecond),
          rest);
    }
    if (first.opacity() != second.opacity()
        || Stream.of(Channel.OPACITY, Channel.BUMP, Channel.NORMAL)
            .anyMatch(
                channel ->
                    !Objects.equals(
                        first.textures().get(channel), second.textures().get(channel)))) {
      owner.warn("has the opacity and the bumps of one of its parts throughout");
    }
    return weight
        .layOver(first.toBuilder().mix(new Mix(second, weight.scalar())), Channel.MIX)
        .build();
  }

  /** Multiplies a material's opacity. */
  public static Material masked(Entity owner, Material material, Textured opacity) {
    Textured whole =
        new Textured(Rgb.grey(material.opacity()), material.textures().get(Channel.OPACITY))
            .times(owner, opacity)
            .fraction();
    return whole.layOver(material.toBuilder().opacity(whole.scalar()), Channel.OPACITY).build();
  }

  /**
   * Adds heights. The bump scale is in scene units, until {@link Assembly} knows the size of the
   * pattern.
   */
  public static Material bumped(Material material, Textured height) {
    return height.texture() == null
        ? material
        : height.layOver(material.toBuilder().bumpScale(height.scalar()), Channel.BUMP).build();
  }

  static Material.Builder withBase(Material.Builder material, Textured colour) {
    return colour.layOver(material.diffuse(colour.factor()), Channel.DIFFUSE);
  }

  private static Textured complement(Textured fraction) {
    return fraction.mapScalar(value -> 1 - value);
  }
}
