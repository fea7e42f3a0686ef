package org.hemilux.core.texture;

import org.hemilux.core.image.Image;

/** An image at one resolution. Channels 0 to 3 are red, green, blue and alpha. */
abstract sealed class MipLevel {
  static final int ALPHA = 3;

  final int width;
  final int height;

  private MipLevel(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Returns a finite value that is not negative. */
  abstract float texel(int x, int y, int channel);

  /** The image itself. */
  static final class Original extends MipLevel {
    /** As for any colour in a scene, products of a few such values still fit a float. */
    private static final float MAX_VALUE = 1e18f;

    private final Image image;

    Original(Image image) {
      super(image.width(), image.height());
      this.image = image;
    }

    @Override
    float texel(int x, int y, int channel) {
      float value = channel == ALPHA ? image.alpha(x, y) : image.get(x, y, channel);
      return value > MAX_VALUE ? MAX_VALUE : value > 0 ? value : 0;
    }
  }

  /** A colour image premultiplied by the weight of each texel, with that weight as its alpha. */
  static final class Premultiplied extends MipLevel {
    private final MipLevel colours;
    private final Coverage coverage;

    Premultiplied(MipLevel colours, Coverage coverage) {
      super(colours.width, colours.height);
      this.colours = colours;
      this.coverage = coverage;
    }

    @Override
    float texel(int x, int y, int channel) {
      float weight = coverage.at(x, y);
      return channel == ALPHA ? weight : weight * colours.texel(x, y, channel);
    }
  }

  /** Another level at half the resolution, averaged on demand. Odd sizes keep the mean too. */
  static final class Halved extends MipLevel {
    private final MipLevel finer;

    Halved(MipLevel finer) {
      super(Math.max(1, finer.width / 2), Math.max(1, finer.height / 2));
      this.finer = finer;
    }

    @Override
    float texel(int x, int y, int channel) {
      float sum = 0;
      for (int j = 0; j < span(finer.height); j++) {
        float row = 0;
        for (int i = 0; i < span(finer.width); i++) {
          row += coverage(x, i, finer.width) * finer.texel(2 * x + i, 2 * y + j, channel);
        }
        sum += coverage(y, j, finer.height) * row;
      }
      return sum;
    }

    /** Returns how many finer texels one texel overlaps. */
    private static int span(int finerSize) {
      return Math.min(finerSize, 2 + (finerSize & 1));
    }

    /** Returns the part of texel {@code x} that the finer texel {@code 2x + i} covers. */
    private static float coverage(int x, int i, int finerSize) {
      if (span(finerSize) < 3) {
        return finerSize == 1 ? 1 : 0.5f;
      }
      int size = finerSize / 2;
      return (i == 0 ? size - x : i == 1 ? size : x + 1) / (float) finerSize;
    }
  }

  /** A copy of another level in 16-bit floats, scaled so that its largest value fits. */
  static final class Stored extends MipLevel {
    private final int channels;
    private final float unit;
    private final short[] halves;

    /** Takes the number of channels to keep, and a bound on their values. */
    Stored(MipLevel source, int channels, float peak) {
      super(source.width, source.height);
      this.channels = channels;
      unit = Math.scalb(1f, Math.max(Math.getExponent(peak), -100) - 14);
      halves = new short[channels * width * height];
      for (int y = 0, at = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          for (int channel = 0; channel < channels; channel++) {
            halves[at++] = Float.floatToFloat16(source.texel(x, y, channel) / unit);
          }
        }
      }
    }

    @Override
    float texel(int x, int y, int channel) {
      return channel < channels
          ? unit * Float.float16ToFloat(halves[channels * (y * width + x) + channel])
          : 1;
    }
  }
}
