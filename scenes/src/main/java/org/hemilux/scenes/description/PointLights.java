package org.hemilux.scenes.description;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.Texture;

/** Point lights whose intensity depends on the direction, by any function. */
public final class PointLights {
  private static final int RINGS = 90;
  private static final int SECTORS = 120;

  private PointLights() {}

  /** Makes a cone of light along +Z. Its profile is a function of the angle to that, in degrees. */
  public static Light spot(
      Transform toWorld,
      Colour intensity,
      double cutoff,
      double beamWidth,
      DoubleUnaryOperator falloff) {
    double outer = Math.clamp(cutoff, 1e-3, 180);
    double inner = Math.clamp(beamWidth, 1e-4, outer - 1e-4);
    double[] angles =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(steps(inner, outer, RINGS)))
            .toArray();
    var values = new double[2 * angles.length];
    Arrays.setAll(
        values,
        i ->
            i % angles.length < 2
                ? 1
                : i % angles.length == angles.length - 1
                    ? 0
                    : Math.clamp(falloff.applyAsDouble(angles[i % angles.length]), 0, 1));
    return of(toWorld, intensity, Photometry.of(angles, new double[] {0, 360}, values));
  }

  /** Tabulates a factor on the intensity, for directions up to so many degrees from +Z. */
  public static Light tabulated(
      Transform toWorld, Colour intensity, double widest, ToDoubleFunction<Vec3> factor) {
    double[] polar = steps(0, widest, RINGS);
    double[] azimuth = steps(0, 360, SECTORS);
    var values = new double[polar.length * azimuth.length];
    Arrays.setAll(
        values,
        i -> {
          double theta = Math.toRadians(polar[i % polar.length]);
          double phi =
              -Math.toRadians(azimuth[i / polar.length]); // a luminaire counts as seen from behind
          return Math.max(
              0,
              factor.applyAsDouble(
                  new Vec3(
                      Math.sin(theta) * Math.cos(phi),
                      Math.sin(theta) * Math.sin(phi),
                      Math.cos(theta))));
        });
    return of(toWorld, intensity, Photometry.of(polar, azimuth, values));
  }

  /**
   * Makes a light that projects a picture along +Z, with its top towards +Y.
   *
   * @param halfWidth the x of the picture's right edge at z = 1
   * @param cosinePower the intensity is a pixel's value times this power of the cosine to the axis
   */
  public static Light projector(
      Entity owner,
      Transform toWorld,
      double scale,
      Image image,
      double halfWidth,
      int cosinePower) {
    owner.warn("casts its picture coarsely, and in its mean colour");
    double halfHeight = Math.abs(halfWidth) * image.height() / image.width();
    Rgb mean = Textured.of(new Texture.Picture(image)).mean();
    Rgb colour = mean.luminance() > 0 ? mean.times(scale / mean.luminance()) : Rgb.BLACK;
    return tabulated(
        toWorld,
        colour,
        Math.toDegrees(Math.atan(Math.hypot(halfWidth, halfHeight))),
        d -> {
          double x = d.x() / (d.z() * halfWidth);
          double y = d.y() / (d.z() * halfHeight);
          return Math.abs(x) > 1 || Math.abs(y) > 1
              ? 0
              : Texels.nearest(image, (1 + x) / 2, (1 - y) / 2).luminance()
                  * Math.pow(d.z(), cosinePower);
        });
  }

  private static Light of(Transform toWorld, Colour intensity, Photometry photometry) {
    return new Light.Point(
            Vec3.ZERO,
            intensity,
            intensity,
            Attenuation.INVERSE_SQUARE,
            photometry.aimed(Vec3.Z, Vec3.X))
        .transformed(toWorld);
  }

  private static double[] steps(double from, double to, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i == count ? to : from + (to - from) * i / count)
        .toArray();
  }
}
