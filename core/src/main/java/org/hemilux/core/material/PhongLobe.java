package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * f = ks·(n + 2)/(2π)·(R·L)^n, which reflects ks at normal incidence and less elsewhere. See
 * Lafortune and Willems, "Using the Modified Phong Reflectance Model for Physically Based
 * Rendering", 1994.
 */
final class PhongLobe extends GlossyLobe {
  private final MutableRgb ks = new MutableRgb();
  private double n;

  PhongLobe(ShadingFrame frame) {
    super(frame);
  }

  PhongLobe set(MutableRgb reflectance, double exponent) {
    ks.set(reflectance);
    n = exponent;
    return this;
  }

  @Override
  double reflect(MutableVec3 l, double cos, MutableRgb sum) {
    double shape = Highlight.power(frame.mirrored.dot(l), n) / (2 * Math.PI);
    sum.addScaled(ks, (n + 2) * shape * cos);
    return (n + 1) * shape;
  }

  @Override
  MutableVec3 draw(double u, double v, MutableVec3 l) {
    return l.setAround(frame.mirrored, Math.pow(u, 1 / (n + 1)), 2 * Math.PI * v);
  }
}
