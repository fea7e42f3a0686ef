package org.hemilux.core.scan;

import org.hemilux.core.geometry.MutableVec3;

/**
 * The picture of a triangle: a convex polygon in picture coordinates.
 *
 * <p>It is clipped, before the division by w, to a pyramid far wider than any picture (Sutherland
 * and Hodgman, "Reentrant Polygon Clipping", CACM 1974). The pyramid's tip is the eye, so the near
 * plane lies at depth 0 and loses nothing.
 */
public final class Outline {
  /** Half the pyramid's width in pixels. Coordinates this large still round by only 1e-10. */
  private static final double GUARD = 1 << 20;

  /** For each plane of the pyramid, what x·w, y·w, the depth and w add to the height above it. */
  private static final double[][] PLANES = {
    {1, 0, 0, GUARD}, {-1, 0, 0, GUARD}, {0, 1, 0, GUARD}, {0, -1, 0, GUARD}, {0, 0, 1, 0}
  };

  /** Rounding can make a polygon cross a plane more than twice; even then it stays below this. */
  static final int MOST_CORNERS = 24;

  public final double[] x = new double[MOST_CORNERS];
  public final double[] y = new double[MOST_CORNERS];
  public int corners;

  /** Valid after {@link #bound}. */
  public double minX, minY, maxX, maxY;

  // Three numbers for each corner.
  private double[] polygon = new double[3 * MOST_CORNERS];
  private double[] clipped = new double[3 * MOST_CORNERS];
  private final double[] heights = new double[MOST_CORNERS];

  /** Takes three projected corners, and tells whether anything of them is before the eye. */
  public boolean set(Projection projection, MutableVec3 a, MutableVec3 b, MutableVec3 c) {
    if (a.z <= 0 && b.z <= 0 && c.z <= 0) {
      return false;
    }
    corners = 0;

    if (within(projection, a) && within(projection, b) && within(projection, c)) {
      add(a.x, a.y, projection.w(a.z));
      add(b.x, b.y, projection.w(b.z));
      add(c.x, c.y, projection.w(c.z));
      return true;
    }
    return setClipped(projection, a, b, c);
  }

  private boolean setClipped(Projection projection, MutableVec3 a, MutableVec3 b, MutableVec3 c) {
    put(0, a);
    put(3, b);
    put(6, c);
    int count = 3;
    for (double[] plane : PLANES) {
      if (cuts(projection, plane, count)) {
        count = clip(count);
      }
    }
    for (int at = 0; at < 3 * count; at += 3) {
      double w = projection.w(polygon[at + 2]);
      if (!(w > 0)) {
        return false; // it passes through the eye, and so is seen edge-on
      }
      add(polygon[at], polygon[at + 1], w);
    }
    return count >= 3;
  }

  private void put(int at, MutableVec3 corner) {
    polygon[at] = corner.x;
    polygon[at + 1] = corner.y;
    polygon[at + 2] = corner.z;
  }

  private void add(double xw, double yw, double w) {
    double inverse = 1 / w;
    x[corners] = xw * inverse;
    y[corners++] = yw * inverse;
  }

  /** Finds the rectangle around it. */
  public void bound() {
    minX = maxX = x[0];
    minY = maxY = y[0];
    for (int k = 1; k < corners; k++) {
      minX = Math.min(minX, x[k]);
      maxX = Math.max(maxX, x[k]);
      minY = Math.min(minY, y[k]);
      maxY = Math.max(maxY, y[k]);
    }
  }

  /** Finds the corners' heights above a plane, and tells whether any lies below it. */
  private boolean cuts(Projection projection, double[] plane, int count) {
    boolean below = false;
    for (int k = 0, at = 0; k < count; k++, at += 3) {
      double depth = polygon[at + 2];
      heights[k] =
          plane[0] * polygon[at]
              + plane[1] * polygon[at + 1]
              + plane[2] * depth
              + plane[3] * projection.w(depth);
      below |= heights[k] < 0;
    }
    return below;
  }

  private int clip(int count) {
    int kept = 0;
    for (int p = count - 1, q = 0; q < count; p = q++) {
      if ((heights[p] >= 0) != (heights[q] >= 0)) {
        // Always from the inside out, so both triangles of an edge get the very same point.
        int inside = heights[p] >= 0 ? p : q;
        int outside = p + q - inside;
        keep(inside, outside, heights[inside] / (heights[inside] - heights[outside]), kept++);
      }
      if (heights[q] >= 0) {
        keep(q, q, 0, kept++);
      }
    }
    double[] spare = polygon;
    polygon = clipped;
    clipped = spare;
    return kept;
  }

  /** Makes a corner of the point that lies a fraction of the way from corner p to q. */
  private void keep(int p, int q, double t, int corner) {
    for (int axis = 0; axis < 3; axis++) {
      double from = polygon[3 * p + axis];
      clipped[3 * corner + axis] = (polygon[3 * q + axis] - from) * t + from;
    }
  }

  private static boolean within(Projection projection, MutableVec3 p) {
    double limit = GUARD * projection.w(p.z);
    return p.z > 0 && Math.abs(p.x) <= limit && Math.abs(p.y) <= limit;
  }
}
