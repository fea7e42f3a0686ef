package org.hemilux.scenes.gltf;

import java.util.List;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;

/**
 * A material, and what it asks of a mesh.
 *
 * @param uvSets the n of the TEXCOORD_n for each of its sets of texture coordinates; at least one
 * @param usesAlpha whether the alpha of vertex colours counts
 */
record MaterialBinding(Material material, List<Integer> uvSets, boolean usesAlpha) {
  boolean needsTangents() {
    return material.anisotropy().strength() > 0
        || material.textures().containsKey(Channel.NORMAL)
        || material.textures().containsKey(Channel.CLEARCOAT_NORMAL);
  }
}
