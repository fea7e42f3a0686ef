package org.hemilux.radiosity.formfactor;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import org.hemilux.radiosity.settings.Settings;

/** ΔF for the pixels of a hemicube. Each is the integral over its pixel, so they add up to 1. */
final class DeltaFormFactors {
  private static final Map<Integer, double[]> HEMICUBES = new ConcurrentHashMap<>();

  private DeltaFormFactors() {}

  /** Returns those of the top, and then those of the four sides as one strip; row by row. */
  static double[] ofHemicube(int resolution) {
    return resolution > Settings.LARGEST_HEMICUBE
        ? integrate(resolution)
        : HEMICUBES.computeIfAbsent(resolution, DeltaFormFactors::integrate);
  }

  private static double[] integrate(int resolution) {
    int top = resolution * resolution;
    double[] factors =
        Arrays.copyOf(integrate(resolution, resolution, DeltaFormFactors::ofTop), 3 * top);
    double[] side = integrate(resolution, resolution / 2, DeltaFormFactors::ofSide);
    for (int i = 0; i < 2 * top; i++) {
      factors[top + i] = side[i / (4 * resolution) * resolution + i % resolution];
    }
    return factors;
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
