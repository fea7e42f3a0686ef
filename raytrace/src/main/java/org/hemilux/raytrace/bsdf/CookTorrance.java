package org.hemilux.raytrace.bsdf;

import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.shading.Highlight;

/** f = D·F·G/(4(N·L)(N·V)), as in the local model: a metal, or the coat of a plastic. */
final class CookTorrance extends Gloss {
  private final VisibleNormals facets;
  private final MutableRgb f0 = new MutableRgb();
  private final MutableRgb f90 = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();

  CookTorrance(Frame frame) {
    super(frame);
    facets = new VisibleNormals(frame);
  }

  /** F rises from one reflectance at normal incidence to another at grazing angles. */
  CookTorrance set(MutableRgb headOn, double grazing, double alpha) {
    f0.set(headOn);
    f90.set(grazing);
    facets.alpha = alpha;
    return this;
  }

  @Override
  double reflect(MutableVec3 l, double cos, MutableRgb sum) {
    double cosFacet = h.set(l).add(frame.toEye).normalise().dot(l);
    double masking =
        Highlight.masking(cos, facets.alpha) * Highlight.masking(frame.cos, facets.alpha);
    double shape = facets.distribution(h) * cos / (4 * masking);
    double rise = Fresnel.rise(cosFacet);
    sum.addScaled(f0, shape * (1 - rise)).addScaled(f90, shape * rise);
    return facets.density(h) / (4 * cosFacet);
  }

  @Override
  MutableVec3 draw(double u, double v, MutableVec3 l) {
    return l.setReflection(frame.toEye, facets.sample(u, v, h));
  }
}
