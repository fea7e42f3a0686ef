package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

/** The twin of {@link VectorTraversal}: the same arithmetic, one lane at a time. */
final class ScalarTraversal extends Traversal {
  ScalarTraversal(Bvh bvh) {
    super(bvh);
  }

  @Override
  int enteredChildren(int node) {
    int entered = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      int at = node + lane;
      float inX = (nodes[at + nearX] - inFromX) * inRateX;
      float inY = (nodes[at + nearY] - inFromY) * inRateY;
      float inZ = (nodes[at + nearZ] - inFromZ) * inRateZ;
      float outX = (nodes[at + farX] - outFromX) * outRateX;
      float outY = (nodes[at + farY] - outFromY) * outRateY;
      float outZ = (nodes[at + farZ] - outFromZ) * outRateZ;
      float in = Math.max(Math.max(inX, inY), Math.max(inZ, tMin));
      float out = Math.min(Math.min(outX, outY), Math.min(outZ, tMax));
      entry[lane] = Float.floatToRawIntBits(in);
      entered |= Float.compare(in, out) <= 0 ? 1 << lane : 0;
    }
    return entered;
  }

  @Override
  int piercedTriangles(float[] leaves, int leaf) {
    int pierced = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      int a = leaf + lane;
      int b = a + 3 * WIDTH;
      int c = a + 6 * WIDTH;
      float aw = leaves[a + rowW] - originW;
      float bw = leaves[b + rowW] - originW;
      float cw = leaves[c + rowW] - originW;
      float au = leaves[a + rowU] - originU - aw * shearU;
      float av = leaves[a + rowV] - originV - aw * shearV;
      float bu = leaves[b + rowU] - originU - bw * shearU;
      float bv = leaves[b + rowV] - originV - bw * shearV;
      float cu = leaves[c + rowU] - originU - cw * shearU;
      float cv = leaves[c + rowV] - originV - cw * shearV;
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
