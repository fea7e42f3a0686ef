package org.hemilux.scenes.assimp;

import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.scenes.assimp.Textures.Kind;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Translates a material of Assimp's: a classic one, or the physical ones of FBX's exporters. */
final class Materials {
  // Values of aiShadingMode.
  private static final int GOURAUD = 2;
  private static final int PHONG = 3;
  private static final int CONSTANT = 9;

  /** What Assimp calls the material that it gives a mesh which has none. */
  private static final Set<String> DEFAULT_NAMES =
      Set.of("DefaultMaterial", "%%%DEFAULT", "<IFCDefault>");

  private static final double FBX_SHININESS = 20;
  private static final double DIELECTRIC_F0 = 0.04;

  // FBX's own values, from Max's Physical and PBR materials and Maya's Standard and Stingray ones.
  private static final String MAX = "$raw.3dsMax|Parameters|";
  private static final String MAX_PBR = "$raw.3dsMax|main|";
  private static final String MAYA = "$raw.Maya|";

  private final Source source;
  private final Properties values;
  private final Material.Builder material;
  private final Textures textures;
  private final String name;

  private Materials(Source source, AssimpScene imported, Properties values) {
    this.source = source;
    this.values = values;
    name = name(values, source);
    material = Material.builder().name(name);
    textures = new Textures(source, imported.textures(), values, material);
  }

  static Material read(Source source, AssimpScene imported, Properties values) {
    if (values.all().isEmpty() || DEFAULT_NAMES.contains(name(values, source))) {
      return Material.NEUTRAL;
    }
    return new Materials(source, imported, values)
        .read(source.format() == Format.FBX && Exporter.isPhysicalBlender(imported));
  }

  /** In 3MF, Assimp puts the number of its group before a name. */
  private static String name(Properties values, Source source) {
    String name = values.text("?mat.name");
    return source.format() == Format.THREE_MF ? name.replaceFirst("^id\\d+_", "") : name;
  }

  private Material read(boolean byBlender) {
    Optional<Rgb> base =
        values.colour("$clr.base", MAX + "base_color", MAX_PBR + "basecolor", MAYA + "baseColor");
    int shading = values.number("$mat.shadingm").orElse(0.0).intValue();
    if (source.format() == Format.COLLADA && shading == CONSTANT) {
      boolean mapped = textures.addColour(Channel.DIFFUSE, Kind.EMISSIVE);
      material.diffuse(mapped ? Rgb.WHITE : colour("$clr.emissive")).unlit(true);
      opacity();
      return material.build();
    }
    Rgb diffuse = diffuse(base.or(() -> values.colour("$clr.diffuse")));
    if (byBlender) {
      principled();
    } else if (base.isPresent() || textures.has(Kind.BASE_COLOUR)) {
      physical();
    } else {
      highlight(shading);
      mirror();
    }
    emission(diffuse);
    if (source.format() != Format.THREE_MF) { // where alpha only blends layers
      opacity();
    }
    textures.addRelief();
    textures.reportUnused();
    return material.build();
  }

  /** A map replaces the colour. */
  private Rgb diffuse(Optional<Rgb> stored) {
    Rgb plain = stored.map(this::reflectance).orElse(Material.NEUTRAL.diffuse().rgb());
    boolean lostItsMap = plain.isBlack() && textures.has(Kind.BASE_COLOUR, Kind.DIFFUSE);
    Rgb diffuse =
        textures.addColour(Channel.DIFFUSE, Kind.BASE_COLOUR, Kind.DIFFUSE)
            ? Rgb.WHITE
            : lostItsMap ? Material.NEUTRAL.diffuse().rgb() : plain;
    material.diffuse(diffuse);
    return diffuse;
  }

  private void highlight(int shading) {
    double shininess =
        values.number("$mat.shininess").orElse(source.format() == Format.FBX ? FBX_SHININESS : 0);
    double exponent = source.format().exponent(shininess);
    if (shading != GOURAUD && shininess > 0 && exponent >= 1) {
      Rgb specular =
          textures.addColour(Channel.SPECULAR, Kind.SPECULAR) ? Rgb.WHITE : colour("$clr.specular");
      material.specular(specular.times(values.fraction(1, "$mat.shinpercent"))).exponent(exponent);
      material.model(shading == PHONG ? ReflectionModel.PHONG : ReflectionModel.BLINN);
    }
  }

  /** Beside a reflection map, these values weigh that picture, not a mirror. */
  private void mirror() {
    if (!textures.has(Kind.REFLECTION)) {
      material.mirror(colour("$clr.reflective").times(values.fraction(0, "$mat.reflectivity")));
    }
  }

  /** Blender writes shininess = 100·(1 − roughness)², metallic as reflectivity, and F0 ÷ 0.16. */
  private void principled() {
    double shininess = Math.clamp(values.number("$mat.shininess").orElse(FBX_SHININESS), 0, 100);
    microfacets(
        1 - Math.sqrt(shininess) / 10, values.fraction(0, "$mat.reflectivity"), Kind.SHININESS);
    material.specular(Rgb.grey(0.16 * values.fraction(0.25, "$mat.shinpercent")));
  }

  private void physical() {
    double stored =
        values.fraction(
            0.5,
            MAX + "roughness",
            MAX_PBR + "roughness",
            MAX_PBR + "glossiness",
            MAYA + "specularRoughness",
            "$mat.roughnessFactor");
    boolean isGloss =
        values.number(MAX_PBR + "useGlossiness", MAX + "roughness_inv").orElse(0.0) == 1;
    double metal =
        values.fraction(
            0, MAX + "metalness", MAX_PBR + "metalness", MAYA + "metalness", "$mat.metallicFactor");
    microfacets(isGloss ? 1 - stored : stored, metal, Kind.MAYA_ROUGHNESS, Kind.ROUGHNESS);
    if (isGloss && textures.addGlossiness()) {
      material.roughness(1);
    }
    Rgb f0 =
        values.colour(MAX_PBR + "Specular").map(this::reflectance).orElse(Rgb.grey(DIELECTRIC_F0));
    material.specular(textures.addColour(Channel.SPECULAR, Kind.SPECULAR) ? Rgb.WHITE : f0);
  }

  private void microfacets(double roughness, double metallic, Kind... roughnessMaps) {
    material
        .model(ReflectionModel.COOK_TORRANCE)
        .microfacets(Microfacets.GGX)
        .roughness(textures.addData(Channel.ROUGHNESS, roughnessMaps) ? 1 : roughness)
        .metallic(textures.addData(Channel.METALLIC, Kind.METALNESS) ? 1 : metallic);
  }

  /** In 3DS, the value is the fraction of the diffuse colour that glows. */
  private void emission(Rgb diffuse) {
    Rgb stored = values.colour("$clr.emissive").orElse(Rgb.BLACK);
    if (textures.has(Kind.EMISSION_COLOUR, Kind.EMISSIVE)) {
      // Without its map, the whole surface would glow.
      if (textures.addColour(Channel.EMISSION, Kind.EMISSION_COLOUR, Kind.EMISSIVE)) {
        material.emission(stored.isBlack() ? Rgb.WHITE : stored);
      }
    } else if (source.format() == Format.THREE_DS && !stored.isBlack()) {
      material.emission(stored.times(diffuse));
      textures.addColour(Channel.EMISSION, Kind.DIFFUSE);
    } else {
      material.emission(stored);
    }
  }

  private void opacity() {
    double opacity = values.fraction(1, "$mat.opacity");
    boolean mapped = textures.addOpacity();
    // The exporters of these two disagree on which end of the scale is opaque.
    if (opacity == 0 && (source.format() == Format.FBX || source.format() == Format.COLLADA)) {
      if (!mapped) {
        source.warn(
            "invisible",
            Text.quote(name)
                + " would be invisible, and is read as opaque, which is what many exporters mean"
                + Loading.OVERRIDE_REMEDY);
      }
    } else if (!mapped) {
      material.opacity(opacity);
    }
  }

  private Rgb colour(String key) {
    return values.colour(key).map(this::reflectance).orElse(Rgb.BLACK);
  }

  private Rgb reflectance(Rgb stored) {
    double most = stored.max();
    if (most > 1.001) {
      source.warn(
          "above 1",
          "a colour of "
              + Text.quote(name)
              + " above 1 gives more light than arrives; it is scaled down to 1");
    }
    return source.format().linear(stored.times(1 / Math.max(most, 1)));
  }
}
