package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * A part of a BSDF that spreads light over a range of directions. It has been set to one point and
 * one direction V to the eye; L is the unit direction to the light.
 */
interface Lobe {
  /** Adds f·|N·L| to a sum, and returns the pdf per steradian with which L is sampled. */
  double evaluate(MutableVec3 l, MutableRgb sum);

  /** Maps a point of the unit cube to L, and tells whether that worked. Few lobes need w. */
  boolean sample(double u, double v, double w, MutableVec3 l);
}
