package org.hemilux.scenes.assimp;

import java.util.regex.Pattern;
import org.hemilux.scenes.natives.AssimpScene;

/** Recognises a program whose files mean something else than the format says. */
final class Exporter {
  private static final Pattern PHYSICAL_BLENDER =
      Pattern.compile("Blender\\D*(2\\.[89]\\d|[3-9]\\.|\\d\\d\\.)");

  private Exporter() {}

  /** Tells whether it is Blender from 2.80 on, with Principled materials and lights in watts. */
  static boolean isPhysicalBlender(AssimpScene imported) {
    return PHYSICAL_BLENDER
        .matcher(imported.metadata().getOrDefault("SourceAsset_Generator", ""))
        .find();
  }
}
