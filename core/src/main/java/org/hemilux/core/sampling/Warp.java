package org.hemilux.core.sampling;

import org.hemilux.core.geometry.MutableVec3;

/** Maps from the unit square to directions and points. Each axis is of unit length. */
public final class Warp {
  private Warp() {}

  /** With the pdf cos θ/π. */
  public static MutableVec3 cosineHemisphere(
      MutableVec3 axis, double u, double v, MutableVec3 out) {
    return out.setAround(axis, Math.sqrt(u), 2 * Math.PI * v);
  }

  /** With the pdf 1/(2π(1 − cosMax)); a cosMax of −1 gives the whole sphere. */
  public static MutableVec3 uniformCone(
      MutableVec3 axis, double cosMax, double u, double v, MutableVec3 out) {
    return out.setAround(axis, 1 - u * (1 - cosMax), 2 * Math.PI * v);
  }

  /** Gives a point of the disc across an axis, with the pdf 1/(π·radius²). */
  public static MutableVec3 uniformDisc(
      MutableVec3 axis, double radius, double u, double v, MutableVec3 out) {
    return out.setAround(axis, 0, 2 * Math.PI * v).scale(radius * Math.sqrt(u));
  }
}
