package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/** f = D·F·G/(4(N·L)(N·V)), as in the local model: a metal, or the coat of a plastic. */
final class CookTorranceLobe extends GlossyLobe {
  private final GgxDistribution microfacets;
  private final MutableRgb f0 = new MutableRgb();
  private final MutableRgb f90 = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();

  CookTorranceLobe(ShadingFrame frame) {
    super(frame);
    microfacets = new GgxDistribution(frame);
  }

  /** F rises from one reflectance at normal incidence to another at grazing angles. */
  CookTorranceLobe set(MutableRgb headOn, double grazing, double alpha) {
    f0.set(headOn);
    f90.set(grazing);
    microfacets.alpha = alpha;
    return this;
  }

  @Override
  double reflect(MutableVec3 l, double cos, MutableRgb sum) {
    double cosFacet = h.set(l).add(frame.toEye).normalise().dot(l);
    double masking =
        Highlight.masking(cos, microfacets.alpha) * Highlight.masking(frame.cos, microfacets.alpha);
    double shape = microfacets.distribution(h) * cos / (4 * masking);
    double schlickWeight = Fresnel.schlickWeight(cosFacet);
    sum.addScaled(f0, shape * (1 - schlickWeight)).addScaled(f90, shape * schlickWeight);
    return microfacets.pdf(h) / (4 * cosFacet);
  }

  @Override
  MutableVec3 draw(double u, double v, MutableVec3 l) {
    return l.setReflection(frame.toEye, microfacets.sample(u, v, h));
  }
}
