package org.hemilux.core.bvh;

import java.util.List;

/** The two implementations of the traversal. They return the same hits. */
public enum Kernel {
  VECTOR,
  SCALAR;

  private static final int VECTOR_LANES = vectorLanes();

  /** The children of a node and the triangles of a leaf: one for each lane of a vector. */
  static final int WIDTH = VECTOR_LANES > 0 ? VECTOR_LANES : 4;

  /** Returns the vector kernel wherever the JVM and the processor can run it. */
  public static Kernel best() {
    return VECTOR_LANES > 0 ? VECTOR : SCALAR;
  }

  /** Returns the width of the vectors in use, or 0. */
  public int vectorBits() {
    return this == VECTOR ? VECTOR_LANES * Float.SIZE : 0;
  }

  /** Traces enough rays for the JIT to compile the kernel, which is slow until then. */
  public static void warmUp() {
    var triangle =
        new Primitives(new float[] {-1, -1, 1, 1, -1, 1, 0, 1, 1}, new int[] {0, 1, 2}, List.of());
    Traversal traversal = Bvh.build(triangle, 1).newTraversal();
    for (int i = 0; i < 100; i++) {
      traversal.boxes.entered(0);
      traversal.leaves.pierced(traversal.bvh.leaves, 0);
    }
  }

  private static int vectorLanes() {
    try {
      return VectorRows.lanes();
    } catch (NoClassDefFoundError moduleAbsent) {
      return 0;
    }
  }
}
