package org.hemilux.core.scene;

import java.util.OptionalDouble;
import org.hemilux.core.colour.Rgb;

/**
 * Substances with a known F0, the reflectance at normal incidence that Cook-Torrance takes as its
 * specular colour. A dielectric's follows from its index of refraction. The metals' are those of
 * Naty Hoffman, "Physics and Math of Shading", SIGGRAPH 2015 course notes, held to at most 1.
 */
public enum Substance {
  /** A dielectric of index 1.333. */
  WATER(1.333),
  /** A dielectric of index 1.49, as for acrylic. */
  PLASTIC(1.49),
  /** A dielectric of index 1.5. */
  GLASS(1.5),
  /** A dielectric of index 1.77. */
  RUBY(1.77),
  /** A dielectric of index 2.42. */
  DIAMOND(2.42),
  /** A bright, neutral metal. */
  ALUMINIUM(0.913, 0.922, 0.924),
  /** A pale yellow metal. */
  BRASS(0.910, 0.778, 0.423),
  /** A dark, neutral metal. */
  CHROMIUM(0.549, 0.556, 0.554),
  /** A reddish metal. */
  COPPER(0.955, 0.638, 0.538),
  /** A yellow metal. */
  GOLD(1.000, 0.782, 0.344),
  /** A dark, neutral metal. */
  IRON(0.562, 0.565, 0.578),
  /** A warm grey metal. */
  NICKEL(0.660, 0.609, 0.526),
  /** A faintly warm grey metal. */
  PLATINUM(0.673, 0.637, 0.585),
  /** A nearly white metal. */
  SILVER(0.972, 0.960, 0.915),
  /** A dark, warm grey metal. */
  TITANIUM(0.542, 0.497, 0.449),
  /** A bluish metal. */
  ZINC(0.664, 0.824, 0.850);

  private final double ior;
  private final double red;
  private final double green;
  private final double blue;

  Substance(double ior) {
    this.ior = ior;
    red = green = blue = f0(ior).r();
  }

  Substance(double red, double green, double blue) {
    ior = Double.NaN;
    this.red = red;
    this.green = green;
    this.blue = blue;
  }

  /** Returns F0 = ((n − 1)/(n + 1))² for a dielectric of index n in air. */
  public static Rgb f0(double ior) {
    Checks.positive(ior, "ior");
    return Rgb.grey(Math.pow((ior - 1) / (ior + 1), 2));
  }

  /** Returns the linear reflectance at normal incidence, for {@link Material.Builder#specular}. */
  public Rgb f0() {
    return new Rgb(red, green, blue);
  }

  /** Returns a dielectric's index of refraction in yellow light; a metal has none. */
  public OptionalDouble ior() {
    return Double.isNaN(ior) ? OptionalDouble.empty() : OptionalDouble.of(ior);
  }
}
