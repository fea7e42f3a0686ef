package org.hemilux.core.bvh;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.hemilux.core.bvh.Kernel.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests all the boxes of a node, or all the triangles of a leaf, at once. No vector is passed to or
 * from a method of ours, because the JIT would box it if that call were not inlined.
 */
final class VectorRows {
  // Eight lanes serve 512-bit processors too: wider nodes would stand half empty.
  private static final VectorSpecies<Float> ROW =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;

  private VectorRows() {}

  /** Returns the lanes of a row, or 0 if the processor has no vectors that wide. */
  static int lanes() {
    return FloatVector.SPECIES_PREFERRED.length() >= ROW.length() ? ROW.length() : 0;
  }

  static int entered(BoxTester ray, int node) {
    float[] nodes = ray.nodes;
    FloatVector inX =
        fromArray(ROW, nodes, node + ray.nearX).sub(ray.nearOriginX).mul(ray.nearInverseX);
    FloatVector inY =
        fromArray(ROW, nodes, node + ray.nearY).sub(ray.nearOriginY).mul(ray.nearInverseY);
    FloatVector inZ =
        fromArray(ROW, nodes, node + ray.nearZ).sub(ray.nearOriginZ).mul(ray.nearInverseZ);
    FloatVector outX =
        fromArray(ROW, nodes, node + ray.farX).sub(ray.farOriginX).mul(ray.farInverseX);
    FloatVector outY =
        fromArray(ROW, nodes, node + ray.farY).sub(ray.farOriginY).mul(ray.farInverseY);
    FloatVector outZ =
        fromArray(ROW, nodes, node + ray.farZ).sub(ray.farOriginZ).mul(ray.farInverseZ);
    // Java's float min and max take several instructions to handle NaN. Integer ones take one, and
    // order floats rightly unless both are negative, when either of them gives the same verdict.
    IntVector latestIn =
        inX.reinterpretAsInts()
            .max(inY.reinterpretAsInts())
            .max(inZ.reinterpretAsInts().max(Float.floatToRawIntBits(ray.tMin)));
    IntVector earliestOut =
        outX.reinterpretAsInts()
            .min(outY.reinterpretAsInts())
            .min(outZ.reinterpretAsInts().min(Float.floatToRawIntBits(ray.tMax)));
    latestIn.intoArray(ray.entry, 0);
    return (int) latestIn.compare(LE, earliestOut).toLong();
  }

  static int pierced(LeafTester ray, float[] leaves, int leaf) {
    int a = leaf;
    int b = a + 3 * WIDTH;
    int c = a + 6 * WIDTH;
    FloatVector aw = fromArray(ROW, leaves, a + ray.rowW).sub(ray.originW);
    FloatVector bw = fromArray(ROW, leaves, b + ray.rowW).sub(ray.originW);
    FloatVector cw = fromArray(ROW, leaves, c + ray.rowW).sub(ray.originW);
    FloatVector au = fromArray(ROW, leaves, a + ray.rowU).sub(ray.originU).sub(aw.mul(ray.shearU));
    FloatVector av = fromArray(ROW, leaves, a + ray.rowV).sub(ray.originV).sub(aw.mul(ray.shearV));
    FloatVector bu = fromArray(ROW, leaves, b + ray.rowU).sub(ray.originU).sub(bw.mul(ray.shearU));
    FloatVector bv = fromArray(ROW, leaves, b + ray.rowV).sub(ray.originV).sub(bw.mul(ray.shearV));
    FloatVector cu = fromArray(ROW, leaves, c + ray.rowU).sub(ray.originU).sub(cw.mul(ray.shearU));
    FloatVector cv = fromArray(ROW, leaves, c + ray.rowV).sub(ray.originV).sub(cw.mul(ray.shearV));
    // No fused multiply-add here: it would round an edge differently from its two sides.
    FloatVector ab = au.mul(bv).sub(av.mul(bu));
    FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
    FloatVector ca = cu.mul(av).sub(cv.mul(au));
    long front = ab.compare(GE, 0).and(bc.compare(GE, 0)).and(ca.compare(GE, 0)).toLong();
    long back = ab.compare(LE, 0).and(bc.compare(LE, 0)).and(ca.compare(LE, 0)).toLong();
    return (int) (front ^ back);
  }
}
