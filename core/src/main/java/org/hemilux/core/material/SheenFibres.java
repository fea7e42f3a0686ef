package org.hemilux.core.material;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The BRDF of white fibres of one roughness: facets with D = (2 + 1/α)·sin^(1/α) θ/(2π), under
 * Smith's height-correlated masking. Its projected area and its albedo are integrated once.
 */
final class SheenFibres {
  /** There are fibres for each roughness from 1/STEPS to 1. */
  static final int STEPS = 16;

  /** Tables are even in √cos θ. */
  private static final int COSINES = 48;

  private static final AtomicReferenceArray<@Nullable SheenFibres> ALL =
      new AtomicReferenceArray<>(STEPS + 1);

  final double meanAlbedo;

  private final double exponent;
  private final double[] areas;
  private final double[] albedos;

  private SheenFibres(double roughness) {
    exponent = 1 / (roughness * roughness);
    areas = tabulate(this::projectedArea);
    albedos = tabulate(this::integrate);
    meanAlbedo =
        IntStream.range(0, 256)
            .mapToDouble(i -> (i + 0.5) / 256)
            .map(cos -> 2 * cos * albedo(cos) / 256)
            .sum();
  }

  /** Threads that race here integrate equal tables. */
  static SheenFibres at(int step) {
    SheenFibres fibres = ALL.get(step);
    if (fibres == null) {
      fibres = new SheenFibres((double) step / STEPS);
      ALL.set(step, fibres);
    }
    return fibres;
  }

  /** Returns f, from N·V, N·L and N·H. */
  double brdf(double cosV, double cosL, double cosH) {
    return distribution(cosH)
        / (4 * (interpolate(areas, cosV) * cosL + interpolate(areas, cosL) * cosV - cosV * cosL));
  }

  double albedo(double cos) {
    return interpolate(albedos, cos);
  }

  private double distribution(double cos) {
    return (2 + exponent) * Math.pow(Math.max(0, 1 - cos * cos), exponent / 2) / (2 * Math.PI);
  }

  /** Returns ∫ D·max(0, V·H) dH, whose integral over the azimuth has a closed form. */
  private double projectedArea(double cos) {
    int steps = 512;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double z = (i + 0.5) / steps;
      double level = cos * z;
      double swing = Math.sqrt((1 - cos * cos) * (1 - z * z));
      double arc = level >= swing ? Math.PI : Math.acos(-level / swing);
      sum += distribution(z) * 2 * (level * arc + swing * Math.sin(arc)) / steps;
    }
    return sum;
  }

  /** Sums over H, where smooth fibres have their peak at the horizon whatever V is. */
  private double integrate(double cos) {
    int steps = 48;
    double sin = Math.sqrt(1 - cos * cos);
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double root = (i + 0.5) / steps;
      double z = root * root;
      double swing = sin * Math.sqrt(1 - z * z);
      // L is above the horizon where V·H exceeds cos/(2z).
      double arc = Math.acos(Math.clamp((cos / (2 * z) - cos * z) / Math.max(swing, 1e-12), -1, 1));
      for (int j = 0; j < steps / 3 && arc > 0; j++) {
        double cosFacet = cos * z + swing * Math.cos(arc * (j + 0.5) * 3 / steps);
        double cosL = Math.max(0, 2 * cosFacet * z - cos);
        sum +=
            brdf(cos, cosL, z) * cosL * 4 * cosFacet * (2 * root / steps) * (2 * arc * 3 / steps);
      }
    }
    return Math.min(sum, 1);
  }

  private static double[] tabulate(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, COSINES)
        .mapToDouble(i -> Math.max((double) (i * i) / (COSINES * COSINES), 1e-6))
        .map(function)
        .toArray();
  }

  private static double interpolate(double[] values, double cos) {
    double place = Math.sqrt(Math.clamp(cos, 0, 1)) * COSINES;
    int i = Math.min((int) place, COSINES - 1);
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }
}
