package org.hemilux.core.world;

import java.util.List;
import org.hemilux.core.bvh.Primitives;

/** Finds the body of a primitive, from a table with one entry for a block of triangles. */
final class ObjectIndex {
  private static final int BLOCK = 16;

  private final WorldObject[] bodies;
  private final int triangles;
  private final int meshes;

  /** The primitive after the last of each body. */
  private final int[] ends;

  /** The body of the first triangle of each block. */
  private final int[] firsts;

  /** Takes bodies in the order of their primitives: the meshes, and then one for each quadric. */
  ObjectIndex(List<WorldObject> inOrder, Primitives primitives) {
    bodies = inOrder.toArray(new WorldObject[0]);
    triangles = primitives.triangleCount();
    meshes = bodies.length - (primitives.count() - triangles);
    ends = new int[meshes];
    firsts = new int[Math.ceilDiv(triangles, BLOCK)];
    for (int mesh = 0, block = 0; mesh < meshes; mesh++) {
      ends[mesh] = bodies[mesh].firstPrimitive + bodies[mesh].primitiveCount;
      for (; block * BLOCK < ends[mesh]; block++) {
        firsts[block] = mesh;
      }
    }
  }

  WorldObject of(int primitive) {
    if (primitive >= triangles) {
      return bodies[meshes + primitive - triangles];
    }
    int mesh = firsts[primitive / BLOCK];
    while (primitive >= ends[mesh]) {
      mesh++;
    }
    return bodies[mesh];
  }
}
