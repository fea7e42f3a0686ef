package org.hemilux.core.bvh;

import java.util.List;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.geometry.TriangleFrame;
import org.hemilux.core.math.Vec3;

/**
 * Triangles, numbered from 0, and quadrics, numbered after them. The triangles of {@link Instances}
 * are not counted among them, and only the methods that take a long know those.
 */
public final class Primitives {
  private final float[] positions;
  private final int[] corners;
  private final int triangles;
  private final Quadric[] quadrics;
  private final Quadric.Capsule[] hulls;
  private final Instances instances;

  /** Takes over the arrays: x, y and z of each vertex, and three vertices for each triangle. */
  public Primitives(float[] positions, int[] corners, List<Quadric> quadrics) {
    this(positions, corners, quadrics, Instances.NONE);
  }

  public Primitives(float[] positions, int[] corners, List<Quadric> quadrics, Instances instances) {
    this.instances = instances;
    this.positions = positions;
    this.corners = corners;
    triangles = corners.length / 3;
    this.quadrics = quadrics.toArray(new Quadric[0]);
    hulls = new Quadric.Capsule[this.quadrics.length];
    for (int i = 0; i < hulls.length; i++) {
      hulls[i] = this.quadrics[i].hull();
    }
  }

  public Instances instances() {
    return instances;
  }

  public int count() {
    return triangleCount() + quadrics.length;
  }

  public int triangleCount() {
    return triangles;
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public boolean isTriangle(int primitive) {
    return primitive < triangles;
  }

  public boolean isTriangle(long primitive) {
    return primitive < triangles || Instances.isInstanced(primitive);
  }

  public Quadric quadric(int primitive) {
    return quadrics[primitive - triangleCount()];
  }

  Quadric.Capsule hull(int quadric) {
    return hulls[quadric - triangleCount()];
  }

  /** Returns the vertex at corner 0, 1 or 2 of a triangle. */
  public int vertex(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  public float coordinate(int vertex, int axis) {
    return positions[3 * vertex + axis];
  }

  public MutableVec3 corner(int triangle, int corner, MutableVec3 out) {
    return out.set(positions, vertex(triangle, corner));
  }

  public MutableVec3 corner(long triangle, int corner, MutableVec3 out) {
    return Instances.isInstanced(triangle)
        ? instances.corner(triangle, corner, out)
        : corner((int) triangle, corner, out);
  }

  public Vec3 corner(int triangle, int corner) {
    return corner(triangle, corner, new MutableVec3()).toVec3();
  }

  /** Gives (b − a) × (c − a): the front's normal, twice as long as the triangle's area. */
  public MutableVec3 areaNormal(int triangle, MutableVec3 out) {
    int a = 3 * vertex(triangle, 0);
    int b = 3 * vertex(triangle, 1);
    int c = 3 * vertex(triangle, 2);
    double ux = (double) positions[b] - positions[a];
    double uy = (double) positions[b + 1] - positions[a + 1];
    double uz = (double) positions[b + 2] - positions[a + 2];
    double vx = (double) positions[c] - positions[a];
    double vy = (double) positions[c + 1] - positions[a + 1];
    double vz = (double) positions[c + 2] - positions[a + 2];
    return out.set(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }

  public MutableVec3 areaNormal(long triangle, MutableVec3 out) {
    return Instances.isInstanced(triangle)
        ? instances.areaNormal(triangle, out)
        : areaNormal((int) triangle, out);
  }

  /**
   * Decides between two triangles that a ray meets at nearly the same distance, so that faces which
   * lie in one another show no speckle: of two back to back, the side that faces the ray wins, and
   * of two that face the same way, the later one.
   *
   * @return whether triangle a at distance ta hides triangle b at distance tb
   */
  public boolean hides(
      long a, double ta, long b, double tb, MutableVec3 direction, MutableVec3 scratch) {
    double gap = Math.abs(ta - tb);
    if (gap > Traversal.COINCIDENT * tb) {
      return ta < tb;
    }
    areaNormal(a, scratch).normalise();
    double x = scratch.x;
    double y = scratch.y;
    double z = scratch.z;
    boolean facesRay = scratch.dot(direction) < 0;
    areaNormal(b, scratch).normalise();
    double alignment = x * scratch.x + y * scratch.y + z * scratch.z;
    if (alignment < -0.999_999) {
      return facesRay;
    }
    boolean samePlane = alignment > 0.999_999 && gap <= 0.1 * Traversal.COINCIDENT * tb;
    return (samePlane || gap == 0) ? instances.isLater(a, b) : ta < tb;
  }

  /** Tells whether a ray has yet to meet a triangle that it crosses at distance t. */
  public boolean isAhead(long triangle, double t, Ray ray, MutableVec3 scratch) {
    return t > ray.tMin || (ray.hasPassedLayer() && liesUnderLayer(triangle, t, ray, scratch));
  }

  private boolean liesUnderLayer(long triangle, double t, Ray ray, MutableVec3 scratch) {
    return triangle != ray.layer
        && (isTriangle(ray.layer)
            ? hides(ray.layer, ray.layerDistance, triangle, t, ray.direction, scratch)
            : t > ray.layerDistance);
  }

  /** Gives the frame of a triangle. */
  public TriangleFrame frame(int triangle, TriangleFrame out) {
    for (int k = 0; k < 3; k++) {
      corner(triangle, k, out.corners[k]);
    }
    areaNormal(triangle, out.areaNormal);
    out.update();
    return out;
  }
}
