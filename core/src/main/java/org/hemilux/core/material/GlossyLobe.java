package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/** A lobe that reflects around the mirror direction, and is cut off at the horizon. */
abstract class GlossyLobe implements Lobe {
  final ShadingFrame frame;

  GlossyLobe(ShadingFrame frame) {
    this.frame = frame;
  }

  /** As {@link #evaluate}, for an L above the horizon, with N·L as {@code cos}. */
  abstract double reflect(MutableVec3 l, double cos, MutableRgb sum);

  /** Maps a point of the unit square to L, which may lie below the horizon, and returns it. */
  abstract MutableVec3 draw(double u, double v, MutableVec3 l);

  @Override
  public final double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = frame.normal.dot(l);
    return cos <= 0 ? 0 : reflect(l, cos, sum);
  }

  @Override
  public final boolean sample(double u, double v, double w, MutableVec3 l) {
    return draw(u, v, l).dot(frame.normal) > 0;
  }
}
