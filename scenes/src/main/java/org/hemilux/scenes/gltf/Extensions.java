package org.hemilux.scenes.gltf;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hemilux.scenes.read.Text;

/** Checks a file's version and extensions before anything else is read. */
final class Extensions {
  private static final Set<String> SUPPORTED =
      Set.of(
          "EXT_mesh_gpu_instancing",
          "EXT_meshopt_compression",
          "EXT_texture_webp",
          "KHR_draco_mesh_compression",
          "KHR_lights_punctual",
          "KHR_materials_anisotropy",
          "KHR_materials_clearcoat",
          "KHR_materials_diffuse_transmission",
          "KHR_materials_dispersion",
          "KHR_materials_emissive_strength",
          "KHR_materials_ior",
          "KHR_materials_iridescence",
          "KHR_materials_pbrSpecularGlossiness",
          "KHR_materials_sheen",
          "KHR_materials_specular",
          "KHR_materials_transmission",
          "KHR_materials_unlit",
          "KHR_materials_variants",
          "KHR_materials_volume",
          "KHR_mesh_quantization",
          "KHR_meshopt_compression",
          "KHR_node_visibility",
          "KHR_texture_basisu",
          "KHR_texture_transform");

  /** Metadata and behaviour, which a still picture does not miss. */
  private static final Set<String> INVISIBLE =
      Set.of(
          "KHR_animation_pointer",
          "KHR_node_hoverability",
          "KHR_node_selectability",
          "KHR_xmp",
          "KHR_xmp_json_ld");

  private Extensions() {}

  static void check(Json root) {
    checkVersion(root);
    Json required = root.get("extensionsRequired");
    String missing = unsupported(required, name -> !INVISIBLE.contains(name));
    if (!missing.isEmpty()) {
      throw required.error("hemilux does not support " + missing, "Export the model without it");
    }
    Json used = root.get("extensionsUsed");
    Set<String> ofMaterials =
        root.get("materials").items().stream()
            .flatMap(material -> material.get("extensions").keys().stream())
            .collect(Collectors.toSet());
    // Those of materials are reported with each material that is shown.
    String ignored =
        unsupported(used, name -> !ofMaterials.contains(name) && !INVISIBLE.contains(name));
    if (!ignored.isEmpty()) {
      used.warn("lists " + ignored + ", which hemilux ignores");
    }
  }

  static boolean isDropped(String name) {
    return !SUPPORTED.contains(name) && !INVISIBLE.contains(name);
  }

  private static void checkVersion(Json root) {
    Json version = root.get("asset").get("version");
    String number = version.textOrNumber(root.get("meshes").isObject() ? "1.0" : "2.0");
    if (!number.equals("2") && !number.startsWith("2.")) {
      String shown = number.matches("[\\d.]{1,9}") ? number : Text.quote(number);
      throw version.error("glTF " + shown + " is not supported", "Convert it to glTF 2.0");
    }
    Json least = root.get("asset").get("minVersion");
    if (!least.textOrNumber("2.0").matches("[12](\\.0)*")) {
      throw least.error(
          "the file needs glTF " + Text.quote(least.textOrNumber("")), "Export it as glTF 2.0");
    }
  }

  private static String unsupported(Json names, Predicate<String> matters) {
    return names.items().stream()
        .map(name -> name.string(""))
        .filter(name -> !SUPPORTED.contains(name))
        .filter(matters)
        .limit(10)
        .map(Text::quote)
        .collect(Collectors.joining(", "));
  }
}
