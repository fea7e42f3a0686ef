package org.hemilux.scenes.mitsuba;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Media;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Principled;
import org.hemilux.scenes.description.Roughness;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.Images;

/** Converts BSDFs. */
final class MitsubaBsdfs {
  private final Document document;
  private final MitsubaTextures textures;
  private final Conversions<Material> bsdfs = new Conversions<>(this::named);

  MitsubaBsdfs(Document document, MitsubaTextures textures) {
    this.document = document;
    this.textures = textures;
  }

  Material of(Entity bsdf) {
    return bsdfs.of(bsdf);
  }

  /** Takes a BSDF that has been converted, and so is in no cycle. */
  static void warnIfOneSided(Entity b) {
    if (!b.type().matches("twosided|null|difftrans|principledthin|hair|.*dielectric")) {
      b.child("bsdf")
          .ifPresentOrElse(
              MitsubaBsdfs::warnIfOneSided,
              () ->
                  b.loading()
                      .warn(
                          b.file(),
                          b.line(),
                          "a BSDF outside 'twosided' is black from behind in Mitsuba, and here reflects on both sides. That matters only where its back shows"));
    }
  }

  private Material named(Entity b) {
    Material material = adapted(b);
    return b.name().isEmpty() || material.equals(Bsdfs.INTERFACE)
        ? material
        : material.toBuilder().name(b.name()).build();
  }

  /** Converts the BSDFs that wrap others, or else a plain one. */
  private Material adapted(Entity b) {
    return switch (b.type()) {
      case "null" -> Bsdfs.INTERFACE;
      case "twosided" -> {
        if (b.children("bsdf").size() > 1) {
          b.warn("has the BSDF of its front on its back too");
        }
        yield parts(b, 1).getFirst();
      }
      case "mask" -> Bsdfs.masked(b, parts(b, 1).getFirst(), opacity(b));
      case "blendbsdf" ->
          Bsdfs.mix(
              b,
              parts(b, 2).getFirst(),
              parts(b, 2).getLast(),
              b.has("weight") || b.child("texture").isEmpty()
                  ? textures.value(b, "weight", 0.5)
                  : textures.nested(b));
      case "mixturebsdf" -> mixture(b);
      case "bumpmap", "bump" -> {
        b.ignore("flip_invalid_normals", "use_shadowing_function");
        yield Bsdfs.bumped(parts(b, 1).getFirst(), textures.nested(b).times(b.number("scale", 1)));
      }
      case "normalmap" -> {
        b.ignore("flip_invalid_normals", "use_shadowing_function");
        yield textures
            .nested(b)
            .layOver(parts(b, 1).getFirst().toBuilder(), Channel.NORMAL)
            .build();
      }
      case "coating", "roughcoating" -> coating(b).build();
      default -> plain(b).build();
    };
  }

  private Material.Builder plain(Entity b) {
    return switch (b.type()) {
      case "diffuse" -> Bsdfs.diffuse(diffuse(b));
      case "roughdiffuse" -> {
        b.ignore("use_fast_approx");
        yield Bsdfs.orenNayar(
            b,
            diffuse(b),
            textures.value(b, "alpha", 0.2).uniformScalar(b, "alpha") / Math.sqrt(2));
      }
      case "difftrans" ->
          Bsdfs.translucent(
              Material.builder(),
              Textured.of(0),
              textures.value(b, b.spelling("transmittance", "diffuse_transmittance"), 0.5));
      case "conductor", "roughconductor" -> Bsdfs.conductor(metal(b), gloss(b), roughness(b));
      case "dielectric", "roughdielectric" ->
          Bsdfs.dielectric(
              Iors.read(b, "int_ior", Iors.BK7),
              Iors.read(b, "ext_ior", Iors.AIR),
              roughness(b),
              textures.uniform(b, "specular_reflectance", 1),
              textures.uniform(b, "specular_transmittance", 1));
      case "thindielectric" ->
          Bsdfs.thinDielectric(
              Iors.relative(b, Iors.BK7),
              textures.uniform(b, "specular_reflectance", 1),
              textures.uniform(b, "specular_transmittance", 1));
      case "plastic", "roughplastic", "pplastic" ->
          Bsdfs.plastic(
              diffuse(b),
              Iors.relative(b, Iors.POLYPROPYLENE),
              roughness(b),
              gloss(b),
              b.bool("nonlinear", false));
      case "phong", "ward" -> empirical(b);
      case "hair" -> Bsdfs.hair(b, (name, fallback) -> textures.value(b, name, fallback));
      case "principled", "principledthin" -> {
        b.parameters().stream()
            .map(Parameter::name)
            .filter(name -> name.endsWith("sampling_rate"))
            .forEach(b::ignore);
        double fromSpecular = 2 / (1 - Math.sqrt(0.08 * b.number("specular", 0.5))) - 1;
        yield Principled.of(
            b,
            textures.value(b, "base_color", 0.5),
            textures.value(b, "eta", fromSpecular).uniformScalar(b, "eta"),
            b.type().endsWith("thin"),
            (name, fallback) -> textures.value(b, name, fallback));
      }
      default -> Bsdfs.unknown(b);
    };
  }

  private List<Material> parts(Entity b, int least) {
    List<Entity> parts = b.children("bsdf");
    if (parts.size() < least) {
      throw b.error(
          b + " needs " + least + " nested <bsdf>, and has " + parts.size(), "Add what is missing");
    }
    return parts.stream().map(this::of).toList();
  }

  private Textured opacity(Entity b) {
    Textured opacity = textures.value(b, "opacity", 0.5);
    if (opacity.texture() instanceof Texture.Picture picture
        && picture.part() == Texture.Part.RGB
        && Images.hasTransparency(picture.image())) {
      b.warn(
          "takes its opacity from an image's colours, as in Mitsuba, though the image has alpha. To use that, give the bitmap <string name=\"channel\" value=\"a\"/>");
    }
    return opacity;
  }

  private Textured diffuse(Entity b) {
    return textures.value(b, b.spelling("diffuse_reflectance", "reflectance"), 0.5);
  }

  private Textured gloss(Entity b) {
    return textures.value(b, "specular_reflectance", 1);
  }

  private Roughness roughness(Entity b) {
    if (!b.type().matches("rough.*|pplastic|ward")) {
      return Roughness.SMOOTH;
    }
    b.ignore("sample_visible");
    // Mitsuba 0.6 gives its Phong distribution the width of Beckmann's.
    Microfacets facets =
        b.text("distribution", "beckmann").equalsIgnoreCase("ggx")
            ? Microfacets.GGX
            : Microfacets.BECKMANN;
    Textured alpha = textures.value(b, "alpha", 0.1);
    return new Roughness(
        facets,
        b.has("alpha_u") ? textures.value(b, "alpha_u", 0) : alpha,
        b.has("alpha_v") ? textures.value(b, "alpha_v", 0) : alpha);
  }

  private Conductor metal(Entity b) {
    String name = b.text("material", document.legacy ? "Cu" : "none");
    double outside = Iors.read(b, "ext_eta", 1);
    Function<String, Colour> part =
        which -> {
          if (b.has(which) || name.equalsIgnoreCase("none")) {
            return textures.uniform(b, which, which.equals("k") ? 1 : 0).times(1 / outside);
          }
          return Spectra.named("metal-" + name.replace("_palik", "") + "-" + which)
              .orElseThrow(
                  () ->
                      b.expected(
                          b.require("material"), "none, or one of Mitsuba's metals, such as Au"))
              .factor()
              .times(1 / outside);
        };
    return Spectra.conductor(part.apply("eta"), part.apply("k"));
  }

  /** Phong's and Ward's highlights have no Fresnel term, and take nothing from the diffuse part. */
  private Material.Builder empirical(Entity b) {
    b.warnOfType("Beckmann's microfacets of the same width are used");
    b.ignore("variant");
    Textured alpha = textures.value(b, "exponent", 30).mapScalar(n -> Math.sqrt(2 / (4 * n + 2)));
    Textured gloss = textures.value(b, "specular_reflectance", 0.2);
    double taken = Math.clamp(gloss.mean().max(), 0, 0.99);
    return Bsdfs.substrate(
            diffuse(b).times(1 / (1 - taken)),
            gloss,
            b.type().equals("ward")
                ? roughness(b)
                : new Roughness(Microfacets.BECKMANN, alpha, alpha))
        .f90(taken);
  }

  /** Mitsuba's coat loses the light that it reflects back down. */
  private Material.Builder coating(Entity b) {
    Material base = parts(b, 1).getFirst();
    double eta = Iors.relative(b, Iors.BK7);
    double path = 2.3 * b.number("thickness", 1); // down and up, at the mean refracted angle
    Rgb passed =
        Spectra.perComponent(
            textures.uniform(b, "sigma_a", 0).rgb(), sigma -> Math.exp(-sigma * path));
    var colour =
        new Textured(base.diffuse().rgb().times(passed), base.textures().get(Channel.DIFFUSE));
    boolean lambert =
        base.model() != ReflectionModel.COOK_TORRANCE
            && base.transmission() == 0
            && base.mix().isEmpty();
    return lambert
        ? Bsdfs.plastic(
            colour.times(1 - Media.internalReflectance(eta)), eta, roughness(b), gloss(b), false)
        : Bsdfs.coated(b, base, eta, roughness(b)).diffuse(colour.factor());
  }

  private Material mixture(Entity b) {
    double[] weights = MitsubaTextures.listed(b, "weights");
    List<Material> parts = parts(b, 1);
    if (weights.length != parts.size()) {
      throw b.expected(b.require("weights"), "one number for each <bsdf>");
    }
    double total = Math.max(0, 1 - Arrays.stream(weights).sum()); // what is left absorbs
    Material mixed = Material.builder().build();
    for (int i = parts.size() - 1; i >= 0; i--) {
      mixed =
          total < 1e-6
              ? parts.get(i)
              : Bsdfs.mix(b, parts.get(i), mixed, Textured.of(total / (total + weights[i])));
      total += weights[i];
    }
    return mixed;
  }
}
