package org.hemilux.core.scene;

/**
 * A clear varnish of index 1.5 over the whole material.
 *
 * @param weight the fraction of the surface that it covers, from 0 to 1
 * @param roughness √α of its GGX facets, from 0 to 1
 * @param bumpScale the strength of its own normal map
 */
public record Clearcoat(double weight, double roughness, double bumpScale) {
  /** No varnish. */
  public static final Clearcoat NONE = new Clearcoat(0, 0, 1);

  /** Throws IllegalArgumentException if a value is out of range. */
  public Clearcoat {
    Checks.between(0, 1, weight, "clearcoat");
    Checks.between(0, 1, roughness, "clearcoat's roughness");
    Checks.between(-1e6, 1e6, bumpScale, "clearcoat's bump scale");
  }
}
