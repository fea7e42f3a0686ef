package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.texture.Pattern;
import org.hemilux.core.texture.TexturePoint;

/** Reads a material's textures at one point. Each thread needs its own. */
final class TextureReader {
  private final MutableRgb texel = new MutableRgb();

  /**
   * Returns a channel's colour, which is white without a texture, and valid until the next call.
   */
  MutableRgb colour(CompiledMaterial material, Channel channel, TexturePoint at) {
    Pattern pattern = material.pattern(channel);
    if (pattern == null) {
      return texel.set(1);
    }
    pattern.sample(at.inSet(material.uvSet(channel)), texel);
    return texel;
  }

  /** Reads a texture as one value from 0 to 1; a filtered white counts as exactly 1. */
  double fraction(CompiledMaterial material, Channel channel, TexturePoint at) {
    double value =
        material.pattern(channel) == null ? 1 : colour(material, channel, at).luminance();
    return value > 0.9999 ? 1 : Math.max(value, 0);
  }
}
