package org.hemilux.core.texture;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Texture;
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

  /** By the colour image, and then by the opacity image. */
  private static final Map<Image, Map<Image, Map<Weighting, Reductions>>> PREMULTIPLIED =
      new WeakHashMap<>();

  private record Weighting(
      Texture.Part part, Texture.Wrap wrapU, Texture.Wrap wrapV, double threshold) {}

  private final Image image;
  private final int channels;
  private final MipLevel[] unstored;
  private final Reductions reductions;

  MipMap(Image image) {
    this(
        image,
        new MipLevel.Original(image),
        image.hasAlpha() ? 4 : 3,
        CACHE.computeIfAbsent(image, _ -> new Reductions()));
  }

  private MipMap(Image image, MipLevel original, int channels, Reductions reductions) {
    this.image = image;
    this.channels = channels;
    this.reductions = reductions;
    boolean large = (long) image.width() * image.height() > MAX_PIXELS_TO_STORE_ALL;
    unstored =
        large
            ? new MipLevel[] {original, new MipLevel.Halved(original)}
            : new MipLevel[] {original};
  }

  /** Returns the mip map of colours times their {@link Coverage}, which becomes its alpha. */
  static synchronized MipMap premultiplied(
      Image colours, Texture.Picture opacity, double threshold) {
    var original =
        new MipLevel.Premultiplied(
            new MipLevel.Original(colours), new Coverage(colours, opacity, threshold));
    Reductions reductions =
        PREMULTIPLIED
            .computeIfAbsent(colours, _ -> new WeakHashMap<>())
            .computeIfAbsent(opacity.image(), _ -> new HashMap<>())
            .computeIfAbsent(
                new Weighting(opacity.part(), opacity.wrapU(), opacity.wrapV(), threshold),
                _ -> new Reductions());
    return new MipMap(colours, original, 4, reductions);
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
    float peak = peak();
    var levels = new MipLevel[top() + 1 - unstored.length];
    MipLevel finer = unstored[unstored.length - 1];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = new MipLevel.Stored(new MipLevel.Halved(finer), channels, peak);
      finer = levels[i];
    }
    return levels;
  }

  private float peak() {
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
