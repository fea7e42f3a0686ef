package org.hemilux.scenes.pbrt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.description.Bsdfs;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Media;
import org.hemilux.scenes.description.Roughness;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.ImageUse;

/** Converts pbrt-v4's materials, and hands those of v3 to {@link LegacyMaterials}. */
final class PbrtMaterials {
  private final Description scene;
  private final PbrtTextures textures;
  private final Optics optics;
  private final Conversions<Material> materials = new Conversions<>(this::material);

  PbrtMaterials(Description scene, PbrtTextures textures) {
    this.scene = scene;
    this.textures = textures;
    optics = new Optics(textures, false);
  }

  Material of(Entity material) {
    return materials.of(material);
  }

  private Material material(Entity m) {
    if (Set.of("interface", "none", "").contains(m.type())) {
      return Bsdfs.INTERFACE;
    }
    Material.Builder base = base(m).name(m.name());
    Textured height = textures.value(m, m.spelling("displacement", "bumpmap"), 0);
    Optional<Image> normals =
        m.has("normalmap") ? m.image("normalmap", scene.file, ImageUse.DATA) : Optional.empty();
    return normals
        .map(image -> base.texture(Channel.NORMAL, new Texture.Picture(image)).build())
        .orElseGet(() -> Bsdfs.bumped(base.build(), height));
  }

  private Material.Builder base(Entity m) {
    return switch (m.type()) {
      case "diffuse" -> Bsdfs.diffuse(textures.albedo(m, "reflectance", 0.5));
      case "conductor" -> conductor(m, "", 1);
      case "dielectric" -> optics.dielectric(m, "eta", Rgb.WHITE, Rgb.WHITE);
      case "thindielectric" ->
          Bsdfs.thinDielectric(optics.index(m, "eta", 1.5), Rgb.WHITE, Rgb.WHITE);
      case "coateddiffuse" ->
          Bsdfs.plastic(
              textures.albedo(m, "reflectance", 0.5).times(coatTransmittance(m)),
              optics.index(m, "eta", 1.5),
              optics.roughness(m, "", 0),
              Textured.ONE,
              true);
      case "coatedconductor" -> {
        double eta = optics.index(m, "interface.eta", 1.5);
        Material metal = conductor(m, "conductor.", eta).build();
        yield Bsdfs.coated(
            m,
            metal.toBuilder().diffuse(metal.diffuse().times(coatTransmittance(m))).build(),
            eta,
            optics.roughness(m, "interface.", 0));
      }
      case "diffusetransmission" -> {
        double scale = m.number("scale", 1);
        yield Bsdfs.translucent(
            Material.builder(),
            textures.albedo(m, "reflectance", 0.25).times(scale),
            textures.albedo(m, "transmittance", 0.25).times(scale));
      }
      case "subsurface", "kdsubsurface" -> subsurface(m);
      case "hair" -> Bsdfs.hair(m, (name, fallback) -> textures.value(m, name, fallback));
      case "mix" -> mix(m).toBuilder();
      default -> new LegacyMaterials(textures).material(m);
    };
  }

  private Material.Builder conductor(Entity m, String prefix, double outside) {
    Roughness roughness = optics.roughness(m, prefix, 0);
    if (!m.has("reflectance")) {
      return Bsdfs.conductor(optics.conductor(m, prefix, outside), Textured.ONE, roughness);
    }
    Textured reflectance = textures.albedo(m, "reflectance", 1);
    if (reflectance.texture() != null) {
      return Bsdfs.conductor(null, reflectance, roughness);
    }
    Rgb k = Spectra.perComponent(reflectance.mean(), r -> Spectra.extinction(1, r));
    return Bsdfs.conductor(
        new Conductor(Rgb.grey(1 / outside), k.times(1 / outside)), Textured.ONE, roughness);
  }

  /**
   * The coat has an extinction of 1 per unit of thickness. Light crosses it twice for each
   * reflection at the base, by a path that is 1.15 times as long at first and 2.7 times after total
   * reflection.
   */
  private double coatTransmittance(Entity m) {
    m.ignore("maxdepth", "nsamples", "g");
    double albedo = textures.albedo(m, "albedo", 0).mean().luminance();
    if (albedo > 0) {
      m.warn("has a coat that scatters; here it only absorbs");
    }
    return Math.exp(-3 * textures.number(m, "thickness", 0.01) * (1 - albedo));
  }

  private Material.Builder subsurface(Entity m) {
    double eta = m.number("eta", 1.33);
    double scale = m.number("scale", 1);
    double g = m.number("g", 0);
    String colour = m.spelling("reflectance", "Kd");
    Material.Builder surface =
        Bsdfs.plastic(
            textures.albedo(m, colour, 0.5),
            eta,
            new Optics(textures, scene.legacy).roughness(m, "", 0),
            Textured.ONE,
            false);
    if (m.has(colour) || m.type().equals("kdsubsurface")) {
      return surface.subsurface(textures.uniform(m, "mfp", 1).times(scale));
    }
    Volume medium =
        m.has("sigma_a")
            ? Media.of(textures.uniform(m, "sigma_a", 0), textures.uniform(m, "sigma_s", 1), 1, g)
            : Optics.preset(m, m.text("name", "Wholemilk"));
    return Media.subsurface(
        surface,
        Media.of(medium.absorption(), medium.scattering(), scale, medium.asymmetry()),
        eta);
  }

  private Material mix(Entity m) {
    // In v3 the amount is that of the first material.
    List<String> names =
        m.has("namedmaterial1")
            ? List.of(m.words("namedmaterial2").getFirst(), m.words("namedmaterial1").getFirst())
            : m.words("materials");
    if (names.size() != 2) {
      throw m.expected(m.require("materials"), "two names");
    }
    return Bsdfs.mix(
        m, part(m, names.getFirst()), part(m, names.getLast()), textures.value(m, "amount", 0.5));
  }

  private Material part(Entity mix, String name) {
    Entity part = scene.reference(mix.file(), mix.line(), name, "material").get();
    Material material = of(part);
    textures.inheritProjection(mix, part);
    return material;
  }
}
