package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hemilux.core.exec.ParallelLoop;

/** Writes a built tree into the flat arrays that {@link Bvh} describes. */
final class BvhPacker {
  /** Boxes grow by this fraction of their coordinates, to cover the triangle test's rounding. */
  private static final float PADDING = 0x1p-21f;

  private static final int LEAVES_PER_JOB = 1024;

  /**
   * A shadow ray tries the last lane first: that of the leaf, or else the node, with the most area.
   */
  private static final Comparator<BuildNode> LARGEST_OCCLUDER_LAST =
      (a, b) ->
          a.isLeaf() != b.isLeaf()
              ? Boolean.compare(a.isLeaf(), b.isLeaf())
              : Float.compare(a.area, b.area);

  private final Primitives primitives;
  private final BuildOrder order;

  /** The children of each wide node, and the leaves of triangles, in the order of the arrays. */
  private final List<List<BuildNode>> childLists = new ArrayList<>();

  private final List<BuildNode> triangleLeaves = new ArrayList<>();
  private final float[] nodes;
  private final float[] leaves;
  private int nodeEnd;
  private int leafEnd;
  private int depth;

  private BvhPacker(Primitives primitives, BuildOrder order, BuildNode root) {
    this.primitives = primitives;
    this.order = order;
    list(root, 1);
    nodes = new float[Math.multiplyExact(Bvh.NODE_SIZE, childLists.size())];
    leaves = new float[Math.multiplyExact(Bvh.LEAF_SIZE, triangleLeaves.size())];
  }

  static Bvh pack(Primitives primitives, BuildOrder order, BuildNode root, ParallelLoop loop) {
    var packer = new BvhPacker(primitives, order, root);
    loop.forEach(
        1 + Math.ceilDiv(packer.triangleLeaves.size(), LEAVES_PER_JOB),
        job -> {
          if (job == 0) {
            packer.writeNode();
          } else {
            packer.writeLeaves((job - 1) * LEAVES_PER_JOB);
          }
        });
    return new Bvh(
        primitives, packer.nodes, packer.leaves, packer.depth, 2.0 * root.box.reach(), null);
  }

  private void list(BuildNode node, int level) {
    depth = Math.max(depth, level);
    List<BuildNode> children = node.size() == 0 ? new ArrayList<>() : node.children();
    children.sort(LARGEST_OCCLUDER_LAST);
    childLists.add(children);
    for (BuildNode child : children) {
      if (!child.isLeaf()) {
        list(child, level + 1);
      } else if (order.isTriangle(child.from)) {
        triangleLeaves.add(child);
      }
    }
  }

  /** Writes the next node and all those below it. */
  private int writeNode() {
    int at = nodeEnd;
    nodeEnd += Bvh.NODE_SIZE;
    Arrays.fill(nodes, at, at + 3 * WIDTH, Float.POSITIVE_INFINITY);
    Arrays.fill(nodes, at + 3 * WIDTH, at + 6 * WIDTH, Float.NEGATIVE_INFINITY);
    List<BuildNode> children = childLists.get(at / Bvh.NODE_SIZE);
    for (int lane = 0; lane < children.size(); lane++) {
      BuildNode child = children.get(lane);
      writeBox(child.box, at + lane);
      int reference = child.isLeaf() ? referTo(child) : writeNode();
      nodes[at + Bvh.REFERENCES + lane] = Float.intBitsToFloat(reference);
    }
    return at;
  }

  private int referTo(BuildNode leaf) {
    if (!order.isTriangle(leaf.from)) {
      return Bvh.LEAF | Bvh.QUADRIC | order.primitive(leaf.from);
    }
    leafEnd += Bvh.LEAF_SIZE;
    return Bvh.LEAF | (leafEnd - Bvh.LEAF_SIZE) / WIDTH;
  }

  private void writeBox(Box box, int at) {
    float reach = box.reach();
    for (int axis = 0; axis < 3; axis++) {
      nodes[at + axis * WIDTH] = box.min(axis) - PADDING * reach;
      nodes[at + (3 + axis) * WIDTH] = box.max(axis) + PADDING * reach;
    }
  }

  private void writeLeaves(int first) {
    for (int i = first; i < Math.min(first + LEAVES_PER_JOB, triangleLeaves.size()); i++) {
      writeLeaf(triangleLeaves.get(i), i * Bvh.LEAF_SIZE);
    }
  }

  private void writeLeaf(BuildNode leaf, int at) {
    Arrays.fill(leaves, at, at + WIDTH, Float.NaN);
    for (int place = leaf.from, lane = 0; place < leaf.to; place++) {
      for (int i = 0; i < order.lanes(place); i++) {
        writeTriangle(order.primitive(place) + i, at + lane++);
      }
    }
  }

  private void writeTriangle(int triangle, int at) {
    for (int corner = 0; corner < 3; corner++) {
      int vertex = primitives.vertex(triangle, corner);
      int row = at + 3 * corner * WIDTH;
      leaves[row] = primitives.coordinate(vertex, 0);
      leaves[row + WIDTH] = primitives.coordinate(vertex, 1);
      leaves[row + 2 * WIDTH] = primitives.coordinate(vertex, 2);
    }
    leaves[at + Bvh.TRIANGLES] = Float.intBitsToFloat(triangle);
  }
}
