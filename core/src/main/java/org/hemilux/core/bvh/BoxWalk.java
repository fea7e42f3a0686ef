package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import org.hemilux.core.geometry.MutableVec3;

/** Visits the triangles in those boxes of a {@link Bvh} that are wanted, the best box first. */
public final class BoxWalk {
  /** The rank of a box that is not wanted. */
  public static final double SKIP = Double.POSITIVE_INFINITY;

  /** Steers a walk. */
  public interface Visitor {
    /**
     * Returns a box's place in the order, or SKIP. A box that had to wait is asked about again,
     * since what was visited meanwhile may hide it.
     */
    double rank(MutableVec3 centre, MutableVec3 halfSize);

    void visit(int triangle);
  }

  private final float[] nodes;
  private final float[] leaves;
  private final int[] stack;
  private final double[] ranks;
  private final MutableVec3 centre = new MutableVec3();
  private final MutableVec3 halfSize = new MutableVec3();

  /** Each thread needs its own. */
  public BoxWalk(Bvh bvh) {
    nodes = bvh.nodes;
    leaves = bvh.leaves;
    stack = new int[bvh.depth * WIDTH];
    ranks = new double[stack.length];
  }

  /** Walks the tree. Quadrics are passed over. */
  public void run(Visitor visitor) {
    int top = pushBestLast(0, 0, visitor);
    for (boolean fresh = true; top > 0; ) {
      int box = stack[--top];
      int bottom = top;
      if (fresh || rank(box, visitor) < SKIP) {
        int reference = Float.floatToRawIntBits(nodes[box + Bvh.REFERENCES]);
        if (reference >= 0) {
          top = pushBestLast(reference, bottom, visitor);
        } else if ((reference & Bvh.QUADRIC) == 0) {
          visitLeaf((reference & Bvh.INDEX) * WIDTH, visitor);
        }
      }
      fresh = top > bottom;
    }
  }

  private int pushBestLast(int node, int bottom, Visitor visitor) {
    int top = bottom;
    for (int box = node; box < node + WIDTH && nodes[box] < Float.POSITIVE_INFINITY; box++) {
      double rank = rank(box, visitor);
      if (rank < SKIP) {
        int place = top++;
        for (; place > bottom && ranks[place - 1] < rank; place--) {
          stack[place] = stack[place - 1];
          ranks[place] = ranks[place - 1];
        }
        stack[place] = box;
        ranks[place] = rank;
      }
    }
    return top;
  }

  private double rank(int box, Visitor visitor) {
    centre.set(nodes[box], nodes[box + WIDTH], nodes[box + 2 * WIDTH]);
    halfSize.set(nodes[box + 3 * WIDTH], nodes[box + 4 * WIDTH], nodes[box + 5 * WIDTH]);
    halfSize.subtract(centre).scale(0.5);
    return visitor.rank(centre.add(halfSize), halfSize);
  }

  private void visitLeaf(int leaf, Visitor visitor) {
    for (int at = leaf; at < leaf + WIDTH && !Float.isNaN(leaves[at]); at++) {
      visitor.visit(Float.floatToRawIntBits(leaves[at + Bvh.TRIANGLES]));
    }
  }
}
