package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.Objects;
import org.hemilux.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree of numbered points in six dimensions: three of place, and three of normal. Cells are
 * halved in the middle, so the order in which points come does not unbalance it.
 */
final class SiteTree {
  static final int AXES = 6;

  private static final int LEAF_SIZE = 12;

  /** Points that lie closer than this, in the units of their metric, are not worth parting. */
  private static final double TOGETHER = 0.01;

  /** A point, and the squared distance from it that counts. */
  interface Seeker {
    double[] centre();

    /** Returns what a difference along an axis is multiplied by. */
    double metric(int axis);

    /** Returns the squared distance within which points are still wanted. */
    double range();

    void offer(int point);
  }

  private static final class Node {
    // The least and the greatest coordinates of its points.
    final double[] least = filled(Double.POSITIVE_INFINITY);
    final double[] greatest = filled(Double.NEGATIVE_INFINITY);

    int[] points = new int[LEAF_SIZE + 1];
    int count;
    int axis;
    double middle;
    Node @Nullable [] halves;
  }

  private final Node root = new Node();
  private final double[] rootLow;
  private final double[] rootHigh;
  private double[] coordinates = new double[64 * AXES];
  private int count;

  /** Takes a box that will hold every place. */
  SiteTree(Vec3 low, Vec3 high) {
    rootLow = new double[] {low.x(), low.y(), low.z(), -1, -1, -1};
    rootHigh = new double[] {high.x(), high.y(), high.z(), 1, 1, 1};
  }

  private static double[] filled(double value) {
    var values = new double[AXES];
    Arrays.fill(values, value);
    return values;
  }

  int count() {
    return count;
  }

  double coordinate(int point, int axis) {
    return coordinates[AXES * point + axis];
  }

  /** Adds a seeker's centre, and returns its number. No search may run meanwhile. */
  int add(Seeker seeker) {
    if (AXES * count == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * AXES * count);
    }
    System.arraycopy(seeker.centre(), 0, coordinates, AXES * count, AXES);
    double[] low = rootLow.clone();
    double[] high = rootHigh.clone();
    Node node = root;
    while (node.halves != null || (node.count >= LEAF_SIZE && split(node, low, high, seeker))) {
      enclose(node, count);
      int half = halfOf(node, count);
      (half == 0 ? high : low)[node.axis] = node.middle;
      node = Objects.requireNonNull(node.halves)[half];
    }
    put(node, count);
    return count++;
  }

  private boolean split(Node leaf, double[] low, double[] high, Seeker seeker) {
    double widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double width = (leaf.greatest[axis] - leaf.least[axis]) * seeker.metric(axis);
      if (width > widest && (high[axis] - low[axis]) * seeker.metric(axis) > TOGETHER) {
        widest = width;
        leaf.axis = axis;
      }
    }
    if (widest < TOGETHER) {
      return false;
    }
    leaf.middle = (low[leaf.axis] + high[leaf.axis]) / 2;
    leaf.halves = new Node[] {new Node(), new Node()};
    for (int i = 0; i < leaf.count; i++) {
      put(leaf.halves[halfOf(leaf, leaf.points[i])], leaf.points[i]);
    }
    return true;
  }

  private int halfOf(Node node, int point) {
    return coordinate(point, node.axis) < node.middle ? 0 : 1;
  }

  private void put(Node leaf, int point) {
    if (leaf.count == leaf.points.length) {
      leaf.points = Arrays.copyOf(leaf.points, 2 * leaf.count);
    }
    leaf.points[leaf.count++] = point;
    enclose(leaf, point);
  }

  private void enclose(Node node, int point) {
    for (int axis = 0; axis < AXES; axis++) {
      double value = coordinate(point, axis);
      node.least[axis] = value < node.least[axis] ? value : node.least[axis];
      node.greatest[axis] = value > node.greatest[axis] ? value : node.greatest[axis];
    }
  }

  /** Offers every point within a seeker's range, and some others, roughly from near to far. */
  void search(Seeker seeker) {
    search(root, seeker);
  }

  private static void search(Node node, Seeker seeker) {
    double[] centre = seeker.centre();
    double distance = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double gap =
          Math.max(0, Math.max(node.least[axis] - centre[axis], centre[axis] - node.greatest[axis]))
              * seeker.metric(axis);
      distance += gap * gap;
    }
    if (!(distance < seeker.range())) {
      return;
    }
    if (node.halves != null) {
      int near = centre[node.axis] < node.middle ? 0 : 1;
      search(node.halves[near], seeker);
      search(node.halves[1 - near], seeker);
    } else {
      for (int i = 0; i < node.count; i++) {
        seeker.offer(node.points[i]);
      }
    }
  }
}
