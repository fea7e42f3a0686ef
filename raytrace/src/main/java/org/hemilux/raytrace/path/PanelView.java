package org.hemilux.raytrace.path;

import org.hemilux.core.light.Emitter;
import org.hemilux.core.sampling.SphericalTriangle;
import org.hemilux.core.scratch.MutableVec3;

/** The directions in which a panel is seen from nearby. Each thread needs its own. */
final class PanelView {
  private final SphericalTriangle first = new SphericalTriangle();
  private final SphericalTriangle second = new SphericalTriangle();
  private final MutableVec3 toA = new MutableVec3();
  private final MutableVec3 toB = new MutableVec3();
  private final MutableVec3 toC = new MutableVec3();

  /** The share of the samples that go to the first triangle. */
  private double share;

  void set(Panel panel, MutableVec3 point) {
    look(panel.first, point, first);
    share = 1;
    if (panel.second != null) {
      look(panel.second, point, second);
      double size = first.roughSolidAngle();
      share = size / (size + second.roughSolidAngle());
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
    return u < share;
  }

  /** Maps a point of the unit square to a direction, and returns its density. */
  double sample(double u, double v, MutableVec3 out) {
    return isInFirst(u)
        ? share * first.sample(u / share, v, out)
        : (1 - share) * second.sample((1 - u) / (1 - share), v, out);
  }

  /** Returns the density of a direction that leads to the first triangle, or to the second. */
  double density(boolean inFirst, MutableVec3 direction) {
    return inFirst ? share * first.density(direction) : (1 - share) * second.density(direction);
  }
}
