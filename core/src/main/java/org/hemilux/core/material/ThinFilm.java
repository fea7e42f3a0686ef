package org.hemilux.core.material;

import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.math.Vec3;

/**
 * The reflectance of a thin film in air, on a base that is known by its F0: soap, oil, or the oxide
 * on a metal.
 *
 * <p>Parameters: the film's index, 1.3 by default, and its thickness in nanometres, 400 by default.
 *
 * <p>Airy's sum over the reflections inside the film is a Fourier series in the phase, and each of
 * its terms is integrated against the colour-matching functions once, so thick films do not alias.
 * See Belcour and Barla, "A Practical Extension to Microfacet Theory for the Modeling of Varying
 * Iridescence", SIGGRAPH 2017. As in KHR_materials_iridescence, the base has a real index.
 */
final class ThinFilm {
  /**
   * Path differences are tabulated in steps of so many nanometres; beyond the last, light is
   * incoherent.
   */
  private static final double STEP = 8;

  private static final int STEPS = 1024;
  private static final int ORDERS = 24;

  /** For red, green and blue: the mean of cos(2π·difference/λ), weighted by their sensitivity. */
  private static final float[][] COHERENCE = coherence();

  private ThinFilm() {}

  /** Turns the F0 of the base into the reflectance at an angle, in place. */
  static MutableRgb reflectance(double cos, double ior, double thickness, MutableRgb f0) {
    double cosFilm = Fresnel.cosRefracted(cos, ior);
    double difference = 2 * ior * thickness * cosFilm;
    return f0.set(
        channel(cos, cosFilm, ior, difference, f0.r, COHERENCE[0]),
        channel(cos, cosFilm, ior, difference, f0.g, COHERENCE[1]),
        channel(cos, cosFilm, ior, difference, f0.b, COHERENCE[2]));
  }

  private static double channel(
      double cos, double cosFilm, double ior, double difference, double f0, float[] coherence) {
    if (f0 >= 1 || cos < 1e-6) {
      return 1;
    }
    double base = (1 + Math.sqrt(f0)) / (1 - Math.sqrt(f0));
    double cosBase = Fresnel.cosRefracted(cos, base);
    double s =
        transmittance(
            amplitude(cos, ior * cosFilm),
            amplitude(ior * cosFilm, base * cosBase),
            difference,
            coherence);
    double p =
        transmittance(
            amplitude(ior * cos, cosFilm),
            amplitude(base * cosFilm, ior * cosBase),
            difference,
            coherence);
    return Math.clamp(1 - (s + p) / 2, 0, 1); // saturated colours lie outside the gamut
  }

  private static double amplitude(double before, double beyond) {
    return (before - beyond) / (before + beyond);
  }

  /** Returns (1 − r1²)(1 − r2²)/(1 − q²)·(1 + 2·Σ q^m·cos mδ), where q = −r1·r2. */
  private static double transmittance(double r1, double r2, double difference, float[] coherence) {
    double q = -r1 * r2;
    double series = 1;
    double power = q;
    for (int m = 1; m <= ORDERS && Math.abs(power) > 1e-4; m++, power *= q) {
      double place = m * difference / STEP;
      if (place >= STEPS) {
        break;
      }
      int i = (int) place;
      series += 2 * power * (coherence[i] + (place - i) * (coherence[i + 1] - coherence[i]));
    }
    return (1 - r1 * r1) * (1 - r2 * r2) / (1 - q * q) * series;
  }

  private static float[][] coherence() {
    var sums = new double[3][STEPS + 1];
    for (int nm = 380; nm <= 780; nm += 5) {
      Vec3 rgb = Cie1931.rgb(nm).times(Cie1931.d65(nm));
      for (int i = 0; i <= STEPS; i++) {
        double wave = Math.cos(2 * Math.PI * i * STEP / nm);
        for (int c = 0; c < 3; c++) {
          sums[c][i] += rgb.get(c) * wave;
        }
      }
    }
    var table = new float[3][STEPS + 1];
    for (int c = 0; c < 3; c++) {
      for (int i = 0; i <= STEPS; i++) {
        table[c][i] = (float) (sums[c][i] / sums[c][0]);
      }
    }
    return table;
  }
}
