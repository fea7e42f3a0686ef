package org.hemilux.core.raster.shadow;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;

/**
 * A point or a direction from which hard shadows are cast.
 *
 * @param place the position or, if distant, the unit direction to the source
 * @param light the index of its punctual light, or of the group that it is a sample of
 * @param power of a sample, for its weight within the group
 * @param facing the normal of the light that a sample lies on, or zero
 */
record Source(Vec3 place, boolean distant, int light, Rgb power, Vec3 facing) {
  /** The floor on both cosines, so that a light on a point's horizon still has some weight. */
  private static final double LEAST_COSINE = 1e-4;

  /** Gives the vector from a point to the source; of unit length only if that is distant. */
  MutableVec3 from(MutableVec3 point, MutableVec3 out) {
    return distant ? out.set(place) : out.set(place).subtract(point);
  }

  /** Returns the factor on the power for the irradiance of a point with a unit normal. */
  double weight(MutableVec3 point, MutableVec3 normal, MutableVec3 scratch) {
    double square = from(point, scratch).dot(scratch);
    double arriving = Math.max(scratch.normalise().dot(normal), LEAST_COSINE);
    return distant
        ? arriving
        : arriving * Math.max(-scratch.dot(facing), LEAST_COSINE) / Math.max(square, 1e-60);
  }
}
