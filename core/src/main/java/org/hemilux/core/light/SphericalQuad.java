package org.hemilux.core.light;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SphericalTriangle;

/** The directions in which a planar light is seen from nearby. Each thread needs its own. */
final class SphericalQuad {
  private final SphericalTriangle first = new SphericalTriangle();
  private final SphericalTriangle second = new SphericalTriangle();
  private final MutableVec3 toA = new MutableVec3();
  private final MutableVec3 toB = new MutableVec3();
  private final MutableVec3 toC = new MutableVec3();

  /** The fraction of the samples that go to the first triangle. */
  private double fraction;

  void set(PlanarLight light, MutableVec3 point) {
    look(light.first, point, first);
    fraction = 1;
    if (light.second != null) {
      look(light.second, point, second);
      double size = first.roughSolidAngle();
      fraction = size / (size + second.roughSolidAngle());
    }
  }

  private void look(Emitter.Triangle face, MutableVec3 point, SphericalTriangle out) {
    out.set(
        toA.set(face.a()).subtract(point).normalise(),
        toB.set(face.b()).subtract(point).normalise(),
        toC.set(face.c()).subtract(point).normalise());
  }

  /** Tells whether {@link #sample} maps a point to the first triangle. */
  boolean isInFirst(double u) {
    return u < fraction;
  }

  /** Maps a point of the unit square to a direction, and returns its pdf. */
  double sample(double u, double v, MutableVec3 out) {
    return isInFirst(u)
        ? fraction * first.sample(u / fraction, v, out)
        : (1 - fraction) * second.sample((1 - u) / (1 - fraction), v, out);
  }

  /** Returns the pdf of a direction that leads to the first triangle, or to the second. */
  double pdf(boolean inFirst, MutableVec3 direction) {
    return inFirst ? fraction * first.pdf(direction) : (1 - fraction) * second.pdf(direction);
  }
}
