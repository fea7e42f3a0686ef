package org.hemilux.radiosity.mesh;

import java.util.Arrays;

/**
 * Finds leaves as {@link Subdivision#locate} does, and sooner for points that follow one another
 * closely: it keeps its way down the tree, and climbs back only as far as it must. An answer does
 * not depend on the earlier points. Each thread needs its own.
 */
public final class LeafCursor {
  /** A point with these weights is in an element, however they were rounded on the way to it. */
  private static final double SURELY_INSIDE = 1e-6;

  // A map has three rows, one for each corner of an element. A row gives that corner's weight, from
  // 1 and the weights b1 and b2 on the triangle.
  private static final int ROW = 3;
  private static final int MAP = 3 * ROW;
  private static final double[] FRONT = {1, -1, -1, 0, 1, 0, 0, 0, 1};
  private static final double[] BACK = {1, -1, -1, 0, 0, 1, 0, 1, 0};

  private final Subdivision subdivision;
  private final Location location = new Location();

  // The elements from the side down to the latest leaf, and their maps.
  private int[] elements = {-1};
  private double[] maps = new double[MAP];
  private int level;

  public LeafCursor(Subdivision subdivision) {
    this.subdivision = subdivision;
  }

  /** Finds the leaf at a point of a side; the result is valid until the next call. */
  public Location locate(int side, double b1, double b2) {
    if (side != elements[0]) {
      elements[0] = side;
      level = 0;
      System.arraycopy(Sides.isFront(side) ? FRONT : BACK, 0, maps, 0, MAP);
    }
    while (!weigh(b1, b2) && level > 0) {
      level--;
    }
    while (subdivision.children()[elements[level]] != Subdivision.LEAF) {
      descend();
      weigh(b1, b2);
    }
    location.element = elements[level];
    return location;
  }

  /** Finds a point's weights in the current element, and tells whether it is surely inside. */
  private boolean weigh(double b1, double b2) {
    int at = MAP * level;
    location.w0 = maps[at] + maps[at + 1] * b1 + maps[at + 2] * b2;
    location.w1 = maps[at + 3] + maps[at + 4] * b1 + maps[at + 5] * b2;
    location.w2 = maps[at + 6] + maps[at + 7] * b1 + maps[at + 8] * b2;
    return location.w0 > SURELY_INSIDE
        && location.w1 > SURELY_INSIDE
        && location.w2 > SURELY_INSIDE;
  }

  private void descend() {
    if (level + 1 == elements.length) {
      elements = Arrays.copyOf(elements, 2 * level + 16);
      maps = Arrays.copyOf(maps, MAP * elements.length);
    }
    int parent = elements[level];
    int a = subdivision.edges()[parent];
    int b = (a + 1) % 3;
    int c = 3 - a - b;
    double t = subdivision.cuts()[parent];
    boolean first = location.weight(b) * (1 - t) < location.weight(a) * t;
    double stretch = 1 / (first ? t : 1 - t);
    for (int from = MAP * level, end = from + ROW; from < end; from++) {
      double ofA = maps[from + ROW * a];
      double ofB = maps[from + ROW * b];
      double ofMiddle = (first ? ofB : ofA) * stretch;
      maps[from + MAP] = first ? ofA + ofB - ofMiddle : ofMiddle;
      maps[from + MAP + ROW] = first ? ofMiddle : ofA + ofB - ofMiddle;
      maps[from + MAP + 2 * ROW] = maps[from + ROW * c];
    }
    elements[++level] = subdivision.children()[parent] + (first ? 0 : 1);
  }
}
