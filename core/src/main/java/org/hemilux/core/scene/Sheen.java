package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;

/**
 * The fibres of cloth, which reflect at grazing angles.
 *
 * @param colour their reflectance, from 0 to 1
 * @param roughness from 0, for a thin rim, to 1, for a soft one
 */
public record Sheen(Colour colour, double roughness) {
  /** No fibres. */
  public static final Sheen NONE = new Sheen(Rgb.BLACK, 0);

  /** Throws IllegalArgumentException if a value is out of range. */
  public Sheen {
    Checks.colour(colour, "sheen");
    Checks.between(0, 1, roughness, "sheen's roughness");
  }
}
