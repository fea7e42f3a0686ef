package org.hemilux.scenes.read;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Texture;

/** Questions about the pixels of a map, and maps derived from others. */
public final class Images {
  private Images() {}

  public static boolean isGrey(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToObj(i -> image.pixel(i % image.width(), i / image.width()))
        .allMatch(pixel -> pixel.min() == pixel.max());
  }

  /** Tells whether alpha hides some of a picture. One that is 0 everywhere is an unused channel. */
  public static boolean hasTransparency(Image image) {
    return image.hasAlpha()
        && alphas(image).anyMatch(alpha -> alpha < 1)
        && alphas(image).anyMatch(alpha -> alpha > 0);
  }

  /** Returns base + gain · value, for alpha alone or else for red, green and blue. */
  public static Image rescaled(Image image, double base, double gain, boolean alphaAlone) {
    var rgba = new float[4 * image.width() * image.height()];
    for (int i = 0; i < rgba.length; i++) {
      int x = i / 4 % image.width();
      int y = i / 4 / image.width();
      boolean isAlpha = i % 4 == 3;
      float value = isAlpha ? image.alpha(x, y) : image.get(x, y, i % 4);
      rgba[i] = isAlpha == alphaAlone ? (float) (base + gain * value) : value;
    }
    return Image.ofRgba(image.width(), image.height(), rgba);
  }

  /** Returns a grey image of a function of one part, where RGB stands for luminance. */
  public static Image mapped(Image image, Texture.Part part, DoubleUnaryOperator function) {
    var rgb = new float[3 * image.width() * image.height()];
    for (int i = 0; i < rgb.length; i += 3) {
      int x = i / 3 % image.width();
      int y = i / 3 / image.width();
      double value =
          switch (part) {
            case RGB -> image.pixel(x, y).luminance();
            case RED -> image.get(x, y, 0);
            case GREEN -> image.get(x, y, 1);
            case BLUE -> image.get(x, y, 2);
            case ALPHA -> image.alpha(x, y);
          };
      Arrays.fill(rgb, i, i + 3, (float) function.applyAsDouble(value));
    }
    return Image.of(image.width(), image.height(), rgb);
  }

  private static DoubleStream alphas(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToDouble(i -> image.alpha(i % image.width(), i / image.width()));
  }
}
