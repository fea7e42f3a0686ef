package org.hemilux.core.geometry;

/** The points origin + t·direction for t between tMin and tMax, both excluded. */
public final class Ray {
  public final MutableVec3 origin = new MutableVec3();

  /** Of unit length. */
  public final MutableVec3 direction = new MutableVec3();

  public double tMin;

  /** A closest-hit query shortens this to the distance of the hit. */
  public double tMax = Double.POSITIVE_INFINITY;

  /** The ray stands for a cone that is width + t·spread wide, over which textures are averaged. */
  public double width;

  public double spread;

  /** Makes the ray endless again. */
  public Ray unbounded() {
    tMin = 0;
    tMax = Double.POSITIVE_INFINITY;
    return this;
  }

  public MutableVec3 pointAt(double t, MutableVec3 out) {
    return out.set(origin).addScaled(direction, t);
  }
}
