package org.hemilux.core.world;

import java.util.List;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/**
 * A k-d tree of points, which finds their exact bounds under a transform by branch and bound. A
 * node is split, and its points are reordered, only when a search first needs that.
 */
final class VertexTree {
  private static final int LEAF_SIZE = 32;

  final Bounds box;

  // The x, y and z of this node's points lie at [from, to).
  private final double[] points;
  private final int from, to;
  private List<VertexTree> halves = List.of();

  VertexTree(double[] points, int from, int to) {
    this.points = points;
    this.from = from;
    this.to = to;
    box = scan(Transform.IDENTITY);
  }

  /** Returns some bounds grown by the mapped points, but for those within a tolerance of them. */
  Bounds grow(Bounds known, Transform map, double tolerance) {
    if (!sticksOut(box.transformed(map), known, tolerance)) {
      return known;
    }
    if (known.isEmpty() || to - from <= 3 * LEAF_SIZE || !split()) {
      return known.union(scan(map));
    }
    return halves.getLast().grow(halves.getFirst().grow(known, map, tolerance), map, tolerance);
  }

  private static boolean sticksOut(Bounds box, Bounds of, double tolerance) {
    for (int axis = 0; axis < 3; axis++) {
      if (box.min().get(axis) < of.min().get(axis) - tolerance
          || box.max().get(axis) > of.max().get(axis) + tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Halves the box's longest side, and tells whether both halves hold points. */
  private boolean split() {
    if (halves.isEmpty()) {
      Vec3 size = box.size();
      int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
      double middle = box.centre().get(axis);
      int border = from;
      for (int at = from; at < to; at += 3) {
        if (points[at + axis] < middle) {
          swap(at, border);
          border += 3;
        }
      }
      if (from < border && border < to) {
        halves = List.of(new VertexTree(points, from, border), new VertexTree(points, border, to));
      }
    }
    return !halves.isEmpty();
  }

  private void swap(int a, int b) {
    for (int axis = 0; axis < 3; axis++) {
      double kept = points[a + axis];
      points[a + axis] = points[b + axis];
      points[b + axis] = kept;
    }
  }

  private Bounds scan(Transform map) {
    var p = new MutableVec3();
    var least = new MutableVec3().set(Bounds.EMPTY.min());
    var most = new MutableVec3().set(Bounds.EMPTY.max());
    for (int at = from; at < to; at += 3) {
      p.set(points[at], points[at + 1], points[at + 2]).move(map);
      least.set(Math.min(least.x, p.x), Math.min(least.y, p.y), Math.min(least.z, p.z));
      most.set(Math.max(most.x, p.x), Math.max(most.y, p.y), Math.max(most.z, p.z));
    }
    return new Bounds(least.toVec3(), most.toVec3());
  }
}
