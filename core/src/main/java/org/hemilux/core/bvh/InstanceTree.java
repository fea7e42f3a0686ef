package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;

/**
 * The two levels of a BVH over {@link Instances}.
 *
 * @param top a tree in world coordinates, whose leaves refer to instances as others do to quadrics
 * @param meshes a tree for each mesh, in its own coordinates
 */
record InstanceTree(Bvh top, List<Bvh> meshes) {
  static InstanceTree build(Instances instances, int threads) {
    List<Bvh> meshes =
        instances.meshes().stream().map(mesh -> Bvh.build(mesh.triangles(), threads)).toList();
    List<List<Bounds>> parts = meshes.stream().map(InstanceTree::upperBoxes).toList();
    var boxes = new Box[instances.count()];
    new ParallelLoop(threads)
        .forWork((long) WIDTH * boxes.length)
        .forEach(
            boxes.length,
            i -> {
              Instances.Instance instance = instances.get(i);
              boxes[i] = new Box();
              for (Bounds part : parts.get(instance.mesh())) {
                boxes[i].grow(part.transformed(instance.toWorld()));
              }
            });
    return new InstanceTree(BvhBuilder.build(boxes, threads), meshes);
  }

  /** Returns the boxes of the root's children. Turned, they fit far closer than one box does. */
  private static List<Bounds> upperBoxes(Bvh bvh) {
    float[] nodes = bvh.nodes;
    var boxes = new ArrayList<Bounds>();
    for (int at = 0; at < WIDTH && nodes[at] < Float.POSITIVE_INFINITY; at++) {
      boxes.add(
          new Bounds(
              new Vec3(nodes[at], nodes[at + WIDTH], nodes[at + 2 * WIDTH]),
              new Vec3(nodes[at + 3 * WIDTH], nodes[at + 4 * WIDTH], nodes[at + 5 * WIDTH])));
    }
    return boxes;
  }
}
