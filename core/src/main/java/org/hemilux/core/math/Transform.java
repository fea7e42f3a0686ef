package org.hemilux.core.math;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** An affine map, given by the images of the three axes and of the origin. */
public record Transform(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 offset) {
  /** Leaves every point where it is. */
  public static final Transform IDENTITY = translation(Vec3.ZERO);

  /** Moves points by an offset, and leaves directions as they are. */
  public static Transform translation(Vec3 offset) {
    return new Transform(Vec3.X, Vec3.Y, Vec3.Z, offset);
  }

  /** Scales about the origin, equally along all axes. */
  public static Transform scaling(double factor) {
    return scaling(new Vec3(factor, factor, factor));
  }

  /** Scales about the origin by a factor for each axis; a negative one mirrors. */
  public static Transform scaling(Vec3 factors) {
    return new Transform(
        Vec3.X.times(factors.x()), Vec3.Y.times(factors.y()), Vec3.Z.times(factors.z()), Vec3.ZERO);
  }

  /** Turns counter-clockwise, as seen from the tip of the axis. */
  public static Transform rotation(Vec3 axis, double degrees) {
    Vec3 k = axis.normalised();
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    UnaryOperator<Vec3> rodrigues =
        v -> v.times(cos).plus(k.cross(v).times(sin)).plus(k.times(k.dot(v) * (1 - cos)));
    return new Transform(
        rodrigues.apply(Vec3.X), rodrigues.apply(Vec3.Y), rodrigues.apply(Vec3.Z), Vec3.ZERO);
  }

  /** Returns the map that applies this one first and {@code next} after it. */
  public Transform then(Transform next) {
    return new Transform(
        next.direction(xAxis), next.direction(yAxis), next.direction(zAxis), next.point(offset));
  }

  /** Maps a point, offset included. */
  public Vec3 point(Vec3 p) {
    return direction(p).plus(offset);
  }

  /** Maps a vector without the offset, and does not normalise it. See also {@link #forNormals}. */
  public Vec3 direction(Vec3 v) {
    return xAxis.times(v.x()).plus(yAxis.times(v.y())).plus(zAxis.times(v.z()));
  }

  /** Returns the map for normals: the inverse transpose, up to a positive factor. */
  public Transform forNormals() {
    double sign = determinant() < 0 ? -1 : 1;
    return new Transform(
        yAxis.cross(zAxis).times(sign),
        zAxis.cross(xAxis).times(sign),
        xAxis.cross(yAxis).times(sign),
        Vec3.ZERO);
  }

  /** Returns the map that undoes this one; for one that flattens space, a map to the origin. */
  public Transform inverse() {
    Transform rows = forNormals();
    double scale = determinant() == 0 ? 0 : 1 / Math.abs(determinant());
    IntFunction<Vec3> column =
        i -> new Vec3(rows.xAxis.get(i), rows.yAxis.get(i), rows.zAxis.get(i)).times(scale);
    return translation(offset.times(-1))
        .then(new Transform(column.apply(0), column.apply(1), column.apply(2), Vec3.ZERO));
  }

  /** Returns the factor on volumes, which is negative for a mirroring map. */
  public double determinant() {
    return xAxis.cross(yAxis).dot(zAxis);
  }

  /** Tells whether the map keeps angles, so that a sphere stays a sphere. */
  public boolean keepsAngles() {
    double square = xAxis.dot(xAxis);
    double stretch = Math.abs(yAxis.dot(yAxis) - square) + Math.abs(zAxis.dot(zAxis) - square);
    double shear =
        Math.abs(xAxis.dot(yAxis)) + Math.abs(yAxis.dot(zAxis)) + Math.abs(zAxis.dot(xAxis));
    return stretch + shear <= 1e-6 * square;
  }
}
