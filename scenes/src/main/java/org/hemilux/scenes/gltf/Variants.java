package org.hemilux.scenes.gltf;

import java.util.List;
import java.util.stream.Collectors;
import org.hemilux.scenes.read.Text;

/** Chooses each primitive's material by KHR_materials_variants. */
final class Variants {
  private static final String EXTENSION = "KHR_materials_variants";

  /** The index of the chosen variant, or −1 for the default materials. */
  private final int chosen;

  /** Takes a variant's name, or an empty one for none. */
  Variants(Json root, String name) {
    if (name.isEmpty()) {
      chosen = -1;
      return;
    }
    Json list = root.extension(EXTENSION).get("variants");
    List<String> names = list.items().stream().map(Json::name).toList();
    chosen = names.indexOf(name);
    if (chosen < 0) {
      throw list.error(
          "there is no variant " + Text.quote(name),
          names.isEmpty()
              ? "Ask for none: the model has no variants"
              : "Choose one of "
                  + names.stream().limit(20).map(Text::quote).collect(Collectors.joining(", ")));
    }
  }

  /** Returns the index of a primitive's material, which may be absent. */
  Json material(Json primitive) {
    if (chosen >= 0) {
      for (Json mapping : primitive.extension(EXTENSION).get("mappings").items()) {
        if (mapping.get("variants").items().stream().anyMatch(index -> index.integer() == chosen)) {
          return mapping.get("material");
        }
      }
    }
    return primitive.get("material");
  }
}
