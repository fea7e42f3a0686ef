package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.SinCos;

/** f = kd/π. */
final class LambertLobe implements Lobe {
  private final MutableRgb kd = new MutableRgb();
  private MutableVec3 normal = new MutableVec3();

  LambertLobe set(MutableRgb reflectance, MutableVec3 n) {
    kd.set(reflectance);
    normal = n;
    return this;
  }

  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = normal.dot(l);
    if (cos <= 0) {
      return 0;
    }
    double pdf = cos * (1 / Math.PI);
    sum.addScaled(kd, pdf);
    return pdf;
  }

  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    sampleCosine(normal, u, v, l);
    return true;
  }

  /**
   * Adds a point of the unit sphere to the normal. Unlike a map that turns with the surface, this
   * sends the same u and v towards the same side of a room from anywhere, so later bounces stay
   * partly stratified.
   */
  static MutableVec3 sampleCosine(MutableVec3 normal, double u, double v, MutableVec3 l) {
    double radius = 2 * Math.sqrt(u * (1 - u));
    SinCos.pointAt(2 * Math.PI * v, l);
    return l.set(radius * l.x, 2 * u - 1, radius * l.y).add(normal).normalise();
  }
}
