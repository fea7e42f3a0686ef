package org.hemilux.core.material;

import org.hemilux.core.geometry.MutableVec3;

/** The unit normal N and the unit direction V to the eye, for the glossy lobes of a point. */
final class ShadingFrame {
  final MutableVec3 normal = new MutableVec3();
  final MutableVec3 toEye = new MutableVec3();

  /** R: the mirror image of V. */
  final MutableVec3 mirrored = new MutableVec3();

  /** The axes of the microfacets' roughness, which {@link #orient} sets. */
  final MutableVec3 tangent = new MutableVec3();

  final MutableVec3 bitangent = new MutableVec3();

  /** N·V, above 0. */
  double cos;

  /** Takes the shading normal, turned if need be until R lies above the true surface. */
  void set(ShadingPoint point) {
    set(point, point.normal);
  }

  /** As above, for a layer with a normal of its own. */
  void set(ShadingPoint point, MutableVec3 shadingNormal) {
    toEye.set(point.toEye);
    normal.set(shadingNormal);
    if (mirrored.setReflection(toEye, normal).dot(point.faceNormal) < 0) {
      point.keepToSide(mirrored, 1);
      normal.set(mirrored).add(toEye).normalise();
    }
    cos = Math.max(normal.dot(toEye), 1e-9);
  }

  /** Takes a normal as it is, as the local model does. */
  void setUnturned(MutableVec3 eye, MutableVec3 shadingNormal) {
    cos = Math.max(normal.set(shadingNormal).dot(toEye.set(eye)), 1e-9);
  }

  /** Lays the tangent along the stretch of a point's highlight. */
  void orient(ShadingPoint point) {
    ExtendedParameters values = point.extended();
    if (values.anisotropy > 0) {
      tangent
          .set(values.tangent)
          .scale(values.stretchX)
          .addScaled(values.bitangent, values.stretchY);
      if (tangent.addScaled(normal, -tangent.dot(normal)).shrinkToUnit() > 1e-6) {
        bitangent.set(normal).cross(tangent);
        return;
      }
    }
    orient();
  }

  /** Lays the tangent anywhere. */
  void orient() {
    bitangent.set(normal).cross(tangent.setAround(normal, 0, 0));
  }
}
