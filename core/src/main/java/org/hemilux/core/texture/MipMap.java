package org.hemilux.core.texture;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.hemilux.core.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * An image at every power-of-two reduction. See Williams, "Pyramidal Parametrics", SIGGRAPH 1983.
 * The reductions are built when first asked for, and reused by all the mip maps of one image.
 */
final class MipMap {
  /** Level 1 is three quarters of all reductions, so a larger image averages it on demand. */
  private static final int MAX_PIXELS_TO_STORE_ALL = 2048 * 2048;

  private static final Map<Image, Reductions> CACHE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Image image;
  private final MipLevel[] unstored;
  private final Reductions reductions;

  MipMap(Image image) {
    this.image = image;
    var original = new MipLevel.Original(image);
    boolean large = (long) image.width() * image.height() > MAX_PIXELS_TO_STORE_ALL;
    unstored =
        large
            ? new MipLevel[] {original, new MipLevel.Halved(original)}
            : new MipLevel[] {original};
    reductions = CACHE.computeIfAbsent(image, _ -> new Reductions());
  }

  /** Returns the number of the level that is a single texel. */
  int top() {
    return 31 - Integer.numberOfLeadingZeros(Math.max(image.width(), image.height()));
  }

  MipLevel level(int number) {
    return number < unstored.length
        ? unstored[number]
        : reductions.of(this)[number - unstored.length];
  }

  private MipLevel[] reduce() {
    int channels = image.hasAlpha() ? 4 : 3;
    float peak = peak(channels);
    var levels = new MipLevel[top() + 1 - unstored.length];
    MipLevel finer = unstored[unstored.length - 1];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = new MipLevel.Stored(new MipLevel.Halved(finer), channels, peak);
      finer = levels[i];
    }
    return levels;
  }

  private float peak(int channels) {
    MipLevel original = unstored[0];
    float peak = 0;
    for (int y = 0; y < original.height; y++) {
      for (int x = 0; x < original.width; x++) {
        for (int channel = 0; channel < channels; channel++) {
          float value = original.texel(x, y, channel);
          peak = value > peak ? value : peak;
        }
      }
    }
    return peak;
  }

  /** Holds no reference to the image, so that both can be collected. */
  private static final class Reductions {
    private volatile MipLevel @Nullable [] levels;

    MipLevel[] of(MipMap owner) {
      MipLevel[] built = levels;
      return built != null ? built : build(owner);
    }

    private synchronized MipLevel[] build(MipMap owner) {
      MipLevel[] built = levels;
      if (built == null) {
        built = owner.reduce();
        levels = built;
      }
      return built;
    }
  }
}
