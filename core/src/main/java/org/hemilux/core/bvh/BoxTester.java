package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;

/**
 * The slab test of a ray, or a shaft of rays, against all the boxes of a node, in single precision.
 */
final class BoxTester {
  /** Widens a box's interval to cover its rounding (Ize, "Robust BVH Ray Traversal", JCGT 2013). */
  private static final float SLACK = 1 + 0x1p-20f;

  final float[] nodes;

  // The rows of the sides through which the ray comes in and goes out, each with an origin and
  // 1/direction. Those of a shaft differ, so that it comes in early and leaves late.
  int nearX, nearY, nearZ, farX, farY, farZ;
  float nearOriginX, nearOriginY, nearOriginZ, farOriginX, farOriginY, farOriginZ;
  float nearInverseX, nearInverseY, nearInverseZ, farInverseX, farInverseY, farInverseZ;
  float tMin, tMax;

  /** The bits of the distance at which the ray enters each child of the last node. */
  final int[] entry = new int[WIDTH];

  private final boolean vector;

  BoxTester(Bvh bvh, Kernel kernel) {
    nodes = bvh.nodes;
    vector = kernel == Kernel.VECTOR;
  }

  /** Returns a bit for each child of a node whose box is entered. */
  int entered(int node) {
    return vector ? VectorRows.entered(this, node) : ScalarRows.entered(this, node);
  }

  /** Returns the reference of the child in the lowest of some lanes. */
  int child(int node, int lanes) {
    return Float.floatToRawIntBits(
        nodes[node + Bvh.REFERENCES + Integer.numberOfTrailingZeros(lanes)]);
  }

  /** As above, with the child's entry in the upper half, so that such numbers sort by it. */
  long rankedChild(int node, int lanes) {
    return (long) entry[Integer.numberOfTrailingZeros(lanes)] << 32
        | Integer.toUnsignedLong(child(node, lanes));
  }

  /** Tells whether the ray now ends before a ranked child. */
  boolean endsBefore(long rankedChild) {
    return rankedChild >> 32 > Float.floatToRawIntBits(tMax);
  }

  void endAt(double distance) {
    tMax = (float) distance * SLACK;
  }

  void aim(Ray ray) {
    nearOriginX = farOriginX = (float) ray.origin.x;
    nearOriginY = farOriginY = (float) ray.origin.y;
    nearOriginZ = farOriginZ = (float) ray.origin.z;
    nearInverseX = inverse((float) ray.direction.x);
    nearInverseY = inverse((float) ray.direction.y);
    nearInverseZ = inverse((float) ray.direction.z);
    farInverseX = nearInverseX * SLACK;
    farInverseY = nearInverseY * SLACK;
    farInverseZ = nearInverseZ * SLACK;
    double from = ray.hasPassedLayer() ? ray.layerDistance * (1 - Traversal.COINCIDENT) : ray.tMin;
    chooseSides(ray.direction, from, ray.tMax);
  }

  /** Makes the test pass every box that a ray of a shaft enters within a length. */
  void aim(Shaft shaft, double length) {
    MutableVec3 o = shaft.origin;
    MutableVec3 d = shaft.direction;
    nearOriginX = (float) shaft.lead(o.x, d.x);
    nearOriginY = (float) shaft.lead(o.y, d.y);
    nearOriginZ = (float) shaft.lead(o.z, d.z);
    farOriginX = (float) shaft.tail(o.x, d.x, length);
    farOriginY = (float) shaft.tail(o.y, d.y, length);
    farOriginZ = (float) shaft.tail(o.z, d.z, length);
    nearInverseX = inverse(shaft.leadSpeed(d.x));
    nearInverseY = inverse(shaft.leadSpeed(d.y));
    nearInverseZ = inverse(shaft.leadSpeed(d.z));
    farInverseX = inverse(shaft.tailSpeed(d.x));
    farInverseY = inverse(shaft.tailSpeed(d.y));
    farInverseZ = inverse(shaft.tailSpeed(d.z));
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
    endAt(to);
  }

  /** Stays finite, so that a ray along an axis never gives 0·∞. */
  private static float inverse(float component) {
    return 1 / (component + Math.copySign(1e-20f, component));
  }

  private static int backwards(double component) {
    return (int) (Double.doubleToRawLongBits(component) >>> 63);
  }
}
