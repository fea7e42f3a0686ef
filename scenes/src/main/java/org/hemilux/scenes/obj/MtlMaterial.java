package org.hemilux.scenes.obj;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.scenes.read.Loading;

/** Gives an MTL entry its meaning: by Wavefront's illumination models, or as Blender means it. */
final class MtlMaterial {
  /** The reflectance at normal incidence for which Blender's specular slider stands at 1. */
  private static final double FULL_SLIDER_F0 = 0.08;

  /** MTL gives sheen no roughness; this is Blender's default. */
  private static final double SHEEN_ROUGHNESS = 0.5;

  private final MtlEntry entry;
  private final Loading loading;
  private final Material.Builder material;
  private final MtlTextures textures;
  private final int illum;

  private MtlMaterial(MtlEntry entry, Loading loading) {
    this.entry = entry;
    this.loading = loading;
    material = Material.builder().name(entry.name());
    textures = new MtlTextures(entry, loading, material);
    int written = (int) entry.number("illum", 2);
    illum =
        switch (entry.exporter()) {
          case TINKERCAD -> written == 0 ? 1 : written;
          case CINEMA_4D -> written == 7 && !entry.has("tf") ? 2 : written;
          case BLENDER, OLD_BLENDER, OTHER -> written;
        };
  }

  static Material of(MtlEntry entry, Loading loading) {
    return new MtlMaterial(entry, loading).build();
  }

  private Material build() {
    entry.faults().forEach(fault -> loading.warn(entry.file(), fault.line(), fault.warning()));
    reportDropped();
    material.unlit(illum == 0).emission(emission());
    textures.addRelief();
    if (entry.byBlender()) {
      blender();
    } else {
      wavefront();
    }
    layers();
    if (illum == 10) {
      warn("illum", "a shadow catcher (illum 10) is invisible, and shows no shadows");
      material.opacity(0);
    }
    return material.build();
  }

  private void reportDropped() {

    textures.skip("disp", "displacement maps (disp)");
    textures.skip("decal", "decal maps (decal)");
    if (!textures.haveSameImage("ka", "kd")) {
      textures.skip("ka", "ambient maps (map_Ka)");
    }
    if (entry.exporter() != MtlExporter.BLENDER) {
      textures.skip("refl", "reflection maps (refl)");
    }
    if (entry.exporter() == MtlExporter.OLD_BLENDER
        || (!entry.byBlender() && (hasMicrofacets() || entry.number("ns", 0) < 1))) {
      textures.skip("ns", "maps of the specular exponent (map_Ns)");
    }
  }

  /** Reads the PBR extension's clearcoat, sheen and anisotropy. A map stands in for its value. */
  private void layers() {
    double coat =
        textures.addData("pc", Channel.CLEARCOAT, Part.GREEN)
            ? 1
            : Math.min(entry.number("pc", 0), 1);
    if (coat > 0) {
      material.clearcoat(
          new Clearcoat(
              coat,
              textures.addData("pcr", Channel.CLEARCOAT_ROUGHNESS, Part.GREEN)
                  ? 1
                  : entry.number("pcr", 0),
              1));
    }
    Rgb sheen =
        textures.addData("ps", Channel.SHEEN, Part.RGB) ? Rgb.WHITE : reflectance("Ps", Rgb.BLACK);
    if (!sheen.isBlack()) {
      material.sheen(new Sheen(sheen, SHEEN_ROUGHNESS));
    }
    double anisotropy = Math.min(entry.number("aniso", 0), 1);
    if (anisotropy > 0) {
      material.anisotropy(
          new Anisotropy(anisotropy, 360 * entry.number("anisor", 0))); // a fraction of a turn
    }
  }

  private void wavefront() {
    Rgb kd = diffuse();
    Rgb ka = reflectance("Ka", Rgb.WHITE);
    Rgb ks = illum < 2 ? Rgb.BLACK : specular();
    double d = opacity();
    if (textures.addOpacity() && d == 0) {
      d = 1; // as for a black Kd, the map alone counts
    }
    // Under 4 and 9, only the body dissolves and the highlights stay.
    boolean sheet = (illum == 4 || illum == 9) && d < 1;
    double body = sheet ? d : 1;
    material.diffuse(kd.times(body)).specular(ks).opacity(sheet ? 1 : d);
    if (!ka.equals(Rgb.WHITE)) {
      material.ambient(ka.times(body));
    }
    if (sheet) {
      material.transmission(1 - d).thin(true);
    }
    if (isByMaya()) {
      mayaTransparency(kd, ka);
    } else if (illum >= 3 && illum <= 7) {
      material.mirror(ks).fresnel(illum == 5 || illum == 7);
    }
    if (illum == 6 || illum == 7) {
      transmit(Rgb.WHITE.minus(ks).times(reflectance("Tf", Rgb.WHITE)));
    }
    highlight(ks);
  }

  /**
   * Maya writes illum 4 and Tf on every material, whether or not it reflects, and never dissolves.
   */
  private boolean isByMaya() {
    return illum == 4 && entry.has("tf") && entry.number("d", 1 - entry.number("tr", 0)) == 1;
  }

  /** Maya's Tf is the opacity, for each colour. Other programs write black to mean no glass. */
  private void mayaTransparency(Rgb kd, Rgb ka) {
    Rgb opacity = reflectance("Tf", Rgb.WHITE);
    if (!entry.has("d") && !entry.has("tr") && !opacity.isBlack() && opacity.min() < 1) {
      material.diffuse(kd.times(opacity)).thin(true);
      material.ambient((ka.equals(Rgb.WHITE) ? kd : ka).times(opacity));
      transmit(Rgb.WHITE.minus(opacity));
    }
  }

  private boolean hasMicrofacets() {
    return Stream.of("pr", "pm").anyMatch(key -> entry.has(key) || entry.maps().containsKey(key))
        || entry.number("aniso", 0) > 0;
  }

  private void highlight(Rgb ks) {
    if (hasMicrofacets()) {
      microfacets(0);
      material.specular(Rgb.grey(FULL_SLIDER_F0 / 2));
    } else if (entry.number("ns", 0) >= 1) {
      material.exponent(entry.number("ns", 0));
      if (textures.addExponent(entry.number("ns", 0))) {
        material.roughness(1);
      }
    } else if (entry.has("ns") && !ks.isBlack()) {
      material.specular(Rgb.BLACK);
      warn(
          "ns",
          "an Ns below 1 would spread the highlight over everything, so there is none; raise Ns for one");
    }
  }

  private void blender() {
    Rgb base = diffuse();
    material.diffuse(base).opacity(textures.addOpacity() ? 1 : opacity());
    microfacets(Set.of(3, 5, 6, 7).contains(illum) ? Math.min(entry.number("ka", 0), 1) : 0);
    boolean mapped = textures.addData("ks", Channel.SPECULAR, Part.RGB);
    Rgb slider = mapped ? Rgb.WHITE : entry.colour("ks", Rgb.grey(illum < 2 ? 0 : 0.5));
    material.specular(illum < 2 && !mapped ? Rgb.BLACK : slider.times(FULL_SLIDER_F0));
    boolean hasPbrOption = entry.has("pr") || entry.has("pm") || !entry.has("ns");
    double glass = hasPbrOption ? Math.min(entry.number("tf", 0), 1) : 0;
    if (glass > 0) {
      material.diffuse(base.times(1 - glass)).transmission(glass).filter(base);
      material.ior(ior()).fresnel(true);
    }
  }

  /** Sets roughness and metal: from a map, or from Pr and Pm, or from the older keywords. */
  private void microfacets(double metallicByKa) {
    boolean blender = entry.exporter() == MtlExporter.BLENDER;
    String roughness = blender && !entry.maps().containsKey("pr") ? "ns" : "pr";
    String metallic = blender && !entry.maps().containsKey("pm") ? "refl" : "pm";
    // One image for both is packed as in glTF, with roughness in green and metal in blue.
    Part metal = textures.haveSameImage(roughness, metallic) ? Part.BLUE : Part.GREEN;
    boolean roughnessMap = textures.addData(roughness, Channel.ROUGHNESS, Part.GREEN);
    boolean metallicMap = textures.addData(metallic, Channel.METALLIC, metal);
    double roughnessByNs = 1 - Math.sqrt(Math.min(entry.number("ns", 250) / 1000, 1));
    material
        .model(ReflectionModel.COOK_TORRANCE)
        .roughness(roughnessMap ? 1 : entry.number("pr", roughnessByNs))
        .metallic(metallicMap ? 1 : entry.number("pm", metallicByKa));
  }

  private Rgb diffuse() {
    Rgb kd = reflectance("Kd", Rgb.BLACK);
    if (textures.addColour("kd", Channel.DIFFUSE)) {
      return kd.isBlack() || entry.byBlender() ? Rgb.WHITE : kd;
    }
    boolean lostItsMap = kd.isBlack() && entry.maps().containsKey("kd");
    boolean emitterMirrorOrGlass =
        !entry.colour("ke", Rgb.BLACK).isBlack() || Set.of(3, 5, 6, 7).contains(illum);
    return lostItsMap || !(entry.has("kd") || emitterMirrorOrGlass)
        ? Material.NEUTRAL.diffuse().rgb()
        : kd;
  }

  private Rgb specular() {
    boolean mapped = textures.addColour("ks", Channel.SPECULAR);
    Rgb ks = reflectance("Ks", mapped ? Rgb.WHITE : Rgb.BLACK);
    return mapped && ks.isBlack() && isByMaya() ? Rgb.WHITE : ks;
  }

  private Rgb emission() {
    Rgb ke = entry.colour("ke", Rgb.BLACK);
    boolean mapped = textures.addColour("ke", Channel.EMISSION);
    return mapped && (ke.isBlack() || entry.byBlender()) ? Rgb.WHITE : ke;
  }

  private double opacity() {
    if (!entry.has("d") && entry.number("tr", 0) == 1) {
      warn("tr", "Tr 1 without d is read as opaque, which is what scanning tools mean by it");
      return 1;
    }
    return entry.number("d", 1 - entry.number("tr", 0));
  }

  private void transmit(Rgb fraction) {
    double most = fraction.max();
    if (most > 1e-9) {
      material.transmission(most).filter(fraction.times(1 / most)).ior(ior());
    }
  }

  private double ior() {
    double ni = entry.number("ni", 1);
    return ni < 0.001 ? 1 : ni;
  }

  private Rgb reflectance(String keyword, Rgb fallback) {
    String key = keyword.toLowerCase(Locale.ROOT);
    Rgb colour = entry.colour(key, fallback);
    double most = colour.max();
    if (most <= 1) {
      return colour;
    }
    warn(key, keyword + " above 1 gives more light than arrives; it is scaled down to 1");
    return new Rgb(colour.r() / most, colour.g() / most, colour.b() / most);
  }

  private void warn(String keyword, String warning) {
    loading.warn(entry.file(), entry.line(keyword), warning);
  }
}
