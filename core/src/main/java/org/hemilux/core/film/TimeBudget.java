package org.hemilux.core.film;

import java.util.function.DoubleSupplier;

/**
 * The time that a picture may take.
 *
 * @param elapsed gives the seconds that are spent so far
 */
public record TimeBudget(double seconds, DoubleSupplier elapsed) {
  public static final TimeBudget NONE = new TimeBudget(Double.POSITIVE_INFINITY, () -> 0);

  /** A budget is kept to within this fraction. */
  static final double TOLERANCE = 0.1;

  boolean isLimited() {
    return Double.isFinite(seconds);
  }

  double left() {
    return seconds - elapsed.getAsDouble();
  }

  double spentFraction() {
    return elapsed.getAsDouble() / seconds;
  }
}
