package org.hemilux.core.scene;

/**
 * How a point light fades with distance: f_att = 1/(c0 + c1·d + c2·d²).
 *
 * @param capped whether f_att is held to at most 1
 * @param range the distance beyond which the light is dark; may be infinite
 */
public record Attenuation(double c0, double c1, double c2, boolean capped, double range) {
  /** f_att = 1 at any distance, as for a classic light. */
  public static final Attenuation NONE = new Attenuation(1, 0, 0, false, Double.POSITIVE_INFINITY);

  /** f_att = 1/d², without a cap or a range: the physical law. */
  public static final Attenuation INVERSE_SQUARE =
      new Attenuation(0, 0, 1, false, Double.POSITIVE_INFINITY);

  /**
   * Throws IllegalArgumentException if a value is negative, or unless c0 + c1 + c2 is finite and
   * above 0.
   */
  public Attenuation {
    Checks.notNegative(Math.min(c0, Math.min(c1, c2)), "an attenuation coefficient");
    Checks.positive(c0 + c1 + c2, "the sum of the attenuation coefficients");
    Checks.require(range >= 0, "a light's range must be at least 0");
  }

  /** Returns f_att at a distance in scene units, which is 0 beyond the range. */
  public double at(double d) {
    double factor = d > range ? 0 : 1 / (c0 + c1 * d + c2 * d * d);
    return capped ? Math.min(factor, 1) : factor;
  }
}
