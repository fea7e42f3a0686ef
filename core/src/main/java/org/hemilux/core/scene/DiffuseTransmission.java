package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;

/**
 * Lets the diffuse part scatter to the far side, as paper and leaves do.
 *
 * @param weight the fraction of the diffuse part that transmits, from 0 to 1
 * @param colour what that fraction lets through
 */
public record DiffuseTransmission(double weight, Colour colour) {
  /** The diffuse part only reflects. */
  public static final DiffuseTransmission NONE = new DiffuseTransmission(0, Rgb.WHITE);

  /** Throws IllegalArgumentException if a value is out of range. */
  public DiffuseTransmission {
    Checks.between(0, 1, weight, "diffuse transmission");
    Checks.colour(colour, "diffuse transmission's colour");
  }
}
