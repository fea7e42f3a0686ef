package org.hemilux.core.texture;

import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Texture;

/** How much of each texel of a colour image shows, under an opacity map with the same placement. */
final class Coverage {
  private final int width;
  private final int height;
  private final MipLevel opacity;
  private final Texture.Part part;
  private final double threshold;

  /** Takes the opacity from which a texel shows in full, or 0 if it shows in proportion. */
  Coverage(Image colours, Texture.Picture opacity, double threshold) {
    width = colours.width();
    height = colours.height();
    this.opacity = new MipLevel.Original(opacity.image());
    part = opacity.part();
    this.threshold = threshold;
  }

  /** Tells whether all texels show equally, so that weights would change nothing. */
  boolean isEven() {
    float first = shown(0, 0);
    return IntStream.range(0, opacity.width * opacity.height)
        .allMatch(i -> shown(i % opacity.width, i / opacity.width) == first);
  }

  /** Returns the weight of a colour texel: the mean over the opacity texels that it overlaps. */
  float at(int x, int y) {
    if (width == opacity.width && height == opacity.height) {
      return shown(x, y);
    }
    long left = (long) x * opacity.width / width;
    long right = Math.ceilDiv((x + 1L) * opacity.width, width);
    long top = (long) y * opacity.height / height;
    long bottom = Math.ceilDiv((y + 1L) * opacity.height, height);
    float sum = 0;
    for (int j = (int) top; j < bottom; j++) {
      for (int i = (int) left; i < right; i++) {
        sum += shown(i, j);
      }
    }
    return sum / (float) ((right - left) * (bottom - top));
  }

  private float shown(int x, int y) {
    float value =
        switch (part) {
          case RED -> opacity.texel(x, y, 0);
          case GREEN -> opacity.texel(x, y, 1);
          case BLUE -> opacity.texel(x, y, 2);
          case ALPHA -> opacity.texel(x, y, MipLevel.ALPHA);
          case RGB ->
              (float)
                  new Rgb(opacity.texel(x, y, 0), opacity.texel(x, y, 1), opacity.texel(x, y, 2))
                      .luminance();
        };
    return threshold == 0 ? Math.min(value, 1) : value >= threshold ? 1 : 0;
  }
}
