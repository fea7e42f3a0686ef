package org.hemilux.scenes.gltf;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.scenes.read.Loading;

/** Translates one glTF material, with its extensions, into a Cook-Torrance material. */
final class Materials {
  /** The highest index that a material takes; it stands in for glTF's "infinite" index of 0. */
  private static final double MAX_IOR = 100;

  private final Json json;
  private final Textures textures;
  private final Material.Builder material;

  private final MaterialMaps maps;

  private Materials(Json json, Textures textures) {
    this.json = json;
    this.textures = textures;
    material =
        Material.builder()
            .name(json.name())
            .model(ReflectionModel.COOK_TORRANCE)
            .microfacets(Microfacets.GGX)
            .oneSided(!json.get("doubleSided").flag(false));
    maps = new MaterialMaps(textures, material);
  }

  static MaterialBinding read(Json json, Textures textures) {
    return new Materials(json, textures).read();
  }

  private MaterialBinding read() {
    Json glossy = json.extension("KHR_materials_pbrSpecularGlossiness");
    Json metal = json.get("pbrMetallicRoughness");
    Json factor = glossy.exists() ? glossy.get("diffuseFactor") : metal.get("baseColorFactor");
    Json map = glossy.exists() ? glossy.get("diffuseTexture") : metal.get("baseColorTexture");
    double[] rgba = factor.numbers(Range.FRACTION, 1, 1, 1, 1);
    var base = new Rgb(rgba[0], rgba[1], rgba[2]);
    material.diffuse(base);
    maps.add(Channel.DIFFUSE, map, Part.RGB);
    boolean usesAlpha = alpha(rgba[3], map);
    if (json.extension("KHR_materials_unlit").exists()) {
      material.unlit(true);
    } else {
      if (glossy.exists()) {
        specularGlossiness(glossy);
      } else {
        metallicRoughness(metal);
        transmission(base);
      }
      emission();
      normals(json.get("normalTexture"));
      if (!glossy.exists()) {
        new MaterialLayers(json, material, maps).read();
        volume();
      }
      reportUnknown();
    }
    return new MaterialBinding(material.build(), maps.uvSets(), usesAlpha);
  }

  private boolean alpha(double factor, Json map) {
    String mode = json.get("alphaMode").string("OPAQUE");
    double cutoff =
        mode.equals("MASK") ? json.get("alphaCutoff").number(0.5, Range.NOT_NEGATIVE) : 0;
    if (!Set.of("OPAQUE", "MASK", "BLEND").contains(mode)) {
      json.get("alphaMode").warn("should be OPAQUE, MASK or BLEND; OPAQUE is used");
    }
    if (cutoff == 0 && !mode.equals("BLEND")) {
      return false;
    }
    material.opacity(cutoff > 1 ? 0 : factor).cutout(Math.min(cutoff, 1));
    maps.add(Channel.OPACITY, map, Part.ALPHA);
    return true;
  }

  private void metallicRoughness(Json metal) {
    material.metallic(metal.get("metallicFactor").number(1, Range.FRACTION));
    material.roughness(metal.get("roughnessFactor").number(1, Range.FRACTION));
    maps.add(Channel.ROUGHNESS, metal.get("metallicRoughnessTexture"), Part.GREEN);
    maps.add(Channel.METALLIC, metal.get("metallicRoughnessTexture"), Part.BLUE);

    double given = json.extension("KHR_materials_ior").get("ior").number(1.5, Range.NOT_NEGATIVE);
    double ior = given == 0 ? MAX_IOR : Math.clamp(given, 1 / MAX_IOR, MAX_IOR);
    Json specular = json.extension("KHR_materials_specular");
    Rgb tint = specular.get("specularColorFactor").colour(Rgb.WHITE, Range.NOT_NEGATIVE);
    Rgb f0 = tint.times(Math.pow((ior - 1) / (ior + 1), 2));
    Rgb capped = new Rgb(Math.min(f0.r(), 1), Math.min(f0.g(), 1), Math.min(f0.b(), 1));
    double weight = specular.get("specularFactor").number(1, Range.FRACTION);
    material.ior(ior).specular(capped.times(weight)).f90(weight);
    maps.add(Channel.SPECULAR_WEIGHT, specular.get("specularTexture"), Part.ALPHA);
    maps.add(Channel.SPECULAR, specular.get("specularColorTexture"), Part.RGB);
  }

  private void specularGlossiness(Json glossy) {
    Rgb f0 = glossy.get("specularFactor").colour(Rgb.WHITE, Range.FRACTION);
    double glossiness = glossy.get("glossinessFactor").number(1, Range.FRACTION);
    Json map = glossy.get("specularGlossinessTexture");
    material.specular(f0).roughness(1 - glossiness);
    if (maps.add(Channel.SPECULAR, map, Part.RGB)
        && maps.put(Channel.ROUGHNESS, map, textures.roughness(map, glossiness))) {
      material.roughness(1);
    }
  }

  private void transmission(Rgb base) {
    Json transmission = json.extension("KHR_materials_transmission");
    double fraction = transmission.get("transmissionFactor").number(0, Range.FRACTION);
    if (fraction == 0) {
      return;
    }
    material.transmission(fraction).filter(base).fresnel(true).thin(true);
    maps.add(Channel.TRANSMISSION, transmission.get("transmissionTexture"), Part.RED);
  }

  private void volume() {
    Json volume = json.extension("KHR_materials_volume");
    Material surface = material.build();
    if ((surface.transmission() > 0 || surface.diffuseTransmission().weight() > 0)
        && volume.get("thicknessFactor").number(0, Range.NOT_NEGATIVE) > 0) {
      material.thin(false).oneSided(false).absorption(absorption(volume));
      Json dispersion = json.extension("KHR_materials_dispersion").get("dispersion");
      double spread = dispersion.number(0, Range.NOT_NEGATIVE);
      material.abbe(spread > 1e-6 ? 20 / spread : 0);
    }
  }

  /** Solves colour = exp(−σ · distance) for σ. */
  private static Rgb absorption(Json volume) {
    Rgb colour = volume.get("attenuationColor").colour(Rgb.WHITE, Range.FRACTION);
    double distance =
        volume.get("attenuationDistance").number(Double.POSITIVE_INFINITY, Range.POSITIVE);
    DoubleUnaryOperator sigma = c -> Math.log(1 / Math.max(c, 1e-9)) / Math.max(distance, 1e-12);
    return new Rgb(
        sigma.applyAsDouble(colour.r()),
        sigma.applyAsDouble(colour.g()),
        sigma.applyAsDouble(colour.b()));
  }

  private void emission() {
    Json strength = json.extension("KHR_materials_emissive_strength").get("emissiveStrength");
    Rgb colour = json.get("emissiveFactor").colour(Rgb.BLACK, Range.NOT_NEGATIVE);
    Json map = json.get("emissiveTexture");
    // Without its texture, the whole surface would glow at the strength of its brightest part.
    if (!colour.isBlack() && (!map.exists() || maps.add(Channel.EMISSION, map, Part.RGB))) {
      material.emission(colour.times(strength.number(1, Range.NOT_NEGATIVE)));
      material.emitsBothSides(json.get("doubleSided").flag(false));
    }
  }

  private void normals(Json map) {
    if (maps.add(Channel.NORMAL, map, Part.RGB)) {
      material.bumpScale(map.get("scale").number(1, Range.ANY));
    }
  }

  private void reportUnknown() {
    json.get("extensions").keys().stream()
        .filter(Extensions::isDropped)
        .forEach(name -> json.extension(name).warn("is left out" + Loading.OVERRIDE_REMEDY));
  }
}
