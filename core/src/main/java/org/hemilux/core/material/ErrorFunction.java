package org.hemilux.core.material;

import java.util.stream.IntStream;

/** erf, by cubic Hermite interpolation in a table of its series. The error is below 1e-8. */
final class ErrorFunction {
  /** Beyond this, erf is 1 to within 2e-12. */
  static final double RANGE = 5;

  private static final int STEPS = 256;
  private static final double STEP = RANGE / STEPS;
  private static final double[] SLOPES =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(i -> 2 / Math.sqrt(Math.PI) * Math.exp(-(i * STEP) * (i * STEP)))
          .toArray();
  private static final double[] VALUES =
      IntStream.rangeClosed(0, STEPS).mapToDouble(i -> SLOPES[i] * series(i * STEP)).toArray();

  private ErrorFunction() {}

  static double of(double x) {
    double place = Math.abs(x) / STEP;
    if (!(place < STEPS)) {
      return Math.signum(x);
    }
    int i = (int) place;
    double t = place - i;
    double rise = VALUES[i + 1] - VALUES[i];
    double bend = (1 - t) * (STEP * SLOPES[i] - rise) + t * (rise - STEP * SLOPES[i + 1]);
    return Math.copySign(VALUES[i] + t * (rise + (1 - t) * bend), x);
  }

  /** Returns Σ 2^n·x^(2n + 1)/(2n + 1)!!, which is erf over its derivative. */
  private static double series(double x) {
    double sum = 0;
    double term = x;
    for (int n = 1; term > 1e-17 * sum; n++) {
      sum += term;
      term *= 2 * x * x / (2 * n + 1);
    }
    return sum;
  }
}
