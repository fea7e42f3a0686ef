package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;

/**
 * A metal's complex index of refraction, η + ik.
 *
 * @param eta the real part
 * @param k the extinction coefficient
 */
public record Conductor(Colour eta, Colour k) {
  /** Throws IllegalArgumentException if a value is negative or above 1e18. */
  public Conductor {
    Checks.colour(eta, "a conductor's eta");
    Checks.colour(k, "a conductor's k");
  }
}
