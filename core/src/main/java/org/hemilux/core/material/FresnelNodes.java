package org.hemilux.core.material;

import java.util.stream.IntStream;

/**
 * Integrates any Fresnel term from its values at eight Chebyshev nodes of cos θ: ∫F = Σ w·F(node).
 * The weights follow from the integrals of the Chebyshev polynomials, as in Fejér's first rule.
 */
final class FresnelNodes {
  static final int COUNT = 8;

  private static final double[] COSINES =
      IntStream.range(0, COUNT).mapToDouble(node -> (1 + Math.cos(angle(node))) / 2).toArray();
  private static final double[] MEAN_WEIGHTS = meanWeights();

  private FresnelNodes() {}

  static double cosine(int node) {
    return COSINES[node];
  }

  /** Returns a node's weight in the mean over the hemisphere, weighted by the cosine. */
  static double meanWeight(int node) {
    return MEAN_WEIGHTS[node];
  }

  /** Adds a weight times each Chebyshev polynomial at a cosine to the moments. */
  static void addMoments(double cos, double weight, double[] moments) {
    double x = 2 * cos - 1;
    double before = x * weight;
    double term = weight;
    for (int degree = 0; degree < COUNT; degree++) {
      moments[degree] += term;
      double next = 2 * x * term - before;
      before = term;
      term = next;
    }
  }

  static double weight(int node, double[] moments) {
    double sum = moments[0];
    for (int degree = 1; degree < COUNT; degree++) {
      sum += 2 * Math.cos(degree * angle(node)) * moments[degree];
    }
    return sum / COUNT;
  }

  private static double angle(int node) {
    return Math.PI * (node + 0.5) / COUNT;
  }

  private static double[] meanWeights() {
    int steps = 1024;
    var moments = new double[COUNT];
    for (int i = 0; i < steps; i++) {
      addMoments((i + 0.5) / steps, 2 * (i + 0.5) / steps / steps, moments);
    }
    return IntStream.range(0, COUNT).mapToDouble(node -> weight(node, moments)).toArray();
  }
}
