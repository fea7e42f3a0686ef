package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * Facets that each reflect and refract like smooth glass. A sheet does not bend light: what passes
 * it is the mirror image of what it would reflect.
 *
 * <p>Parameters: kt, the filter colour, and the relative index η. See Walter et al., "Microfacet
 * Models for Refraction through Rough Surfaces", EGSR 2007.
 */
final class RoughDielectricLobe implements Lobe {
  private final ShadingFrame frame;
  private final MicrofacetDistribution facets;
  private final FacetFresnel fresnel;
  private final MutableRgb filter = new MutableRgb();
  private final MutableRgb value = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();
  private double kt;
  private double eta;
  private boolean thin;

  RoughDielectricLobe(MicrofacetDistribution facets, FacetFresnel fresnel) {
    frame = facets.frame;
    this.facets = facets;
    this.fresnel = fresnel;
  }

  RoughDielectricLobe set(double weight, MutableRgb tint, double relativeIndex, boolean sheet) {
    kt = weight;
    filter.set(tint);
    eta = relativeIndex;
    thin = sheet;
    return this;
  }

  /** Facets are drawn as they scatter, so f·|N·L| is the pdf of a facet times F and G2/G1(V). */
  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = frame.normal.dot(l);
    double pdf = cos > 0 || thin ? mirroredPdf(l, cos) : refractedPdf(l);
    if (!(pdf > 0) || cos == 0) {
      return 0;
    }
    double reflection = probabilityOfReflection();
    if (cos < 0) {
      fresnel.complement(value).multiply(filter);
    }
    sum.addScaled(value, kt * pdf * facets.shadowing(l, Math.abs(cos)));
    return pdf * (cos > 0 ? reflection : 1 - reflection);
  }

  /** Leaves F of the facet H in {@code value}. */
  private double probabilityOfReflection() {
    fresnel.glass(h.dot(frame.toEye), eta, value);
    return (value.r + value.g + value.b) / 3;
  }

  private double mirroredPdf(MutableVec3 l, double cos) {
    return facets.reflectionPdf(
        h.set(l).addScaled(frame.normal, Math.abs(cos) - cos).add(frame.toEye).normalise());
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
    return facets.pdf(h) * eta * eta * -beyond / (gap * gap);
  }

  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    facets.sample(u, v, h);
    boolean reflects = w < probabilityOfReflection();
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
