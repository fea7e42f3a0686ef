package org.hemilux.radiosity.mesh;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.Emitter;

/** The shape of one element at a time. */
public final class Facet {
  /** Anticlockwise as seen from its side. Edge k runs from corner k to the next. */
  public final MutableVec3[] corners = {new MutableVec3(), new MutableVec3(), new MutableVec3()};

  public int element;
  public int side;
  private final MutableVec3 u = new MutableVec3();
  private final MutableVec3 v = new MutableVec3();

  /** Becomes the whole of a side. */
  public Facet load(Primitives primitives, int root) {
    element = side = root;
    for (int k = 0; k < 3; k++) {
      primitives.corner(Sides.triangle(side), Sides.corner(side, k), corners[k]);
    }
    return this;
  }

  /** Returns this shape as an area light. */
  public Emitter.Triangle emitting(Rgb radiance) {
    return new Emitter.Triangle(
        Sides.triangle(side),
        radiance,
        corners[0].toVec3(),
        corners[1].toVec3(),
        corners[2].toVec3(),
        areaNormal(u).normalise().toVec3(),
        area());
  }

  public double length(int edge) {
    return Math.sqrt(squaredLength(edge));
  }

  private double squaredLength(int edge) {
    MutableVec3 from = corners[edge];
    MutableVec3 to = corners[edge == 2 ? 0 : edge + 1];
    double x = to.x - from.x;
    double y = to.y - from.y;
    double z = to.z - from.z;
    return x * x + y * y + z * z;
  }

  public int longestEdge() {
    double first = squaredLength(0);
    double second = squaredLength(1);
    double third = squaredLength(2);
    return first >= second && first >= third ? 0 : second >= third ? 1 : 2;
  }

  public double longest() {
    return Math.sqrt(Math.max(squaredLength(0), Math.max(squaredLength(1), squaredLength(2))));
  }

  public double area() {
    return areaNormal(u).length() / 2;
  }

  /** Gives the side's normal, twice as long as the area. */
  public MutableVec3 areaNormal(MutableVec3 out) {
    MutableVec3 a = corners[0];
    MutableVec3 b = corners[1];
    MutableVec3 c = corners[2];
    return out.set(
        (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y),
        (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z),
        (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  }

  /** Returns the centroid, which is valid until the next call of any method. */
  public MutableVec3 centre() {
    return at(1.0 / 3, 1.0 / 3, v);
  }

  /** Gives the point at which the second and third corner have these weights. */
  public MutableVec3 at(double w1, double w2, MutableVec3 out) {
    double w0 = 1 - w1 - w2;
    MutableVec3 a = corners[0];
    MutableVec3 b = corners[1];
    MutableVec3 c = corners[2];
    return out.set(
        w0 * a.x + w1 * b.x + w2 * c.x,
        w0 * a.y + w1 * b.y + w2 * c.y,
        w0 * a.z + w1 * b.z + w2 * c.z);
  }

  /** Gives the centre of the inscribed circle, and returns its radius. */
  double inscribe(MutableVec3 centre) {
    double first = length(0);
    double third = length(2);
    double perimeter = first + length(1) + third;
    at(third / perimeter, first / perimeter, centre);
    return 2 * area() / perimeter;
  }
}
