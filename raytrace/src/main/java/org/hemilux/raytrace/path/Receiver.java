package org.hemilux.raytrace.path;

import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.raytrace.bsdf.Bsdf;

/** A vertex of a path, as far as it decides how the lamps are sampled. */
final class Receiver {
  final MutableVec3 position = new MutableVec3();

  /** Of unit length, or zero if light counts from every side. */
  final MutableVec3 normal = new MutableVec3();

  /** Whether the eye sees it, directly or by mirrors and glass. */
  boolean seen;

  void set(SurfacePoint point, Bsdf bsdf, boolean isSeen) {
    position.set(point.position);
    normal.set(point.normal);
    if (bsdf.isFrosted()) {
      normal.set(0, 0, 0);
    }
    seen = isSeen;
  }

  void set(Receiver other) {
    position.set(other.position);
    normal.set(other.normal);
    seen = other.seen;
  }
}
