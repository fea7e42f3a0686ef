package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * f = D·F·G2/(4(N·L)(N·V)): light that one facet of a metal, a plastic or a coat reflects. A
 * subclass gives F, and a {@link MicrofacetDistribution} the rest. See Cook and Torrance, "A
 * Reflectance Model for Computer Graphics", 1982.
 */
abstract class MicrofacetLobe extends GlossyLobe {
  private final MicrofacetDistribution facets;
  private final MutableVec3 h = new MutableVec3();

  MicrofacetLobe(MicrofacetDistribution facets) {
    super(facets.frame);
    this.facets = facets;
  }

  /** Returns F at V·H, which is valid until the next call. */
  abstract MutableRgb fresnel(double cos);

  @Override
  final double reflect(MutableVec3 l, double cos, MutableRgb sum) {
    double pdf = facets.reflectionPdf(h.set(l).add(frame.toEye).normalise());
    sum.addScaled(fresnel(h.dot(l)), pdf * facets.shadowing(l, cos));
    return pdf;
  }

  @Override
  final MutableVec3 draw(double u, double v, MutableVec3 l) {
    return l.setReflection(frame.toEye, facets.sample(u, v, h));
  }
}
