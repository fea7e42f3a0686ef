package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the binary tree: a run of places in the {@link BuildOrder}, and perhaps its halves. */
final class BuildNode {
  private static final float[] FREE = new float[WIDTH];

  final int from;
  final int to;
  final Box box;
  final float area;
  private @Nullable BuildNode left;
  private @Nullable BuildNode right;

  /**
   * At i − 1, the least summed area of wide nodes with which all this can hang from i lanes. See
   * Ylitie, Karras and Laine, "Efficient Incoherent Ray Traversal on GPUs Through Compressed Wide
   * BVHs", HPG 2017.
   */
  private float[] costs = FREE;

  BuildNode(int from, int to, Box box) {
    this.from = from;
    this.to = to;
    this.box = box;
    area = (float) box.halfArea();
  }

  int size() {
    return to - from;
  }

  boolean isLeaf() {
    return left == null;
  }

  /** Takes two halves that are complete. */
  void setChildren(BuildNode first, BuildNode second) {
    left = first;
    right = second;
    costs = new float[WIDTH];
    costs[0] = area + cost(first, second, WIDTH);
    for (int lanes = 2; lanes < WIDTH; lanes++) {
      costs[lanes - 1] = Math.min(costs[0], cost(first, second, lanes));
    }
  }

  /** Returns what fills the lanes of the wide node that stands for this one. */
  List<BuildNode> children() {
    var children = new ArrayList<BuildNode>(WIDTH);
    spread(WIDTH, children);
    return children;
  }

  private void spread(int lanes, List<BuildNode> children) {
    if (left == null
        || right == null
        || (lanes < WIDTH && (lanes == 1 || costs[lanes - 1] == costs[0]))) {
      children.add(this);
    } else {
      int firstLanes = bestLaneSplit(left, right, lanes);
      left.spread(firstLanes, children);
      right.spread(lanes - firstLanes, children);
    }
  }

  private static float cost(BuildNode first, BuildNode second, int lanes) {
    return cost(first, bestLaneSplit(first, second, lanes), second, lanes);
  }

  private static float cost(BuildNode first, int firstLanes, BuildNode second, int lanes) {
    return first.costs[firstLanes - 1] + second.costs[lanes - firstLanes - 1];
  }

  /** Returns how many of the lanes the first half should get. */
  private static int bestLaneSplit(BuildNode first, BuildNode second, int lanes) {
    if (first.isLeaf() || second.isLeaf()) {
      return first.isLeaf() ? 1 : lanes - 1;
    }
    int best = 1;
    for (int firstLanes = 2; firstLanes < lanes; firstLanes++) {
      best =
          cost(first, firstLanes, second, lanes) < cost(first, best, second, lanes)
              ? firstLanes
              : best;
    }
    return best;
  }
}
