package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.jspecify.annotations.Nullable;

/** An immutable tree of boxes with {@link Kernel#WIDTH} children to a node. */
public final class Bvh {
  // Both arrays hold rows of WIDTH floats, one lane for each child or triangle, so that a row is
  // one vector load. Integers are stored by their bits.
  //
  //   node: min x, min y, min z, max x, max y, max z, reference     (an unused lane: an empty box)
  //   leaf: ax, ay, az, bx, by, bz, cx, cy, cz, triangle            (an unused lane: ax is NaN)
  //
  // A reference is the offset of a node, LEAF | the row at which a leaf starts, or
  // LEAF | QUADRIC | a primitive. The root is the node at offset 0.
  static final int NODE_SIZE = 7 * WIDTH;
  static final int REFERENCES = 6 * WIDTH;
  static final int LEAF_SIZE = 10 * WIDTH;
  static final int TRIANGLES = 9 * WIDTH;
  static final int LEAF = 1 << 31;
  static final int QUADRIC = 1 << 30;
  static final int INDEX = QUADRIC - 1;

  final Primitives primitives;
  final float[] nodes;
  final float[] leaves;
  final int depth;

  /** Nothing is farther than this from (0, 0, 0). */
  final double reach;

  /** Instances have a tree of their own, so that a world without any pays nothing for them. */
  final @Nullable InstanceTree instances;

  Bvh(
      Primitives primitives,
      float[] nodes,
      float[] leaves,
      int depth,
      double reach,
      @Nullable InstanceTree instances) {
    this.primitives = primitives;
    this.nodes = nodes;
    this.leaves = leaves;
    this.depth = depth;
    this.reach = reach;
    this.instances = instances;
  }

  /**
   * Builds the tree, which is the same at any thread count. Triangles without area are left out.
   */
  public static Bvh build(Primitives primitives, int threads) {
    Bvh flat = BvhBuilder.build(primitives, threads);
    return primitives.instances().count() == 0
        ? flat
        : new Bvh(
            primitives,
            flat.nodes,
            flat.leaves,
            flat.depth,
            flat.reach,
            InstanceTree.build(primitives.instances(), threads));
  }

  /** Returns a traversal for one thread. */
  public Traversal newTraversal() {
    return newTraversal(Kernel.best());
  }

  public Traversal newTraversal(Kernel kernel) {
    return new Traversal(this, kernel);
  }
}
