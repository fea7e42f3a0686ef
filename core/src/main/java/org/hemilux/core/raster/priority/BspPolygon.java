package org.hemilux.core.raster.priority;

import java.util.Arrays;
import java.util.List;
import org.hemilux.core.bvh.Traversal;

/** A convex part of the picture of a triangle. */
final class BspPolygon {
  /** Where a polygon lies from the plane of another, as the eye sees it. */
  enum Side {
    BEFORE,
    BEHIND,
    WITHIN,
    ACROSS
  }

  final int triangle;
  final boolean front;
  final Plane nearness;
  final double[] x;
  final double[] y;

  BspPolygon(int triangle, boolean front, Plane nearness, double[] x, double[] y) {
    this.triangle = triangle;
    this.front = front;
    this.nearness = nearness;
    this.x = x;
    this.y = y;
  }

  /** Planes count as one within the same margins as they do for rays. */
  Side sideOf(BspPolygon splitter) {
    double margin = Traversal.COINCIDENT * (front == splitter.front ? 0.1 : 1);
    boolean before = false;
    boolean behind = false;
    for (int k = 0; k < x.length; k++) {
      double own = nearness.at(x[k], y[k]);
      double lead = own - splitter.nearness.at(x[k], y[k]);
      before |= lead > margin * Math.abs(own);
      behind |= lead < -margin * Math.abs(own);
    }
    return before ? (behind ? Side.ACROSS : Side.BEFORE) : (behind ? Side.BEHIND : Side.WITHIN);
  }

  /** Adds the part where a function is positive to a list, unless it can cover no sample. */
  void addPart(Plane cut, List<BspPolygon> parts) {
    int inside = 0;
    for (int k = 0; k < x.length; k++) {
      inside += cut.at(x[k], y[k]) > 0 ? 1 : 0;
    }
    if (inside == x.length) {
      parts.add(this);
    } else if (inside > 0) {
      BspPolygon part = clipped(cut);
      if (spansWholeNumber(part.x) && spansWholeNumber(part.y)) {
        parts.add(part);
      }
    }
  }

  private BspPolygon clipped(Plane cut) {
    var xs = new double[2 * x.length];
    var ys = new double[2 * x.length];
    int count = 0;
    for (int p = x.length - 1, q = 0; q < x.length; p = q++) {
      double from = cut.at(x[p], y[p]);
      double to = cut.at(x[q], y[q]);
      if ((from > 0) != (to > 0)) {
        double t = from / (from - to);
        xs[count] = x[p] + t * (x[q] - x[p]);
        ys[count++] = y[p] + t * (y[q] - y[p]);
      }
      if (to > 0) {
        xs[count] = x[q];
        ys[count++] = y[q];
      }
    }
    return new BspPolygon(
        triangle, front, nearness, Arrays.copyOf(xs, count), Arrays.copyOf(ys, count));
  }

  private static boolean spansWholeNumber(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return Math.ceil(least) <= most;
  }
}
