package org.hemilux.raytrace.path;

import java.util.List;
import org.hemilux.core.light.Beam;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.math.bounds.Bounds;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfaceReader;
import org.jspecify.annotations.Nullable;

/**
 * A flat lamp: the points corner + s·side1 + t·side2. The first triangle holds those with s + t ≤
 * 1, and a second, if there is one, the rest of the parallelogram.
 */
final class Panel implements Lamp {
  final Emitter.Triangle first;
  final Emitter.@Nullable Triangle second;

  private final boolean even;
  private final Vec3 corner;
  private final Vec3 side1;
  private final Vec3 side2;
  private final double area;

  // A sphere around it.
  private final Vec3 centre;
  private final double squareRadius;

  private Panel(Emitter.Triangle first, Emitter.@Nullable Triangle second, int apex, boolean even) {
    this.first = first;
    this.second = second;
    this.even = even;
    corner = corner(first, apex);
    side1 = corner(first, apex + 1).minus(corner);
    side2 = corner(first, apex + 2).minus(corner);
    area = second == null ? first.area() : 2 * first.area();
    Bounds bounds = second == null ? first.bounds() : first.bounds().union(second.bounds());
    centre = bounds.centre();
    squareRadius = bounds.size().dot(bounds.size()) / 4;
  }

  static Panel of(Emitter.Triangle face, boolean even) {
    return new Panel(face, null, 0, even);
  }

  /** Takes in the next triangle too, if that is as bright and completes a parallelogram. */
  static Panel of(Emitter.Triangle face, Emitter.Triangle next, boolean even) {
    for (int k = 0; k < 9 && face.radiance().equals(next.radiance()); k++) {
      if (completes(face, k / 3, next, k % 3)) {
        return new Panel(face, next, k / 3, even);
      }
    }
    return of(face, even);
  }

  /** Tells whether two triangles share the edge across from an apex of each, and mirror in it. */
  private static boolean completes(Emitter.Triangle p, int i, Emitter.Triangle q, int j) {
    Vec3 from = corner(p, i + 1);
    Vec3 to = corner(p, i + 2);
    return from.equals(corner(q, j + 2))
        && to.equals(corner(q, j + 1))
        && from.plus(to).minus(corner(p, i)).minus(corner(q, j)).length()
            <= SurfaceReader.ROUNDING * p.a().length();
  }

  private static Vec3 corner(Emitter.Triangle face, int k) {
    return k % 3 == 0 ? face.a() : k % 3 == 1 ? face.b() : face.c();
  }

  @Override
  public List<Emitter> parts() {
    return second == null ? List.of(first) : List.of(first, second);
  }

  @Override
  public boolean isEven() {
    return even;
  }

  /** Tells whether a point is more than so many of its radii from its centre. */
  boolean isBeyond(double radii, MutableVec3 point) {
    double x = centre.x() - point.x;
    double y = centre.y() - point.y;
    double z = centre.z() - point.z;
    return x * x + y * y + z * z > radii * radii * squareRadius;
  }

  /**
   * Maps the unit square evenly to its area, aims a beam there from a point at some height before
   * it, and returns the density of that direction.
   */
  double sample(double u, double v, MutableVec3 point, double height, Beam beam) {
    double s = u;
    double t = v;
    if (second == null) {
      double root = Math.sqrt(u);
      t = root * v;
      s = root - t;
    }
    MutableVec3 way =
        beam.direction.set(corner).subtract(point).addScaled(side1, s).addScaled(side2, t);
    double square = way.dot(way);
    double perHeight = -1 / way.dot(first.normal());
    double length = Math.sqrt(square);
    way.scale(1 / length);
    beam.distance = length * (height * perHeight);
    return length * (square * perHeight / area);
  }

  /** Returns the triangle to which {@link #sample} maps a point. */
  Emitter.Triangle halfAt(double u, double v) {
    return second == null || u + v <= 1 ? first : second;
  }

  /** Returns the density, r²/(A·cos θ), with which {@link #sample} gives a direction. */
  double density(MutableVec3 point, MutableVec3 direction) {
    double height = point.dot(first.normal()) - corner.dot(first.normal());
    double cos = Math.abs(direction.dot(first.normal()));
    return height * height / (area * cos * cos * cos);
  }
}
