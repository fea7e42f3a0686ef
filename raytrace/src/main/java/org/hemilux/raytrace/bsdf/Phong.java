package org.hemilux.raytrace.bsdf;

import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shading.Highlight;

/**
 * f = ks·(n + 2)/(2π)·(R·L)^n, which reflects ks at normal incidence and less elsewhere. See
 * Lafortune and Willems, "Using the Modified Phong Reflectance Model for Physically Based
 * Rendering", 1994.
 */
final class Phong extends Gloss {
  private final MutableRgb ks = new MutableRgb();
  private double n;

  Phong(Frame frame) {
    super(frame);
  }

  Phong set(MutableRgb reflectance, double exponent) {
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
