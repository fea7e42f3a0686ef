package org.hemilux.core.scene;

/**
 * A thin film on the microfacets, which colours their reflection by interference.
 *
 * @param weight the fraction of the surface that it covers, from 0 to 1
 * @param ior its index of refraction, from 1 to 100
 * @param thickness in nanometres; under a texture, where that is 1
 * @param minThickness in nanometres, where the texture is 0
 */
public record Iridescence(double weight, double ior, double thickness, double minThickness) {
  /** No film. The other values are glTF's defaults. */
  public static final Iridescence NONE = new Iridescence(0, 1.3, 400, 100);

  /** Throws IllegalArgumentException if a value is out of range. */
  public Iridescence {
    Checks.between(0, 1, weight, "iridescence");
    Checks.between(1, 100, ior, "iridescence's ior");
    Checks.notNegative(thickness, "iridescence's thickness");
    Checks.notNegative(minThickness, "iridescence's least thickness");
  }
}
