package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.hemilux.core.scratch.MutableVec3;

/**
 * One thread's way through a {@link Bvh}. It allocates nothing.
 *
 * <p>Subclasses test a row of boxes or triangles in single precision. Which triangles a ray pierces
 * follows Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", JCGT 2013: an edge gives
 * exactly opposite values to the two triangles that share it, so no ray slips between them. How far
 * away they are is then found in double precision, which keeps slivers free of acne.
 */
public abstract sealed class Traversal permits VectorTraversal, ScalarTraversal {
  /** What a query returns when it finds no primitive. */
  public static final int MISS = -1;

  /** Faces closer than this share of their distance may be the same surface, stored twice. */
  public static final double COINCIDENT = 1e-5;

  /** Widens a box's interval to cover its rounding (Ize, "Robust BVH Ray Traversal", JCGT 2013). */
  static final float SLACK = 1 + 0x1p-20f;

  final Bvh bvh;
  final float[] nodes;

  // For the box test: the rows of the sides through which the ray comes in and goes out, with an
  // origin and 1/direction for each. Those of a shaft differ, so that it comes in early and leaves
  // late.
  float inFromX, inFromY, inFromZ, outFromX, outFromY, outFromZ;
  float inRateX, inRateY, inRateZ, outRateX, outRateY, outRateZ;
  int nearX, nearY, nearZ;
  int farX, farY, farZ;
  float tMin, tMax;

  /** The box test leaves here the bits of the distance at which the ray enters each child. */
  final int[] entry = new int[WIDTH];

  // For the triangle test: axes (u, v, w) with w the ray's longest, and the shear that makes it w.
  int rowU, rowV, rowW;
  float originU, originV, originW;
  float shearU, shearV;

  private final Primitives primitives;
  private final float[] leaves;
  private final int[] stack;

  /** Children that wait their turn: their entry above their reference, so that they sort by it. */
  private final long[] queue;

  private final MutableVec3 scratch = new MutableVec3();

  Traversal(Bvh bvh) {
    this.bvh = bvh;
    primitives = bvh.primitives;
    nodes = bvh.nodes;
    leaves = bvh.leaves;
    stack = new int[bvh.depth * WIDTH];
    queue = new long[stack.length];
  }

  /** Returns a bit for each child of the node whose box the ray enters. */
  abstract int enteredChildren(int node);

  /** Returns a bit for each triangle of the leaf that the ray's line passes through. */
  abstract int piercedTriangles(float[] leaves, int leaf);

  /** Returns the nearest primitive on the ray and shortens the ray to it, or returns MISS. */
  public final int closestHit(Ray ray) {
    aimAtBoxes(ray);
    aimAtTriangles(ray);
    int hit = MISS;
    int top = 0;
    int reference = 0;
    while (true) {
      if (reference >= 0) {
        int entered = enteredChildren(reference);
        int others = entered & entered - 1;
        if (others != 0) {
          // The nearest is taken now and the second next; sorting the rest does not pay.
          long one = waiter(reference, entered);
          long another = waiter(reference, others);
          long nearest = Math.min(one, another);
          long second = Math.max(one, another);
          while ((others &= others - 1) != 0) {
            long next = waiter(reference, others);
            queue[top++] = Math.max(second, next);
            second = Math.max(nearest, Math.min(second, next));
            nearest = Math.min(nearest, next);
          }
          queue[top++] = second;
          reference = (int) nearest;
          continue;
        }
        if (entered != 0) {
          reference = child(reference, Integer.numberOfTrailingZeros(entered));
          continue;
        }
      } else {
        hit = closestInLeaf(reference, ray, hit);
        tMax = (float) (ray.tMax * (1 + COINCIDENT)) * SLACK;
      }
      do {
        if (top == 0) {
          return hit;
        }
      } while (queue[--top] >> 32 > Float.floatToRawIntBits(tMax));
      reference = (int) queue[top];
    }
  }

  /** Returns some primitive on the ray, not always the nearest, or MISS. */
  public final int anyHit(Ray ray) {
    aimAtBoxes(ray);
    aimAtTriangles(ray);
    int top = 0;
    int reference = 0;
    while (true) {
      if (reference >= 0) {
        int entered = enteredChildren(reference);
        for (int others; (others = entered & entered - 1) != 0; entered = others) {
          stack[top++] = child(reference, Integer.numberOfTrailingZeros(entered));
        }
        if (entered != 0) {
          reference = child(reference, Integer.numberOfTrailingZeros(entered));
          continue;
        }
      } else {
        int hit = anyInLeaf(reference, ray);
        if (hit != MISS) {
          return hit;
        }
      }
      if (top == 0) {
        return MISS;
      }
      reference = stack[--top];
    }
  }

  /** Pushes the children of a node that are entered, and returns the new top. */
  final int pushEntered(int node, int[] waiting, int top) {
    for (int entered = enteredChildren(node); entered != 0; entered &= entered - 1) {
      waiting[top++] = child(node, Integer.numberOfTrailingZeros(entered));
    }
    return top;
  }

  private int child(int node, int lane) {
    return Float.floatToRawIntBits(nodes[node + Bvh.REFERENCES + lane]);
  }

  /** Returns the child of the lowest lane that is set, as it waits in the queue. */
  private long waiter(int node, int lanes) {
    int lane = Integer.numberOfTrailingZeros(lanes);
    return (long) entry[lane] << 32 | Integer.toUnsignedLong(child(node, lane));
  }

  private int closestInLeaf(int reference, Ray ray, int hit) {
    int index = reference & Bvh.INDEX;
    return (reference & Bvh.QUADRIC) != 0
        ? closerQuadric(index, ray, hit)
        : closestTriangle(leaves, index * WIDTH, ray, hit);
  }

  private int anyInLeaf(int reference, Ray ray) {
    int index = reference & Bvh.INDEX;
    if ((reference & Bvh.QUADRIC) != 0) {
      return meetsQuadric(index, ray) ? index : MISS;
    }
    return anyTriangle(leaves, index * WIDTH, ray);
  }

  final int closerQuadric(int quadric, Ray ray, int hit) {
    double t = primitives.quadric(quadric).intersect(ray);
    if (t >= ray.tMax) {
      return hit;
    }
    ray.tMax = t;
    return quadric;
  }

  final boolean meetsQuadric(int quadric, Ray ray) {
    return primitives.quadric(quadric).intersect(ray) < ray.tMax;
  }

  final int closestTriangle(float[] leaves, int leaf, Ray ray, int hit) {
    for (int pierced = piercedTriangles(leaves, leaf); pierced != 0; pierced &= pierced - 1) {
      int at = leaf + Integer.numberOfTrailingZeros(pierced);
      double t = distanceToPlane(leaves, at, ray);
      int triangle = Float.floatToRawIntBits(leaves[at + Bvh.TRIANGLES]);
      boolean hasRival = hit != MISS && primitives.isTriangle(hit);
      if (t > ray.tMin
          && (hasRival
              ? primitives.hides(triangle, t, hit, ray.tMax, ray.direction, scratch)
              : t < ray.tMax)) {
        hit = triangle;
        ray.tMax = t;
      }
    }
    return hit;
  }

  final int anyTriangle(float[] leaves, int leaf, Ray ray) {
    for (int pierced = piercedTriangles(leaves, leaf); pierced != 0; pierced &= pierced - 1) {
      int at = leaf + Integer.numberOfTrailingZeros(pierced);
      double t = distanceToPlane(leaves, at, ray);
      if (t > ray.tMin && t < ray.tMax) {
        return Float.floatToRawIntBits(leaves[at + Bvh.TRIANGLES]);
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

  private void aimAtBoxes(Ray ray) {
    inFromX = outFromX = (float) ray.origin.x;
    inFromY = outFromY = (float) ray.origin.y;
    inFromZ = outFromZ = (float) ray.origin.z;
    inRateX = inverse((float) ray.direction.x);
    inRateY = inverse((float) ray.direction.y);
    inRateZ = inverse((float) ray.direction.z);
    outRateX = inRateX * SLACK;
    outRateY = inRateY * SLACK;
    outRateZ = inRateZ * SLACK;
    chooseSides(ray.direction, ray.tMin, ray.tMax);
  }

  /** Makes the box test pass every box that a ray of a shaft enters within a length. */
  final void aimAtBoxes(Shaft shaft, double length) {
    MutableVec3 o = shaft.origin;
    MutableVec3 d = shaft.direction;
    inFromX = (float) shaft.lead(o.x, d.x);
    inFromY = (float) shaft.lead(o.y, d.y);
    inFromZ = (float) shaft.lead(o.z, d.z);
    outFromX = (float) shaft.tail(o.x, d.x, length);
    outFromY = (float) shaft.tail(o.y, d.y, length);
    outFromZ = (float) shaft.tail(o.z, d.z, length);
    inRateX = inverse(shaft.leadSpeed(d.x));
    inRateY = inverse(shaft.leadSpeed(d.y));
    inRateZ = inverse(shaft.leadSpeed(d.z));
    outRateX = inverse(shaft.tailSpeed(d.x));
    outRateY = inverse(shaft.tailSpeed(d.y));
    outRateZ = inverse(shaft.tailSpeed(d.z));
    chooseSides(d, 0, length);
  }

  private void chooseSides(MutableVec3 direction, double from, double to) {
    nearX = backwards(direction.x) * 3 * WIDTH;
    nearY = backwards(direction.y) * 3 * WIDTH + WIDTH;
    nearZ = backwards(direction.z) * 3 * WIDTH + 2 * WIDTH;
    farX = 3 * WIDTH - nearX;
    farY = 5 * WIDTH - nearY;
    farZ = 7 * WIDTH - nearZ;
    tMin = (float) from;
    tMax = (float) to * SLACK;
  }

  final void aimAtTriangles(Ray ray) {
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

  /** Stays finite, so that a ray along an axis never gives 0·∞. */
  private static float inverse(float component) {
    return 1 / (component + Math.copySign(1e-20f, component));
  }

  private static int backwards(double component) {
    return (int) (Double.doubleToRawLongBits(component) >>> 63);
  }
}
