package org.hemilux.core.scene;

import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;

/**
 * A homogeneous participating medium, such as tea, milk or fog.
 *
 * @param absorption σa, per unit length
 * @param scattering σs, per unit length
 * @param asymmetry g of the Henyey-Greenstein phase function, the mean cosine of scattering, from
 *     −0.999 (backwards) to 0.999 (forwards)
 */
public record Volume(Colour absorption, Colour scattering, double asymmetry) {
  /** Neither absorbs nor scatters. */
  public static final Volume VACUUM = new Volume(Rgb.BLACK, Rgb.BLACK, 0);

  /** Throws IllegalArgumentException if a value is out of range. */
  public Volume {
    Checks.colour(absorption, "absorption");
    Checks.colour(scattering, "scattering");
    Checks.between(-0.999, 0.999, asymmetry, "asymmetry");
  }
}
