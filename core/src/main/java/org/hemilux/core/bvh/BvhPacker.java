package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.Arrays;

/** Writes a built tree into the flat arrays that {@link Bvh} describes. */
final class BvhPacker {
  /** Boxes grow by this share of their coordinates, to cover the triangle test's rounding. */
  private static final float PADDING = 0x1p-21f;

  private final Primitives primitives;
  private final BuildOrder order;
  private final float[] nodes;
  private final float[] leaves;
  private int nodeEnd;
  private int leafEnd;
  private int depth;

  private BvhPacker(Primitives primitives, BuildOrder order, BuildNode root) {
    this.primitives = primitives;
    this.order = order;
    measure(root, 1);
    nodes = new float[nodeEnd];
    leaves = new float[leafEnd];
    nodeEnd = leafEnd = 0;
  }

  static Bvh pack(Primitives primitives, BuildOrder order, BuildNode root) {
    var packer = new BvhPacker(primitives, order, root);
    packer.writeNode(root);
    return new Bvh(primitives, packer.nodes, packer.leaves, packer.depth, 2.0 * root.box.reach());
  }

  private void measure(BuildNode node, int level) {
    depth = Math.max(depth, level);
    nodeEnd = Math.addExact(nodeEnd, Bvh.NODE_SIZE);
    for (BuildNode child : node.children) {
      if (!child.children.isEmpty()) {
        measure(child, level + 1);
      } else if (order.isTriangle(child.from)) {
        leafEnd = Math.addExact(leafEnd, Bvh.LEAF_SIZE);
      }
    }
  }

  private int writeNode(BuildNode node) {
    int at = nodeEnd;
    nodeEnd += Bvh.NODE_SIZE;
    Arrays.fill(nodes, at, at + 3 * WIDTH, Float.POSITIVE_INFINITY);
    Arrays.fill(nodes, at + 3 * WIDTH, at + 6 * WIDTH, Float.NEGATIVE_INFINITY);
    for (int lane = 0; lane < node.children.size(); lane++) {
      BuildNode child = node.children.get(lane);
      writeBox(child.box, at + lane);
      int reference = child.children.isEmpty() ? writeLeaf(child) : writeNode(child);
      nodes[at + Bvh.REFERENCES + lane] = Float.intBitsToFloat(reference);
    }
    return at;
  }

  private void writeBox(Box box, int at) {
    float reach = box.reach();
    for (int axis = 0; axis < 3; axis++) {
      nodes[at + axis * WIDTH] = box.min(axis) - PADDING * reach;
      nodes[at + (3 + axis) * WIDTH] = box.max(axis) + PADDING * reach;
    }
  }

  private int writeLeaf(BuildNode leaf) {
    if (!order.isTriangle(leaf.from)) {
      return Bvh.LEAF | Bvh.QUADRIC | order.primitive(leaf.from);
    }
    int at = leafEnd;
    leafEnd += Bvh.LEAF_SIZE;
    Arrays.fill(leaves, at, leafEnd, Float.NaN);
    for (int lane = 0; lane < leaf.size(); lane++) {
      int triangle = order.primitive(leaf.from + lane);
      for (int corner = 0; corner < 3; corner++) {
        int vertex = primitives.vertex(triangle, corner);
        int row = at + 3 * corner * WIDTH + lane;
        leaves[row] = primitives.coordinate(vertex, 0);
        leaves[row + WIDTH] = primitives.coordinate(vertex, 1);
        leaves[row + 2 * WIDTH] = primitives.coordinate(vertex, 2);
      }
      leaves[at + Bvh.TRIANGLES + lane] = Float.intBitsToFloat(triangle);
    }
    return Bvh.LEAF | at / WIDTH;
  }
}
