package org.hemilux.core.raster.priority;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Visits polygons from back to front by binary space partitioning (Fuchs, Kedem and Naylor, "On
 * Visible Surface Generation by A Priori Tree Structures", SIGGRAPH 1980). The tree is walked as it
 * is built.
 *
 * <p>The planes of the polygons alone take quadratic time over anything convex. So a long list is
 * first halved by planes through the eye, whose two sides cannot hide each other.
 */
final class BspOrder {
  private static final int MOST_UNSPLIT = 16;
  private static final int SMALLEST_SIDE = 2;

  /** Of faces in one plane, the last that shows its front is painted last. */
  private static final Comparator<BspPolygon> WITHIN_PLANE =
      Comparator.comparing((BspPolygon polygon) -> polygon.front)
          .thenComparingInt(polygon -> polygon.triangle);

  private record Branch(List<BspPolygon> polygons, boolean inOnePlane) {}

  private final Consumer<BspPolygon> painter;
  private final ArrayDeque<Branch> stack = new ArrayDeque<>();

  BspOrder(Consumer<BspPolygon> painter) {
    this.painter = painter;
  }

  /** Paints the polygons that lie in a rectangle of pixels. */
  void paint(List<BspPolygon> polygons, int x, int y, int width, int height) {
    if (polygons.size() <= MOST_UNSPLIT || Math.max(width, height) <= SMALLEST_SIDE) {
      paintByOwnPlanes(polygons);
    } else if (width > height) {
      int half = width / 2;
      var right = new Plane(1, 0, 0.5 - x - half);
      paint(parts(polygons, right.negated()), x, y, half, height);
      paint(parts(polygons, right), x + half, y, width - half, height);
    } else {
      int half = height / 2;
      var below = new Plane(0, 1, 0.5 - y - half);
      paint(parts(polygons, below.negated()), x, y, width, half);
      paint(parts(polygons, below), x, y + half, width, height - half);
    }
  }

  /** Returns the parts of polygons where a function is positive. */
  static List<BspPolygon> parts(List<BspPolygon> polygons, Plane cut) {
    var parts = new ArrayList<BspPolygon>();
    polygons.forEach(polygon -> polygon.addPart(cut, parts));
    return parts;
  }

  private void paintByOwnPlanes(List<BspPolygon> polygons) {
    stack.push(new Branch(polygons, false));
    while (!stack.isEmpty()) {
      Branch branch = stack.pop();
      if (branch.inOnePlane || branch.polygons.size() <= 1) {
        branch.polygons.sort(WITHIN_PLANE);
        branch.polygons.forEach(painter);
      } else {
        partition(branch.polygons);
      }
    }
  }

  private void partition(List<BspPolygon> polygons) {
    BspPolygon splitter = polygons.get(polygons.size() / 2);
    var before = new ArrayList<BspPolygon>();
    var within = new ArrayList<BspPolygon>();
    var behind = new ArrayList<BspPolygon>();
    for (BspPolygon polygon : polygons) {
      switch (polygon.sideOf(splitter)) {
        case BEFORE -> before.add(polygon);
        case WITHIN -> within.add(polygon);
        case BEHIND -> behind.add(polygon);
        case ACROSS -> {
          Plane lead = polygon.nearness.minus(splitter.nearness);
          polygon.addPart(lead, before);
          polygon.addPart(lead.negated(), behind);
        }
      }
    }
    stack.push(new Branch(before, false));
    stack.push(new Branch(within, true));
    stack.push(new Branch(behind, false));
  }
}
