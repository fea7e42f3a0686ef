package org.hemilux.scenes.read;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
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

  /**
   * Tangent-space normals are unit vectors around (0.5, 0.5, 1); heights are grey, or a photograph.
   * Grey pixels have no say, since a baked atlas is padded with them.
   */
  public static boolean looksLikeNormals(Image image, boolean mayBeSteep) {
    int side = 32;
    int lead = 0;
    for (int i = 0; i < side * side; i++) {
      Rgb pixel = image.pixel(i % side * image.width() / side, i / side * image.height() / side);
      double length = new Vec3(2 * pixel.r() - 1, 2 * pixel.g() - 1, 2 * pixel.b() - 1).length();
      boolean blue = pixel.b() - (pixel.r() + pixel.g()) / 2 > 0.25;
      boolean steep = mayBeSteep && pixel.b() > 0.5 && Math.abs(length - 1) < 0.1;
      if (pixel.max() - pixel.min() > 0.02) {
        lead += (blue && length > 0.7) || steep ? 1 : -1;
      }
    }
    return lead > 0;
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
