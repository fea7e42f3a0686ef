package org.hemilux.radiosity.formfactor;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;

/**
 * ΔF for numbered lines of sight, as running sums: entry i covers the lines before line i. A run of
 * any length then costs one subtraction.
 */
final class DeltaFormFactors {
  private static final Map<Integer, SoftReference<DeltaFormFactors>> HEMICUBES =
      new ConcurrentHashMap<>();

  final double[] factors;

  // ΔF times how far a line goes along each axis of the surface, while it rises by 1.
  final double[] ahead;
  final double[] aside;

  DeltaFormFactors(int lines) {
    factors = new double[lines + 1];
    ahead = new double[lines + 1];
    aside = new double[lines + 1];
  }

  /** Sets a line, after all those before it. */
  void set(int line, double factor, double slopeAhead, double slopeAside) {
    factors[line + 1] = factors[line] + factor;
    ahead[line + 1] = ahead[line] + factor * slopeAhead;
    aside[line + 1] = aside[line] + factor * slopeAside;
  }

  /**
   * Returns the pixels of a hemicube, row by row: its top, and then its sides from the one ahead to
   * the one aside and onward. Each ΔF is the integral over its pixel, so they add up to 1.
   */
  static DeltaFormFactors ofHemicube(int resolution) {
    SoftReference<DeltaFormFactors> kept = HEMICUBES.get(resolution);
    DeltaFormFactors deltas = kept == null ? null : kept.get();
    if (deltas == null) {
      deltas = new DeltaFormFactors(3 * resolution * resolution);
      deltas.setTop(resolution);
      deltas.setSides(resolution);
      HEMICUBES.put(resolution, new SoftReference<>(deltas));
    }
    return deltas;
  }

  private void setTop(int columns) {
    double[] pixels = integrate(columns, columns, DeltaFormFactors::ofTop);
    for (int i = 0; i < pixels.length; i++) {
      set(i, pixels[i], -centre(i / columns, columns), centre(i % columns, columns));
    }
  }

  private void setSides(int columns) {
    double[] pixels = integrate(columns, columns / 2, DeltaFormFactors::ofSide);
    for (int side = 0, cos = 1, sin = 0; side < 4; side++) {
      for (int i = 0; i < pixels.length; i++) {
        double x = centre(i % columns, columns);
        double z = -centre(i / columns, columns);
        set((2 + side) * pixels.length + i, pixels[i], (cos - x * sin) / z, (sin + x * cos) / z);
      }
      int turned = -sin;
      sin = cos;
      cos = turned;
    }
  }

  private static double centre(int pixel, int columns) {
    return (2.0 * pixel + 1) / columns - 1;
  }

  /** Returns ∬ 1 / (π (x² + y² + 1)²) dx dy. */
  private static double ofTop(double x, double y) {
    double p = Math.sqrt(1 + x * x);
    double q = Math.sqrt(1 + y * y);
    return (x / p * Math.atan(y / p) + y / q * Math.atan(x / q)) / (2 * Math.PI);
  }

  /** Returns ∬ z / (π (x² + z² + 1)²) dx dz. */
  private static double ofSide(double x, double z) {
    double q = Math.sqrt(1 + z * z);
    return -Math.atan(x / q) / (2 * Math.PI * q);
  }

  private static double[] integrate(int columns, int rows, DoubleBinaryOperator integral) {
    double step = 2.0 / columns;
    int stride = columns + 1;
    var corners = new double[stride * (rows + 1)];
    for (int i = 0; i < corners.length; i++) {
      corners[i] =
          integral.applyAsDouble(i % stride * step - 1, 1 - step * Math.floorDiv(i, stride));
    }
    var pixels = new double[columns * rows];
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int i = pixel + pixel / columns;
      pixels[pixel] = corners[i + 1] - corners[i] - corners[i + stride + 1] + corners[i + stride];
    }
    return pixels;
  }
}
