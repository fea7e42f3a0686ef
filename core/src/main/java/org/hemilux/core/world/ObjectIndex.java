package org.hemilux.core.world;

import java.util.List;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;

/** Finds the object of a primitive, from a table with one entry for a block of triangles. */
final class ObjectIndex {
  private static final int BLOCK = 16;

  private final WorldObject[] objects;
  private final WorldObject[] instances;
  private final int triangles;
  private final int meshes;

  /** The primitive after the last of each object. */
  private final int[] ends;

  /** The object of the first triangle of each block. */
  private final int[] firsts;

  /** Takes objects in the order of their primitives: the meshes, the quadrics and the instances. */
  ObjectIndex(List<WorldObject> inOrder, Primitives primitives) {
    int stored = inOrder.size() - primitives.instances().count();
    objects = inOrder.subList(0, stored).toArray(new WorldObject[0]);
    instances = inOrder.subList(stored, inOrder.size()).toArray(new WorldObject[0]);
    triangles = primitives.triangleCount();
    meshes = objects.length - (primitives.count() - triangles);
    ends = new int[meshes];
    firsts = new int[Math.ceilDiv(triangles, BLOCK)];
    for (int mesh = 0, block = 0; mesh < meshes; mesh++) {
      ends[mesh] = objects[mesh].firstPrimitive + objects[mesh].primitiveCount;
      for (; block * BLOCK < ends[mesh]; block++) {
        firsts[block] = mesh;
      }
    }
  }

  WorldObject of(long primitive) {
    return Instances.isInstanced(primitive)
        ? instances[Instances.instanceOf(primitive)]
        : ofStored((int) primitive);
  }

  private WorldObject ofStored(int primitive) {
    if (primitive >= triangles) {
      return objects[meshes + primitive - triangles];
    }
    int mesh = firsts[primitive / BLOCK];
    while (primitive >= ends[mesh]) {
      mesh++;
    }
    return objects[mesh];
  }
}
