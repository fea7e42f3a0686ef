package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * f = ks·(n + 2)(n + 4)/(8π(2^(−n/2) + n))·(N·H)^n, which reflects ks at normal incidence and less
 * elsewhere. The popular factor (n + 8)/(8π) would gain up to 7 %.
 */
final class BlinnLobe extends GlossyLobe {
  private final MutableRgb peak = new MutableRgb();
  private final MutableVec3 h = new MutableVec3();
  private double n;

  BlinnLobe(ShadingFrame frame) {
    super(frame);
  }

  BlinnLobe set(MutableRgb ks, double exponent) {
    n = exponent;
    peak.set(ks).scale((n + 2) * (n + 4) / (8 * Math.PI * (Math.pow(2, -n / 2) + n)));
    return this;
  }

  @Override
  double reflect(MutableVec3 l, double cos, MutableRgb sum) {
    double shape = Highlight.power(h.set(l).add(frame.toEye).normalise().dot(frame.normal), n);
    sum.addScaled(peak, shape * cos);
    return (n + 1) * shape / (8 * Math.PI * h.dot(l));
  }

  @Override
  MutableVec3 draw(double u, double v, MutableVec3 l) {
    h.setAround(frame.normal, Math.pow(u, 1 / (n + 1)), 2 * Math.PI * v);
    return l.setReflection(frame.toEye, h);
  }
}
