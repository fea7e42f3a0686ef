package org.hemilux.scenes.gltf;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;

/**
 * Puts the textures of one glTF material on its channels, and numbers the TEXCOORD sets that they
 * use.
 */
final class MaterialMaps {
  private static final Set<Channel> DIRECTIONS =
      EnumSet.of(Channel.NORMAL, Channel.CLEARCOAT_NORMAL, Channel.ANISOTROPY);

  private final Textures textures;
  private final Material.Builder material;
  private final List<Integer> uvSets = new ArrayList<>();

  MaterialMaps(Textures textures, Material.Builder material) {
    this.textures = textures;
    this.material = material;
  }

  /** Puts a texture on a channel, and tells whether there was one that could be used. */
  boolean add(Channel channel, Json info, Part part) {
    return info.exists()
        && put(
            channel,
            info,
            textures.get(info, part, part == Part.RGB && !DIRECTIONS.contains(channel)));
  }

  /** As above, for a texture that was derived from the one named. */
  boolean put(Channel channel, Json info, Optional<Texture> texture) {
    if (texture.isPresent()) {
      if (!uvSets.contains(Textures.uvSet(info))) {
        uvSets.add(Textures.uvSet(info));
      }
      material.texture(channel, texture.get()).uvSet(channel, uvSets.indexOf(Textures.uvSet(info)));
    }
    return texture.isPresent();
  }

  List<Integer> uvSets() {
    return uvSets.isEmpty() ? List.of(0) : List.copyOf(uvSets);
  }
}
