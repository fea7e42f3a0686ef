package org.hemilux.core.material;

import org.hemilux.core.geometry.MutableVec3;

/** The unit normal N and the unit direction V to the eye, for the glossy lobes of a point. */
final class ShadingFrame {
  final MutableVec3 normal = new MutableVec3();
  final MutableVec3 toEye = new MutableVec3();

  /** R: the mirror image of V. */
  final MutableVec3 mirrored = new MutableVec3();

  /** N·V, above 0. */
  double cos;

  /** Takes the shading normal, turned if need be until R lies above the true surface. */
  void set(ShadingPoint point) {
    toEye.set(point.toEye);
    normal.set(point.normal);
    if (mirrored.setReflection(toEye, normal).dot(point.faceNormal) < 0) {
      point.keepToSide(mirrored, 1);
      normal.set(mirrored).add(toEye).normalise();
    }
    cos = Math.max(normal.dot(toEye), 1e-9);
  }
}
