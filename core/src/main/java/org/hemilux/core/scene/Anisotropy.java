package org.hemilux.core.scene;

/**
 * Stretches the highlight of microfacets, as on brushed metal.
 *
 * @param strength from 0 to 1: along the stretch, α becomes α + (1 − α)·strength²
 * @param rotation of the stretch in degrees, counter-clockwise from the tangent, along which u
 *     grows
 */
public record Anisotropy(double strength, double rotation) {
  /** The same roughness in every direction. */
  public static final Anisotropy NONE = new Anisotropy(0, 0);

  /** Throws IllegalArgumentException if a value is out of range. */
  public Anisotropy {
    Checks.between(0, 1, strength, "anisotropy");
    Checks.require(Double.isFinite(rotation), "anisotropy's rotation must be finite");
  }
}
