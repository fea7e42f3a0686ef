package org.hemilux.core.sampling;

/** Chooses an index in proportion to its weight, by inverting the CDF. */
public final class DiscreteDistribution {
  private final double[] cdf;

  /** Takes weights of 0 or more. */
  public DiscreteDistribution(double[] weights) {
    cdf = new double[weights.length + 1];
    for (int i = 0; i < weights.length; i++) {
      cdf[i + 1] = cdf[i] + weights[i];
    }
  }

  public double total() {
    return cdf[cdf.length - 1];
  }

  /** Maps u in [0, 1) to an index. The total must be above 0. */
  public int sample(double u) {
    double target = u * total();
    int low = 0;
    for (int high = cdf.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (cdf[middle] <= target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns what is left of the u that chose an index: again uniform, and as well stratified. */
  public double remap(double u, int index) {
    return Math.min((u * total() - cdf[index]) / weight(index), 0.999_999);
  }

  public double pmf(int index) {
    return weight(index) / total();
  }

  private double weight(int index) {
    return cdf[index + 1] - cdf[index];
  }
}
