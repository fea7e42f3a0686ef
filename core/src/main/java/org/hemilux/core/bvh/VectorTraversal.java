package org.hemilux.core.bvh;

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
final class VectorTraversal extends Traversal {
  // Eight lanes serve 512-bit processors too: wider nodes would stand half empty.
  private static final VectorSpecies<Float> ROW =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;

  private VectorTraversal(Bvh bvh) {
    super(bvh);
  }

  static Traversal over(Bvh bvh) {
    return new VectorTraversal(bvh);
  }

  /** Returns the lanes of a row, or 0 if the processor has no vectors that wide. */
  static int lanes() {
    return FloatVector.SPECIES_PREFERRED.length() >= ROW.length() ? ROW.length() : 0;
  }

  @Override
  int enteredChildren(int node) {
    FloatVector inX = FloatVector.fromArray(ROW, nodes, node + nearX).sub(inFromX).mul(inRateX);
    FloatVector inY = FloatVector.fromArray(ROW, nodes, node + nearY).sub(inFromY).mul(inRateY);
    FloatVector inZ = FloatVector.fromArray(ROW, nodes, node + nearZ).sub(inFromZ).mul(inRateZ);
    FloatVector outX = FloatVector.fromArray(ROW, nodes, node + farX).sub(outFromX).mul(outRateX);
    FloatVector outY = FloatVector.fromArray(ROW, nodes, node + farY).sub(outFromY).mul(outRateY);
    FloatVector outZ = FloatVector.fromArray(ROW, nodes, node + farZ).sub(outFromZ).mul(outRateZ);
    // Java's float min and max take several instructions to handle NaN. Integer ones take one, and
    // order floats rightly unless both are negative, when either of them gives the same verdict.
    IntVector latestIn =
        inX.reinterpretAsInts()
            .max(inY.reinterpretAsInts())
            .max(inZ.reinterpretAsInts().max(Float.floatToRawIntBits(tMin)));
    IntVector earliestOut =
        outX.reinterpretAsInts()
            .min(outY.reinterpretAsInts())
            .min(outZ.reinterpretAsInts().min(Float.floatToRawIntBits(tMax)));
    latestIn.intoArray(entry, 0);
    return (int) latestIn.compare(LE, earliestOut).toLong();
  }

  @Override
  int piercedTriangles(float[] leaves, int leaf) {
    int a = leaf;
    int b = a + 3 * WIDTH;
    int c = a + 6 * WIDTH;
    FloatVector aw = FloatVector.fromArray(ROW, leaves, a + rowW).sub(originW);
    FloatVector bw = FloatVector.fromArray(ROW, leaves, b + rowW).sub(originW);
    FloatVector cw = FloatVector.fromArray(ROW, leaves, c + rowW).sub(originW);
    FloatVector au = FloatVector.fromArray(ROW, leaves, a + rowU).sub(originU).sub(aw.mul(shearU));
    FloatVector av = FloatVector.fromArray(ROW, leaves, a + rowV).sub(originV).sub(aw.mul(shearV));
    FloatVector bu = FloatVector.fromArray(ROW, leaves, b + rowU).sub(originU).sub(bw.mul(shearU));
    FloatVector bv = FloatVector.fromArray(ROW, leaves, b + rowV).sub(originV).sub(bw.mul(shearV));
    FloatVector cu = FloatVector.fromArray(ROW, leaves, c + rowU).sub(originU).sub(cw.mul(shearU));
    FloatVector cv = FloatVector.fromArray(ROW, leaves, c + rowV).sub(originV).sub(cw.mul(shearV));
    // No fused multiply-add here: it would round an edge differently from its two sides.
    FloatVector ab = au.mul(bv).sub(av.mul(bu));
    FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
    FloatVector ca = cu.mul(av).sub(cv.mul(au));
    long front = ab.compare(GE, 0).and(bc.compare(GE, 0)).and(ca.compare(GE, 0)).toLong();
    long back = ab.compare(LE, 0).and(bc.compare(LE, 0)).and(ca.compare(LE, 0)).toLong();
    return (int) (front ^ back);
  }
}
