package org.hemilux.core.math;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  /** The origin. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The unit vector (1, 0, 0). */
  public static final Vec3 X = new Vec3(1, 0, 0);

  /** The unit vector (0, 1, 0), which is up for a camera by default. */
  public static final Vec3 Y = new Vec3(0, 1, 0);

  /** The unit vector (0, 0, 1). */
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** Returns this + v. */
  public Vec3 plus(Vec3 v) {
    return new Vec3(x + v.x, y + v.y, z + v.z);
  }

  /** Returns this − v, which leads from v to this point. */
  public Vec3 minus(Vec3 v) {
    return new Vec3(x - v.x, y - v.y, z - v.z);
  }

  /** Returns s·this. */
  public Vec3 times(double s) {
    return new Vec3(x * s, y * s, z * s);
  }

  /** Returns the scalar product: for unit vectors, the cosine of the angle between them. */
  public double dot(Vec3 v) {
    return x * v.x + y * v.y + z * v.z;
  }

  /** Returns this × v, by the right-hand rule: X × Y = Z. */
  public Vec3 cross(Vec3 v) {
    return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns this direction at unit length; zero stays zero. */
  public Vec3 normalised() {
    double length = length();
    return length > 0 ? new Vec3(x / length, y / length, z / length) : ZERO;
  }

  /** Returns some unit vector at right angles to this one. */
  public Vec3 perpendicular() {
    return cross(Math.abs(x) < Math.abs(y) ? X : Y).normalised();
  }

  /** Returns x, y or z for axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** Tells whether no component is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }
}
