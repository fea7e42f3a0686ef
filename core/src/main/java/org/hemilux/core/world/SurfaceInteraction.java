package org.hemilux.core.world;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.ShadingPoint;
import org.hemilux.core.math.Vec3;

/** A point of a surface as seen from one side, with all that shading needs to know about it. */
public final class SurfaceInteraction extends ShadingPoint {
  /** For a triangle of an instance, the low half of its number, which is no other primitive's. */
  public int primitive;

  /** The whole number of the primitive, after a {@link SurfaceReader} has read it. */
  long hit;

  /** The barycentric coordinates of a triangle's second and third corner. */
  public double b1, b2;

  public final MutableVec3 position = new MutableVec3();

  /** The width of the ray's cone here, and how fast it grows. */
  public double width, spread;

  /** A distance from the surface that exceeds its rounding error. */
  public double epsilon;

  /**
   * From the position to the curved surface that the vertex normals imply; shadow rays start there.
   */
  public final MutableVec3 terminatorOffset = new MutableVec3();

  /**
   * On a body: how far along the normal the faces of other bodies reach that count as lying here,
   * or 0.
   */
  double boundaryDepth;

  /** Returns the weight of a triangle's corner 0, 1 or 2. */
  public double weight(int corner) {
    return corner == 0 ? 1 - b1 - b2 : corner == 1 ? b1 : b2;
  }

  /**
   * Starts a ray, whose direction is already set, just clear of the surface. It also steps along
   * the line of sight, which keeps it on the right side of the other wall in a corner.
   */
  public void spawnRay(Ray ray) {
    spawnRay(ray, ray.direction.dot(faceNormal) >= 0 ? 1 : -1);
  }

  /** As above, from the side of the eye (1) or the other (−1), wherever the ray heads. */
  public void spawnRay(Ray ray, int side) {
    stepOff(side, ray.unbounded().origin);
    ray.width = width;
    ray.spread = spread;
  }

  /** Lets the ray that found this point go straight on through it, up to a distance. */
  public void resumeBeyond(Ray ray, double end) {
    double distance = ray.tMax;
    Tracer.resume(ray, end);
    if (material.boundsBody && boundaryDepth > 0) {
      ray.tMin = Math.max(ray.tMin, distance + boundaryDepth / faceNormal.dot(toEye));
    } else if (material.boundsBody) {
      ray.layer = hit; // a box of fog may lie in the walls of its room
    }
  }

  /** Aims a shadow ray at whatever lies a distance, perhaps infinite, along a unit direction. */
  public void spawnShadowRay(MutableVec3 direction, double distance, Ray ray) {
    spawnShadowRay(direction, distance, 1, ray);
  }

  /** As above, from the side of the eye (1) or the other (−1). */
  public void spawnShadowRay(MutableVec3 direction, double distance, int side, Ray ray) {
    shadowOrigin(side, ray.unbounded().origin);
    ray.direction.set(direction);
    ray.width = ray.spread = 0;
    if (distance < Double.POSITIVE_INFINITY) {
      ray.tMax = ray.direction.scale(distance).add(position).subtract(ray.origin).shrinkToUnit();
    }
  }

  /** Gives the point from which shadow rays start, on the side of the eye (1) or the other (−1). */
  public MutableVec3 shadowOrigin(int side, MutableVec3 out) {
    return stepOff(side, out).add(terminatorOffset);
  }

  private MutableVec3 stepOff(int side, MutableVec3 out) {
    double step = side * epsilon;
    return out.set(position).addScaled(faceNormal, step).addScaled(toEye, step);
  }

  /** Makes this a bare point in space that faces along a unit normal, to measure light at. */
  public void place(Vec3 where, Vec3 facing, double epsilon) {
    primitive = Traversal.MISS;
    position.set(where);
    toEye.set(normal.set(faceNormal.set(facing)));
    terminatorOffset.set(0, 0, 0);
    front = true;
    this.epsilon = epsilon;
  }

  /**
   * Moves an opaque point to where its shadow rays start, so that no ray from it shows the facets.
   */
  public void moveToSmoothSurface() {
    if (!transmits()) {
      position.add(terminatorOffset);
    }
    terminatorOffset.set(0, 0, 0);
  }
}
