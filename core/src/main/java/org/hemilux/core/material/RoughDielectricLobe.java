package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * GGX facets that each reflect and refract like smooth glass. A sheet does not bend light: what
 * passes it is the mirror image of what it would reflect. See Walter et al., "Microfacet Models for
 * Refraction through Rough Surfaces", EGSR 2007.
 */
final class RoughDielectricLobe implements Lobe {
  private final ShadingFrame frame;
  private final GgxDistribution microfacets;
  private final MutableRgb reflected = new MutableRgb();
  private final MutableRgb transmitted = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();
  private double eta;
  private boolean thin;

  RoughDielectricLobe(ShadingFrame frame) {
    this.frame = frame;
    microfacets = new GgxDistribution(frame);
  }

  RoughDielectricLobe set(
      double kt, MutableRgb filter, double relativeIndex, boolean thin, double alpha) {
    reflected.set(kt);
    transmitted.set(filter).scale(kt);
    eta = relativeIndex;
    this.thin = thin;
    microfacets.alpha = alpha;
    return this;
  }

  /** Facets are drawn exactly as they scatter, so f·|N·L| is the pdf times G1(L). */
  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = frame.normal.dot(l);
    double pdf = cos > 0 || thin ? mirroredPdf(l, cos) : refractedPdf(l);
    sum.addScaled(cos > 0 ? reflected : transmitted, pdf * microfacets.g1(Math.abs(cos)));
    return pdf;
  }

  private double mirroredPdf(MutableVec3 l, double cos) {
    h.set(l).addScaled(frame.normal, Math.abs(cos) - cos).add(frame.toEye).normalise();
    double cosFacet = h.dot(frame.toEye);
    double f = Fresnel.reflectance(cosFacet, eta);
    return (cos > 0 ? f : 1 - f) * microfacets.pdf(h) / (4 * cosFacet);
  }

  private double refractedPdf(MutableVec3 l) {
    h.set(frame.toEye).addScaled(l, eta).normalise();
    if (h.dot(frame.normal) < 0) {
      h.negate();
    }
    double before = h.dot(frame.toEye);
    double beyond = h.dot(l);
    if (before <= 0 || beyond >= 0) {
      return 0;
    }
    double gap = before + eta * beyond;
    return (1 - Fresnel.reflectance(before, eta))
        * microfacets.pdf(h)
        * eta
        * eta
        * -beyond
        / (gap * gap);
  }

  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    boolean reflects = w < Fresnel.reflectance(microfacets.sample(u, v, h).dot(frame.toEye), eta);
    if (!reflects && !thin) {
      return Fresnel.refract(frame.toEye, h, eta, l).dot(frame.normal) < 0;
    }
    double cos = l.setReflection(frame.toEye, h).dot(frame.normal);
    if (!reflects) {
      l.addScaled(frame.normal, -2 * cos);
    }
    return cos > 0;
  }
}
