package org.hemilux.tools.compare;

import java.util.function.DoubleBinaryOperator;
import org.hemilux.core.image.Image;

/** Arithmetic on whole pictures. */
final class ImageMath {
  /** Gives the value of a channel at a pixel. */
  interface Values {
    double at(int x, int y, int channel);
  }

  private ImageMath() {}

  static Image of(int width, int height, Values values) {
    var rgb = new float[3 * width * height];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (float) Math.min(values.at(i / 3 % width, i / 3 / width, i % 3), Float.MAX_VALUE);
    }
    return Image.of(width, height, rgb);
  }

  static Image combined(Image a, Image b, DoubleBinaryOperator operator) {
    return of(
        a.width(), a.height(), (x, y, c) -> operator.applyAsDouble(a.get(x, y, c), b.get(x, y, c)));
  }

  static Image times(Image image, double factor) {
    return of(image.width(), image.height(), (x, y, c) -> factor * image.get(x, y, c));
  }

  /** Returns the least factor that brings the longer side down to a limit. */
  static int factorFor(int width, int height, int longestSide) {
    return Math.ceilDiv(Math.max(width, height), longestSide);
  }

  /** Averages square blocks of pixels. */
  static Image reduced(Image image, int factor) {
    if (factor == 1) {
      return image;
    }
    return of(
        Math.ceilDiv(image.width(), factor),
        Math.ceilDiv(image.height(), factor),
        (x, y, c) -> blockMean(image, factor * x, factor * y, factor, c));
  }

  static double mean(int width, int height, Values values) {
    double sum = 0;
    for (int i = 0; i < 3 * width * height; i++) {
      sum += values.at(i / 3 % width, i / 3 / width, i % 3);
    }
    return sum / (3.0 * width * height);
  }

  /** Returns the mean of the exposed values, clipped at 1 so that lamps do not dominate it. */
  static double brightness(Image image, double exposure) {
    return mean(
        image.width(), image.height(), (x, y, c) -> Math.min(exposure * image.get(x, y, c), 1));
  }

  private static double blockMean(Image image, int left, int top, int side, int channel) {
    int right = Math.min(left + side, image.width());
    int bottom = Math.min(top + side, image.height());
    double sum = 0;
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        sum += image.get(x, y, channel);
      }
    }
    return sum / ((right - left) * (bottom - top));
  }
}
