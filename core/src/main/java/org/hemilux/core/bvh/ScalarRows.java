package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

/** The twin of {@link VectorRows}: the same arithmetic, one lane at a time. */
final class ScalarRows {
  private ScalarRows() {}

  static int entered(BoxTester ray, int node) {
    float[] nodes = ray.nodes;
    int entered = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      int at = node + lane;
      float inX = (nodes[at + ray.nearX] - ray.nearOriginX) * ray.nearInverseX;
      float inY = (nodes[at + ray.nearY] - ray.nearOriginY) * ray.nearInverseY;
      float inZ = (nodes[at + ray.nearZ] - ray.nearOriginZ) * ray.nearInverseZ;
      float outX = (nodes[at + ray.farX] - ray.farOriginX) * ray.farInverseX;
      float outY = (nodes[at + ray.farY] - ray.farOriginY) * ray.farInverseY;
      float outZ = (nodes[at + ray.farZ] - ray.farOriginZ) * ray.farInverseZ;
      float in = Math.max(Math.max(inX, inY), Math.max(inZ, ray.tMin));
      float out = Math.min(Math.min(outX, outY), Math.min(outZ, ray.tMax));
      ray.entry[lane] = Float.floatToRawIntBits(in);
      entered |= Float.compare(in, out) <= 0 ? 1 << lane : 0;
    }
    return entered;
  }

  static int pierced(LeafTester ray, float[] leaves, int leaf) {
    int pierced = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      int a = leaf + lane;
      int b = a + 3 * WIDTH;
      int c = a + 6 * WIDTH;
      float aw = leaves[a + ray.rowW] - ray.originW;
      float bw = leaves[b + ray.rowW] - ray.originW;
      float cw = leaves[c + ray.rowW] - ray.originW;
      float au = leaves[a + ray.rowU] - ray.originU - aw * ray.shearU;
      float av = leaves[a + ray.rowV] - ray.originV - aw * ray.shearV;
      float bu = leaves[b + ray.rowU] - ray.originU - bw * ray.shearU;
      float bv = leaves[b + ray.rowV] - ray.originV - bw * ray.shearV;
      float cu = leaves[c + ray.rowU] - ray.originU - cw * ray.shearU;
      float cv = leaves[c + ray.rowV] - ray.originV - cw * ray.shearV;
      float ab = au * bv - av * bu;
      float bc = bu * cv - bv * cu;
      float ca = cu * av - cv * au;
      boolean front = ab >= 0 && bc >= 0 && ca >= 0;
      boolean back = ab <= 0 && bc <= 0 && ca <= 0;
      pierced |= front != back ? 1 << lane : 0; // both: the triangle is seen edge on
    }
    return pierced;
  }
}
