package org.hemilux.core.geometry;

import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** An axis-aligned box. */
public record Bounds(Vec3 min, Vec3 max) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Holds nothing; its union with anything is that thing. */
  public static final Bounds EMPTY =
      new Bounds(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  public Bounds including(Vec3 point) {
    return union(new Bounds(point, point));
  }

  public Bounds union(Bounds b) {
    return new Bounds(
        new Vec3(
            Math.min(min.x(), b.min.x()),
            Math.min(min.y(), b.min.y()),
            Math.min(min.z(), b.min.z())),
        new Vec3(
            Math.max(max.x(), b.max.x()),
            Math.max(max.y(), b.max.y()),
            Math.max(max.z(), b.max.z())));
  }

  /** Returns the box around the image of this one, which must not be empty. */
  public Bounds transformed(Transform map) {
    Vec3 half = size().times(0.5);
    Vec3 reach =
        abs(map.xAxis())
            .times(half.x())
            .plus(abs(map.yAxis()).times(half.y()))
            .plus(abs(map.zAxis()).times(half.z()));
    Vec3 centre = map.point(centre());
    return new Bounds(centre.minus(reach), centre.plus(reach));
  }

  private static Vec3 abs(Vec3 v) {
    return new Vec3(Math.abs(v.x()), Math.abs(v.y()), Math.abs(v.z()));
  }

  public boolean isEmpty() {
    return min.x() > max.x();
  }

  public Vec3 centre() {
    return isEmpty() ? Vec3.ZERO : min.plus(max).times(0.5);
  }

  public Vec3 size() {
    return isEmpty() ? Vec3.ZERO : max.minus(min);
  }

  /** Returns one of the eight corners: bits 0, 1 and 2 of the index choose max for x, y and z. */
  public Vec3 corner(int index) {
    return new Vec3(
        ((index & 1) == 0 ? min : max).x(),
        ((index & 2) == 0 ? min : max).y(),
        ((index & 4) == 0 ? min : max).z());
  }
}
