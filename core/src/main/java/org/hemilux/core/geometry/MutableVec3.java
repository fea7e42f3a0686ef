package org.hemilux.core.geometry;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** A point or direction that changes in place. Every change returns {@code this}. */
public final class MutableVec3 {
  public double x;
  public double y;
  public double z;

  public MutableVec3 set(double x, double y, double z) {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  public MutableVec3 set(MutableVec3 v) {
    return set(v.x, v.y, v.z);
  }

  public MutableVec3 set(Vec3 v) {
    return set(v.x(), v.y(), v.z());
  }

  public MutableVec3 set(float[] triples, int index) {
    return set(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
  }

  public MutableVec3 add(MutableVec3 v) {
    return set(x + v.x, y + v.y, z + v.z);
  }

  public MutableVec3 subtract(MutableVec3 v) {
    return set(x - v.x, y - v.y, z - v.z);
  }

  public MutableVec3 subtract(Vec3 v) {
    return set(x - v.x(), y - v.y(), z - v.z());
  }

  public MutableVec3 addScaled(MutableVec3 v, double s) {
    return set(x + s * v.x, y + s * v.y, z + s * v.z);
  }

  public MutableVec3 addScaled(Vec3 v, double s) {
    return set(x + s * v.x(), y + s * v.y(), z + s * v.z());
  }

  public MutableVec3 scale(double s) {
    return set(x * s, y * s, z * s);
  }

  public MutableVec3 negate() {
    return set(-x, -y, -z);
  }

  public MutableVec3 cross(MutableVec3 v) {
    return set(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  /** Transforms this as a direction. */
  public MutableVec3 turn(Transform t) {
    double a = x;
    double b = y;
    double c = z;
    return set(t.xAxis()).scale(a).addScaled(t.yAxis(), b).addScaled(t.zAxis(), c);
  }

  /** Transforms this as a point. */
  public MutableVec3 move(Transform t) {
    return turn(t).addScaled(t.offset(), 1);
  }

  /** Scales to unit length; zero stays zero. */
  public MutableVec3 normalise() {
    shrinkToUnit();
    return this;
  }

  /** As above, and returns the length that it had. */
  public double shrinkToUnit() {
    double length = length();
    if (length > 0) {
      scale(1 / length);
    }
    return length;
  }

  /** Becomes 2(N·V)N − V, the mirror image of V about the unit normal N. */
  public MutableVec3 setReflection(MutableVec3 v, MutableVec3 n) {
    double twice = 2 * n.dot(v);
    return set(twice * n.x - v.x, twice * n.y - v.y, twice * n.z - v.z);
  }

  /**
   * Becomes the direction at an angle to a unit axis and an azimuth around it. The basis is that of
   * Duff et al., "Building an Orthonormal Basis, Revisited", JCGT 2017.
   */
  public MutableVec3 setAround(MutableVec3 axis, double cosTheta, double azimuth) {
    double nx = axis.x;
    double ny = axis.y;
    double nz = axis.z;
    double sinTheta = Math.sqrt(Math.max(0, 1 - cosTheta * cosTheta));
    SinCos.pointAt(azimuth, this);
    double s = sinTheta * x;
    double t = sinTheta * y;
    double sign = Math.copySign(1, nz);
    double a = -1 / (sign + nz);
    double b = nx * ny * a;
    return set(
        s * (1 + sign * nx * nx * a) + t * b + cosTheta * nx,
        s * sign * b + t * (sign + ny * ny * a) + cosTheta * ny,
        -s * sign * nx - t * ny + cosTheta * nz);
  }

  public double dot(MutableVec3 v) {
    return x * v.x + y * v.y + z * v.z;
  }

  public double dot(Vec3 v) {
    return x * v.x() + y * v.y() + z * v.z();
  }

  public double distanceSquared(double toX, double toY, double toZ) {
    return (toX - x) * (toX - x) + (toY - y) * (toY - y) + (toZ - z) * (toZ - z);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns |x| + |y| + |z|, which scales the rounding error of a point. */
  public double magnitude() {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }

  public Vec3 toVec3() {
    return new Vec3(x, y, z);
  }
}
