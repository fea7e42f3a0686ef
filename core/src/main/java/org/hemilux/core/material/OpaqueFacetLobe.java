package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/** The highlight of the metal and the plastic together, which have the same facets. */
final class OpaqueFacetLobe extends MicrofacetLobe {
  private final FacetFresnel fresnel;
  private final MutableRgb value = new MutableRgb();

  OpaqueFacetLobe(MicrofacetDistribution facets, FacetFresnel fresnel) {
    super(facets);
    this.fresnel = fresnel;
  }

  @Override
  MutableRgb fresnel(double cos) {
    return fresnel.opaque(cos, value);
  }
}
