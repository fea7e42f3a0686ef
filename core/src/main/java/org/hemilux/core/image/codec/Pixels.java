package org.hemilux.core.image.codec;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * Samples stored pixel by pixel and row by row from the top, as their file held them: grey, grey
 * and alpha, RGB or RGBA for 1 to 4 bands. The arrays are never copied or changed.
 */
public sealed interface Pixels {
  int width();

  int height();

  int bands();

  /** Returns the linear value of the colour sample at an index. */
  float colourAt(int index);

  /** Returns the value of the alpha sample at an index; alpha is never sRGB-encoded. */
  float alphaAt(int index);

  default boolean hasAlpha() {
    return bands() % 2 == 0;
  }

  default float get(int x, int y, int channel) {
    return colourAt((y * width() + x) * bands() + (bands() < 3 ? 0 : channel));
  }

  /** Gives a row's red, green and blue, pixel by pixel. */
  default void copyRow(int y, float[] rgb) {
    if (this instanceof Floats floats && bands() == 3) {
      System.arraycopy(floats.samples, 3 * y * width(), rgb, 0, 3 * width());
      return;
    }
    for (int i = 0; i < 3 * width(); i++) {
      rgb[i] = get(i / 3, y, i % 3);
    }
  }

  default float alpha(int x, int y) {
    return hasAlpha() ? alphaAt((y * width() + x + 1) * bands() - 1) : 1;
  }

  /** Linear samples of any size. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Floats(int width, int height, int bands, float[] samples) implements Pixels {
    /** Maps the colours in place, for a reader that has not yet handed them out. Grey stays. */
    public Floats convert(Transform matrix) {
      for (int at = 0; bands >= 3 && at < samples.length; at += bands) {
        Vec3 rgb = matrix.direction(new Vec3(samples[at], samples[at + 1], samples[at + 2]));
        samples[at] = (float) rgb.x();
        samples[at + 1] = (float) rgb.y();
        samples[at + 2] = (float) rgb.z();
      }
      return this;
    }

    @Override
    public float colourAt(int index) {
      return samples[index];
    }

    @Override
    public float alphaAt(int index) {
      return samples[index];
    }
  }

  /** Unsigned 8-bit samples. */
  @SuppressWarnings("ArrayRecordComponent")
  record Bytes(int width, int height, int bands, byte[] samples, Encoding encoding)
      implements Pixels {
    @Override
    public float colourAt(int index) {
      return encoding.decode(samples[index]);
    }

    @Override
    public float alphaAt(int index) {
      return Encoding.LINEAR.decode(samples[index]);
    }
  }

  /** Unsigned 16-bit samples. */
  @SuppressWarnings("ArrayRecordComponent")
  record Shorts(int width, int height, int bands, short[] samples, Encoding encoding)
      implements Pixels {
    @Override
    public float colourAt(int index) {
      return encoding.decode(samples[index]);
    }

    @Override
    public float alphaAt(int index) {
      return Encoding.LINEAR.decode(samples[index]);
    }
  }
}
