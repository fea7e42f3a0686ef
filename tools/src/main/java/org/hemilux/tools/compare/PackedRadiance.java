package org.hemilux.tools.compare;

import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.hemilux.core.image.Image;

/**
 * The radiance of all columns, as text for the page's read-out.
 *
 * @param factor the side of the blocks of pixels that were averaged to make it fit
 */
record PackedRadiance(int factor, List<String> texts) {
  private static final int MOST_CHARACTERS = 2_600_000;

  /** The bits of a float's fraction that are dropped; the 8 that stay hold it within 0.2 %. */
  private static final int DROPPED_BITS = 15;

  static PackedRadiance of(List<Image> images, int leastFactor) {
    for (int factor = leastFactor; ; factor++) {
      int side = factor;
      List<String> texts =
          images.parallelStream().map(image -> pack(ImageMath.reduced(image, side))).toList();
      if (texts.stream().mapToLong(String::length).sum() <= MOST_CHARACTERS) {
        return new PackedRadiance(factor, texts);
      }
    }
  }

  /**
   * Returns radiance as {@code radiance.js} reads it. Each value becomes the 16 bits after a
   * float's sign. Green is stored as its step from the pixel before, and red and blue as their step
   * less green's, which leaves small numbers for zlib: all low bytes first, and then all high ones.
   */
  private static String pack(Image image) {
    int pixels = image.width() * image.height();
    var planes = new byte[6 * pixels];
    var previous = new int[3];
    var steps = new int[3];
    for (int pixel = 0; pixel < pixels; pixel++) {
      for (int c = 0; c < 3; c++) {
        int code = code(image.get(pixel % image.width(), pixel / image.width(), c));
        steps[c] = code - previous[c];
        previous[c] = code;
      }
      for (int c = 0; c < 3; c++) {
        // With 128 added, the high byte of a small step is 0 whatever its sign.
        int stored = 128 + (c == 1 ? steps[1] : steps[c] - steps[1]);
        planes[c * pixels + pixel] = (byte) stored;
        planes[(3 + c) * pixels + pixel] = (byte) (stored >> 8);
      }
    }
    return ImageEmbedder.base64(
        ImageEmbedder.bytes(
            out -> {
              try (var zlib = new DeflaterOutputStream(out)) {
                zlib.write(planes);
              }
            }));
  }

  private static int code(float value) {
    int bits = Float.floatToIntBits(value > 0 ? Math.min(value, Float.MAX_VALUE / 2) : 0);
    return (bits + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
  }
}
