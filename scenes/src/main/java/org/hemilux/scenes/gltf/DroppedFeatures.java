package org.hemilux.scenes.gltf;

import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.scenes.read.Loading;

/** Warns of the parts of a glTF material that ours cannot express. */
final class DroppedFeatures {
  /** For each extension, the factor that switches it on; it is 0 by default. */
  private static final Map<String, String> FACTORS =
      Map.of(
          "KHR_materials_anisotropy", "anisotropyStrength",
          "KHR_materials_clearcoat", "clearcoatFactor",
          "KHR_materials_diffuse_transmission", "diffuseTransmissionFactor",
          "KHR_materials_iridescence", "iridescenceFactor");

  private DroppedFeatures() {}

  /** Takes a material that is lit, and what it became. */
  static void report(Json json, Material material) {
    for (String name : json.get("extensions").keys()) {
      if (Extensions.isDropped(name) && hasEffect(name, json.extension(name))) {
        json.extension(name).warn("is left out" + Loading.OVERRIDE_REMEDY);
      }
    }
    if (json.get("doubleSided").flag(false) && !material.emission().rgb().isBlack()) {
      json.get("emissiveFactor")
          .warn(
              "shines from the front alone, though the material is doubleSided. For both sides, add the faces again, reversed");
    }
    Json specular = json.extension("KHR_materials_specular");
    if (specular.exists()
        && (material.metallic() < 1
            || material.textures().containsKey(Material.Channel.METALLIC))) {
      reportSpecular(specular);
    }
    Json glossMap =
        json.extension("KHR_materials_pbrSpecularGlossiness").get("specularGlossinessTexture");
    if (glossMap.exists()) {
      glossMap.warn(
          "does not dim the diffuse colour, so the material may be too bright. Convert the model to metallic-roughness");
    }
  }

  private static boolean hasEffect(String name, Json extension) {
    if (name.equals("KHR_materials_sheen")) {
      return !extension.get("sheenColorFactor").colour(Rgb.BLACK, Range.NOT_NEGATIVE).isBlack();
    }
    String factor = FACTORS.get(name);
    return factor == null || extension.get(factor).number(0, Range.ANY) != 0;
  }

  /** Our reflectance at grazing angles is 1, or 0 without a highlight; glTF's is specularFactor. */
  private static void reportSpecular(Json specular) {
    double factor = specular.get("specularFactor").number(1, Range.FRACTION);
    boolean black =
        specular.get("specularColorFactor").colour(Rgb.WHITE, Range.NOT_NEGATIVE).isBlack();
    boolean mapped = specular.get("specularTexture").exists();
    if (factor > 0 && (factor < 1 || black || mapped)) {
      specular.warn(
          "sets the reflectance at normal incidence alone, and not at grazing angles (F90)"
              + Loading.OVERRIDE_REMEDY);
    }
    if (mapped && specular.get("specularColorTexture").exists()) {
      specular
          .get("specularTexture")
          .warn("is left out, in favour of specularColorTexture. Multiply the two into one map");
    }
  }
}
