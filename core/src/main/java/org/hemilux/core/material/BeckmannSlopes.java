package org.hemilux.core.material;

/**
 * The slopes of Beckmann facets of α = 1 that a direction sees. See Jakob, "An Improved Visible
 * Normal Sampling Routine for the Beckmann Distribution", 2014.
 */
final class BeckmannSlopes {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  private BeckmannSlopes() {}

  /** Returns the area that the facets turn to a direction with this cosine and stretched sine. */
  static double projectedArea(double cos, double sin) {
    return cos >= ErrorFunction.RANGE * sin ? cos : below(cos / sin, cos, sin);
  }

  /** Maps u to a slope x towards the direction, whose pdf goes as (cos − x·sin)·exp(−x²). */
  static double sample(double u, double cos, double sin) {
    double low = -ErrorFunction.RANGE;
    double high = Math.min(ErrorFunction.RANGE, cos / sin);
    double wanted = u * below(high, cos, sin);
    double x = Math.min(0, high - 0.7);
    for (int i = 0; i < 40; i++) { // Newton's method, which bisection keeps within its bracket
      double excess = below(x, cos, sin) - wanted;
      if (Math.abs(excess) < 1e-8) {
        break;
      }
      if (excess > 0) {
        high = x;
      } else {
        low = x;
      }
      x -= excess * ROOT_PI / ((cos - x * sin) * Math.exp(-x * x));
      x = x > low && x < high ? x : (low + high) / 2;
    }
    return x;
  }

  /** Returns the projected area of the facets whose slope is below x. */
  private static double below(double x, double cos, double sin) {
    return (cos * (1 + ErrorFunction.of(x)) + sin * Math.exp(-x * x) / ROOT_PI) / 2;
  }
}
