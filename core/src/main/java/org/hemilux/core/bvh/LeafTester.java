package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;
import static org.hemilux.core.bvh.Traversal.MISS;

import java.util.function.LongPredicate;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;

/**
 * Tests a ray against a quadric, or against all the triangles of a leaf.
 *
 * <p>Which triangles it pierces follows Woop, Benthin and Wald, "Watertight Ray/Triangle
 * Intersection", JCGT 2013: in single precision, an edge gives exactly opposite values to the two
 * triangles that share it, so no ray slips between them. How far away they are is then found in
 * double precision, which keeps slivers free of acne.
 */
final class LeafTester {
  // Axes (u, v, w) with w the ray's longest, and the shear that makes the ray w.
  int rowU, rowV, rowW;
  float originU, originV, originW;
  float shearU, shearV;

  private final Primitives primitives;
  private final boolean vector;
  private final MutableVec3 scratch = new MutableVec3();

  LeafTester(Bvh bvh, Kernel kernel) {
    primitives = bvh.primitives;
    vector = kernel == Kernel.VECTOR;
  }

  /** Must come before a ray's first triangle. */
  void aim(Ray ray) {
    float x = (float) ray.direction.x;
    float y = (float) ray.direction.y;
    float z = (float) ray.direction.z;
    float atX = (float) ray.origin.x;
    float atY = (float) ray.origin.y;
    float atZ = (float) ray.origin.z;
    if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
      shear(1, 2, 0, atY, atZ, atX, y, z, x);
    } else if (Math.abs(y) >= Math.abs(z)) {
      shear(2, 0, 1, atZ, atX, atY, z, x, y);
    } else {
      shear(0, 1, 2, atX, atY, atZ, x, y, z);
    }
  }

  private void shear(
      int u, int v, int w, float atU, float atV, float atW, float du, float dv, float dw) {
    rowU = u * WIDTH;
    rowV = v * WIDTH;
    rowW = w * WIDTH;
    originU = atU;
    originV = atV;
    originW = atW;
    shearU = du * (1 / dw);
    shearV = dv * (1 / dw);
  }

  /** Returns a bit for each triangle of a leaf that the ray's line passes through. */
  int pierced(float[] leaves, int leaf) {
    return vector ? VectorRows.pierced(this, leaves, leaf) : ScalarRows.pierced(this, leaves, leaf);
  }

  /** Returns the quadric, and shortens the ray to it, if it hides the hit so far; else that hit. */
  int closerQuadric(int quadric, Ray ray, int hit) {
    double t = distanceTo(quadric, ray);
    boolean winsTie = hit != MISS && quadric > hit; // or two that coincide would show speckle
    if (t > ray.tMax || (t == ray.tMax && !winsTie)) {
      return hit;
    }
    ray.tMax = t;
    return quadric;
  }

  /** Of quadrics that coincide, a resumed ray meets the earlier ones in turn. */
  private double distanceTo(int quadric, Ray ray) {
    double beyondLayer = ray.tMin;
    if (ray.hasPassedLayer() && quadric != ray.layer) {
      ray.tMin = quadric < ray.layer ? Math.nextDown(ray.layerDistance) : ray.layerDistance;
    }
    double t = primitives.quadric(quadric).intersect(ray);
    ray.tMin = beyondLayer;
    return t;
  }

  boolean meetsQuadric(int quadric, Ray ray, LongPredicate counts) {
    return primitives.quadric(quadric).intersect(ray) < ray.tMax && counts.test(quadric);
  }

  /** As for a quadric, with the nearest triangle of a leaf. */
  int closestTriangle(float[] leaves, int leaf, Ray ray, int hit) {
    for (int pierced = pierced(leaves, leaf); pierced != 0; pierced &= pierced - 1) {
      int at = leaf + Integer.numberOfTrailingZeros(pierced);
      double t = distanceToPlane(leaves, at, ray);
      int triangle = Float.floatToRawIntBits(leaves[at + Bvh.TRIANGLES]);
      boolean hasTriangleHit = hit != MISS && primitives.isTriangle(hit);
      if (primitives.isAhead(triangle, t, ray, scratch)
          && (hasTriangleHit
              ? primitives.hides(triangle, t, hit, ray.tMax, ray.direction, scratch)
              : t < ray.tMax)) {
        hit = triangle;
        ray.tMax = t;
      }
    }
    return hit;
  }

  int anyTriangle(float[] leaves, int leaf, Ray ray, LongPredicate counts) {
    for (int pierced = pierced(leaves, leaf); pierced != 0; pierced &= pierced - 1) {
      int at = leaf + Integer.numberOfTrailingZeros(pierced);
      double t = distanceToPlane(leaves, at, ray);
      int triangle = Float.floatToRawIntBits(leaves[at + Bvh.TRIANGLES]);
      if (t > ray.tMin && t < ray.tMax && counts.test(triangle)) {
        return triangle;
      }
    }
    return MISS;
  }

  /** Returns N·(a − origin) / N·direction for the triangle in one lane of a leaf. */
  private static double distanceToPlane(float[] leaves, int at, Ray ray) {
    double ax = leaves[at];
    double ay = leaves[at + WIDTH];
    double az = leaves[at + 2 * WIDTH];
    double ux = leaves[at + 3 * WIDTH] - ax;
    double uy = leaves[at + 4 * WIDTH] - ay;
    double uz = leaves[at + 5 * WIDTH] - az;
    double vx = leaves[at + 6 * WIDTH] - ax;
    double vy = leaves[at + 7 * WIDTH] - ay;
    double vz = leaves[at + 8 * WIDTH] - az;
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    MutableVec3 o = ray.origin;
    MutableVec3 d = ray.direction;
    return (nx * (ax - o.x) + ny * (ay - o.y) + nz * (az - o.z)) / (nx * d.x + ny * d.y + nz * d.z);
  }
}
