package org.hemilux.core.colour.cie;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;

/**
 * The CIE 1931 standard observer. The matching functions are the multi-lobe fit of Wyman, Sloan and
 * Shirley, "Simple Analytic Approximations to the CIE XYZ Color Matching Functions", JCGT 2013.
 */
public final class Cie1931 {
  /**
   * Lumens to the watt of equal-energy white, as Radiance counts: its RGBE values times this are
   * cd/m².
   */
  public static final double WHITE_EFFICACY = 179;

  /** The shortest wavelength that counts, in nanometres. */
  public static final int SHORTEST = 360;

  /** The longest wavelength that counts, in nanometres. */
  public static final int LONGEST = 780;

  /** CIE standard illuminant D65, every 10 nm. */
  private static final SpectralTable D65 =
      new SpectralTable(
          IntStream.rangeClosed(SHORTEST / 10, LONGEST / 10).mapToDouble(i -> 10 * i).toArray(),
          new double[] {
            46.6383, 52.0891, 49.9755, 54.6482, 82.7549, 91.486, 93.4318, 86.6823, 104.865, 117.008,
            117.812, 114.861, 115.923, 108.811, 109.354, 107.802, 104.79, 107.689, 104.405, 104.046,
            100, 96.3342, 95.788, 88.6856, 90.0062, 89.5991, 87.6987, 83.2886, 83.6992, 80.0268,
            80.2146, 82.2778, 78.2842, 69.7213, 71.6091, 74.349, 61.604, 69.8856, 75.087, 63.5927,
            46.4182, 66.8054, 63.3828
          });

  private static final double D65_LUMINANCE = sum(nm -> D65.at(nm) * y(nm)) / sum(Cie1931::y);

  /** The fit misses D65's white by 0.3 %; dividing by its own white makes D65 exactly neutral. */
  private static final Vec3 WHITE =
      new Vec3(
          sum(nm -> d65(nm) * rec709(nm).x()),
          sum(nm -> d65(nm) * rec709(nm).y()),
          sum(nm -> d65(nm) * rec709(nm).z()));

  private Cie1931() {}

  /**
   * Returns what one nanometre of light of spectral amount 1 adds to a colour. No display shows a
   * pure wavelength, so some component is negative.
   */
  public static Vec3 rgb(double nm) {
    Vec3 c = rec709(nm);
    return new Vec3(c.x() / WHITE.x(), c.y() / WHITE.y(), c.z() / WHITE.z());
  }

  /** Makes a colour paler until no component is negative, and keeps its luminance. */
  public static Vec3 inGamut(Vec3 colour) {
    double lack = -Math.min(colour.x(), Math.min(colour.y(), colour.z()));
    if (lack <= 0) {
      return colour;
    }
    double luminance = Math.max(0, Srgb.luminance(colour.x(), colour.y(), colour.z()));
    return colour.plus(new Vec3(lack, lack, lack)).times(luminance / (luminance + lack));
  }

  /** Returns D65 at a luminance of 1. */
  public static double d65(double nm) {
    return D65.at(nm) / D65_LUMINANCE;
  }

  /** Returns the colour of a light's spectrum, which may lie outside the gamut. */
  public static Vec3 integrate(DoubleUnaryOperator light) {
    Vec3 colour = Vec3.ZERO;
    for (int nm = SHORTEST; nm <= LONGEST; nm++) {
      colour = colour.plus(rgb(nm).times(light.applyAsDouble(nm)));
    }
    return colour;
  }

  public static double x(double nm) {
    return 0.362 * lobe(nm, 442.0, 0.0624, 0.0374)
        + 1.056 * lobe(nm, 599.8, 0.0264, 0.0323)
        - 0.065 * lobe(nm, 501.1, 0.0490, 0.0382);
  }

  public static double y(double nm) {
    return 0.821 * lobe(nm, 568.8, 0.0213, 0.0247) + 0.286 * lobe(nm, 530.9, 0.0613, 0.0322);
  }

  public static double z(double nm) {
    return 1.217 * lobe(nm, 437.0, 0.0845, 0.0278) + 0.681 * lobe(nm, 459.0, 0.0385, 0.0725);
  }

  private static double lobe(double nm, double peak, double slopeBelow, double slopeAbove) {
    double t = (nm - peak) * (nm < peak ? slopeBelow : slopeAbove);
    return Math.exp(-t * t / 2);
  }

  private static Vec3 rec709(double nm) {
    return Primaries.rgb(x(nm), y(nm), z(nm));
  }

  private static double sum(DoubleUnaryOperator term) {
    return IntStream.rangeClosed(SHORTEST, LONGEST).asDoubleStream().map(term).sum();
  }
}
