package org.hemilux.core.metrics.maps;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The weights of a filter along one axis. The positive ones sum to 1, and any negative to −1. */
final class Kernel {
  private final float[] weights;

  Kernel(int radius, DoubleUnaryOperator shape) {
    double[] raw = IntStream.rangeClosed(-radius, radius).asDoubleStream().map(shape).toArray();
    double positive = Arrays.stream(raw).filter(weight -> weight > 0).sum();
    double negative = -Arrays.stream(raw).filter(weight -> weight < 0).sum();
    weights = new float[raw.length];
    for (int i = 0; i < raw.length; i++) {
      weights[i] = (float) (raw[i] / (raw[i] < 0 ? negative : positive));
    }
  }

  static Kernel gaussian(int radius, double sigma) {
    return new Kernel(radius, x -> bell(x, sigma));
  }

  static double bell(double x, double sigma) {
    return Math.exp(-x * x / (2 * sigma * sigma));
  }

  int radius() {
    return weights.length / 2;
  }

  float weight(int offset) {
    return weights[radius() + offset];
  }
}
