package org.hemilux.scenes.pbrt;

import java.util.Arrays;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.description.Texels;

/**
 * Pictures of the sphere in Clarberg's equal-area octahedral mapping, whose centre is +Z. See "Fast
 * Equal-Area Mapping of the (Hemi)Sphere using SIMD", JGT 2008.
 */
final class EqualAreaMap {
  private static final int MOST_ROWS = 2048;
  private static final int LEAST_ROWS = 128;

  private EqualAreaMap() {}

  /** Returns the pixel in a unit direction. */
  static Rgb at(Image map, Vec3 d) {
    return at(map, d.z(), Math.atan2(d.y(), d.x()) / (Math.PI / 2));
  }

  /**
   * Resamples a map so that the azimuth runs across from +X towards +Y, and the polar angle down
   * from +Z.
   */
  static Image toLatLong(Image map) {
    int rows = Math.clamp(map.height(), LEAST_ROWS, MOST_ROWS);
    int samples =
        2
            * Math.ceilDiv(
                map.height(), rows); // several to a pixel, so that a small sun keeps its power
    var cosines = new double[rows * samples];
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * (i + 0.5) / cosines.length));
    return Texels.image(
        2 * rows,
        rows,
        (x, y) -> {
          Rgb sum = Rgb.BLACK;
          for (int i = 0; i < samples * samples; i++) {
            double quarters = 2 * (x + (i % samples + 0.5) / samples) / rows;
            sum =
                sum.plus(
                    at(
                        map,
                        cosines[y * samples + i / samples],
                        quarters > 2 ? quarters - 4 : quarters));
          }
          return sum.times(1.0 / (samples * samples));
        });
  }

  /** Takes the azimuth in quarter turns, from −2 to 2. */
  private static Rgb at(Image map, double z, double quarters) {
    double radius = Math.sqrt(Math.max(0, 1 - Math.abs(z)));
    double b = radius * (1 - Math.abs(1 - Math.abs(quarters)));
    double a = radius - b;
    double u = Math.copySign(z < 0 ? 1 - b : a, 1 - Math.abs(quarters));
    double v = Math.copySign(z < 0 ? 1 - a : b, quarters);
    return Texels.nearest(map, (1 + u) / 2, (1 + v) / 2);
  }
}
