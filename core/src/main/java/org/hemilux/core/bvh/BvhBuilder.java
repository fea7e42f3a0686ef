package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.List;
import org.hemilux.core.exec.ParallelLoop;

/** Grows a binary tree from the top, which {@link BvhPacker} then writes as a wide one. */
final class BvhBuilder {
  private static final int MIN_TASK_SIZE = 2048;

  private final BuildOrder order;
  private final BinnedSahSplitter splitter;
  private final ParallelLoop loop;

  private BvhBuilder(BuildOrder order, ParallelLoop loop) {
    this.order = order;
    this.loop = loop;
    splitter = new BinnedSahSplitter(order);
  }

  static Bvh build(Primitives primitives, int threads) {
    return new ParallelLoop(primitives.count() > MIN_TASK_SIZE ? threads : 1)
        .recursively(loop -> build(primitives, new BuildOrder(primitives, loop), loop));
  }

  /** Builds a tree without primitives, whose leaves hold the indices of some boxes. */
  static Bvh build(Box[] boxes, int threads) {
    var none = new Primitives(new float[0], new int[0], List.of());
    return new ParallelLoop(boxes.length > MIN_TASK_SIZE ? threads : 1)
        .recursively(loop -> build(none, new BuildOrder(boxes), loop));
  }

  private static Bvh build(Primitives primitives, BuildOrder order, ParallelLoop loop) {
    var root = new BuildNode(0, order.count(), order.box());
    new BvhBuilder(order, loop).grow(root);
    return BvhPacker.pack(primitives, order, root, loop);
  }

  /** Tasks work on separate runs of the order, so the tree does not depend on their timing. */
  private void grow(BuildNode node) {
    if (fitsLeaf(node)) {
      return;
    }
    List<BuildNode> halves = splitter.split(node);
    if (node.size() > MIN_TASK_SIZE) {
      loop.forEach(
          2, half -> (half == 0 ? this : new BvhBuilder(order, loop)).grow(halves.get(half)));
    } else {
      grow(halves.get(0));
      grow(halves.get(1));
    }
    node.setChildren(halves.get(0), halves.get(1));
  }

  /** A leaf is one quadric, or up to a vector's worth of triangles. */
  private boolean fitsLeaf(BuildNode node) {
    int lanes = node.size() > WIDTH ? node.size() : 0;
    for (int place = node.from; place < node.to && lanes <= WIDTH; place++) {
      lanes += order.lanes(place);
    }
    return lanes <= WIDTH;
  }
}
