package org.hemilux.core.image;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.colour.cie.Primaries;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** Chromatic adaptation by the Bradford method: each cone response is scaled on its own. */
final class WhiteBalance {
  static final double MIN_KELVIN = 1500;
  static final double MAX_KELVIN = 15_000;

  private static final Transform XYZ_FROM_CONES =
      new Transform(
          new Vec3(0.9869929, 0.4323053, -0.0085287),
          new Vec3(-0.1470543, 0.5183603, 0.0400428),
          new Vec3(0.1599627, 0.0492912, 0.9684867),
          Vec3.ZERO);

  private WhiteBalance() {}

  /** Returns the map of RGB that turns a black body's light into a grey of the same luminance. */
  static Transform neutralising(double kelvin) {
    Transform conesFromRgb = Primaries.XYZ_FROM_RGB.then(Primaries.CONES_FROM_XYZ);
    Vec3 white = conesFromRgb.direction(new Vec3(1, 1, 1));
    Rgb illuminant = Spectrum.blackBody(kelvin).rgb();
    Vec3 light = conesFromRgb.direction(new Vec3(illuminant.r(), illuminant.g(), illuminant.b()));
    var gains = new Vec3(white.x() / light.x(), white.y() / light.y(), white.z() / light.z());
    return conesFromRgb
        .then(Transform.scaling(gains))
        .then(XYZ_FROM_CONES)
        .then(Primaries.RGB_FROM_XYZ);
  }
}
