package org.hemilux.core.image;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.codec.Encoding;
import org.hemilux.core.image.codec.Pixels;
import org.hemilux.core.image.codec.ZeroCopy;

/**
 * An immutable picture in linear RGB, with or without alpha. Row 0 is the top. One that was read
 * from 8-bit or 16-bit samples takes no more memory than they do.
 */
public final class Image {

  private final Pixels pixels;

  Image(Pixels pixels) {
    this.pixels = pixels;
  }

  /** Copies red, green and blue values, given pixel by pixel and row by row. */
  public static Image of(int width, int height, float[] rgb) {
    checkFilled(width, height, 3, rgb.length);
    return new Image(new Pixels.Floats(width, height, 3, ZeroCopy.takeOrCopy(rgb)));
  }

  /** Copies red, green, blue and alpha values. The colours are not multiplied by alpha. */
  public static Image ofRgba(int width, int height, float[] rgba) {
    checkFilled(width, height, 4, rgba.length);
    return new Image(new Pixels.Floats(width, height, 4, rgba.clone()));
  }

  /** Copies 8-bit sRGB values, laid out as {@link Display#toSrgb} returns them. */
  public static Image ofSrgb(int width, int height, byte[] rgb) {
    checkFilled(width, height, 3, rgb.length);
    return new Image(new Pixels.Bytes(width, height, 3, rgb.clone(), Encoding.SRGB));
  }

  private static void checkFilled(int width, int height, int bands, int count) {
    if (width < 1 || height < 1 || count != (long) bands * width * height) {
      throw new IllegalArgumentException(
          count + " values do not fill " + width + "x" + height + " pixels of " + bands);
    }
  }

  /** Returns the number of columns of pixels. */
  public int width() {
    return pixels.width();
  }

  /** Returns the number of rows of pixels. */
  public int height() {
    return pixels.height();
  }

  /** Returns red, green or blue for channel 0, 1 or 2. */
  public float get(int x, int y, int channel) {
    return pixels.get(x, y, channel);
  }

  /** Returns the linear colour, not multiplied by alpha, counting from (0, 0) at the top left. */
  public Rgb pixel(int x, int y) {
    return new Rgb(get(x, y, 0), get(x, y, 1), get(x, y, 2));
  }

  /** Tells whether the picture has an alpha channel, even one that is 1 everywhere. */
  public boolean hasAlpha() {
    return pixels.hasAlpha();
  }

  /** Returns the opacity from 0 to 1, which is 1 in a picture without alpha. */
  public float alpha(int x, int y) {
    return pixels.alpha(x, y);
  }

  Pixels pixels() {
    return pixels;
  }
}
