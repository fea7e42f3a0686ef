package org.hemilux.core.light;

import java.util.List;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceReader;
import org.jspecify.annotations.Nullable;

/**
 * A triangle or a parallelogram: the points corner + s·side1 + t·side2. The first triangle holds
 * those with s + t ≤ 1, and a second, if there is one, the rest of the parallelogram.
 */
final class PlanarLight implements AreaLight {
  final Emitter.Triangle first;
  final Emitter.@Nullable Triangle second;

  private final boolean uniform;
  private final Vec3 corner;
  private final Vec3 side1;
  private final Vec3 side2;
  private final double area;

  // A sphere around it.
  private final Vec3 centre;
  private final double squareRadius;

  private PlanarLight(
      Emitter.Triangle first, Emitter.@Nullable Triangle second, int apex, boolean uniform) {
    this.first = first;
    this.second = second;
    this.uniform = uniform;
    corner = corner(first, apex);
    side1 = corner(first, apex + 1).minus(corner);
    side2 = corner(first, apex + 2).minus(corner);
    area = second == null ? first.area() : 2 * first.area();
    Bounds bounds = second == null ? first.bounds() : first.bounds().union(second.bounds());
    centre = bounds.centre();
    squareRadius = bounds.size().dot(bounds.size()) / 4;
  }

  static PlanarLight of(Emitter.Triangle face, boolean uniform) {
    return new PlanarLight(face, null, 0, uniform);
  }

  /** Takes in the next triangle too, if that is as bright and completes a parallelogram. */
  static PlanarLight of(Emitter.Triangle face, Emitter.Triangle next, boolean uniform) {
    for (int k = 0; k < 9 && face.radiance().equals(next.radiance()); k++) {
      if (completes(face, k / 3, next, k % 3)) {
        return new PlanarLight(face, next, k / 3, uniform);
      }
    }
    return of(face, uniform);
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
  public boolean isUniform() {
    return uniform;
  }

  /** Tells whether a point is more than so many of its radii from its centre. */
  boolean isBeyond(double radii, MutableVec3 point) {
    double x = centre.x() - point.x;
    double y = centre.y() - point.y;
    double z = centre.z() - point.z;
    return x * x + y * y + z * z > radii * radii * squareRadius;
  }

  /**
   * Maps the unit square evenly to its area, aims a sample there from a point at some height before
   * it, and returns the pdf of that direction.
   */
  double sample(double u, double v, MutableVec3 point, double height, LightSample sample) {
    double s = u;
    double t = v;
    if (second == null) {
      double root = Math.sqrt(u);
      t = root * v;
      s = root - t;
    }
    MutableVec3 way =
        sample.direction.set(corner).subtract(point).addScaled(side1, s).addScaled(side2, t);
    double square = way.dot(way);
    double perHeight = -1 / way.dot(first.normal());
    double length = Math.sqrt(square);
    way.scale(1 / length);
    sample.distance = length * (height * perHeight);
    return length * (square * perHeight / area);
  }

  /** Returns the triangle to which {@link #sample} maps a point. */
  Emitter.Triangle halfAt(double u, double v) {
    return second == null || u + v <= 1 ? first : second;
  }

  /** Returns the pdf, r²/(A·cos θ), with which {@link #sample} gives a direction. */
  double pdf(MutableVec3 point, MutableVec3 direction) {
    double height = point.dot(first.normal()) - corner.dot(first.normal());
    double cos = Math.abs(direction.dot(first.normal()));
    return height * height / (area * cos * cos * cos);
  }
}
