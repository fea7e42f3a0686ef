package org.hemilux.core.spectral;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.math.Vec3;

/** The standard observer's colours, as {@link Rgb}. */
final class ColourMatching {
  private ColourMatching() {}

  /** See {@link Cie1931#rgb}. */
  static Rgb at(double nm) {
    return toRgb(Cie1931.rgb(nm));
  }

  /** See {@link Cie1931#inGamut}. */
  static Rgb inGamut(Rgb colour) {
    return toRgb(Cie1931.inGamut(new Vec3(colour.r(), colour.g(), colour.b())));
  }

  private static Rgb toRgb(Vec3 rgb) {
    return new Rgb(rgb.x(), rgb.y(), rgb.z());
  }
}
