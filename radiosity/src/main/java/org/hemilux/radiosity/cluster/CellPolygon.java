package org.hemilux.radiosity.cluster;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * The part of a triangle in one square of its grid. In the grid's coordinates (s, t), the triangle
 * has the corners (0, 0), (columns, 0) and (apex, rows). Each thread needs its own.
 */
final class CellPolygon {
  private static final int MOST_CORNERS = 8;

  final MutableVec3 origin = new MutableVec3();

  /** The steps of one column and one row, and the unit normal of the front. */
  final MutableVec3 alongS = new MutableVec3(),
      alongT = new MutableVec3(),
      normal = new MutableVec3();

  int columns, rows;

  private final Surfaces surfaces;
  private final double size;
  private final Facet facet = new Facet();
  private final MutableVec3 scratch = new MutableVec3();
  private double[] corners = new double[2 * MOST_CORNERS];
  private double[] clipped = new double[2 * MOST_CORNERS];
  private int count;
  private int triangle = -1;
  private double apex, width, height;

  /** Serves cells of a size, in L. */
  CellPolygon(Surfaces surfaces, double size) {
    this.surfaces = surfaces;
    this.size = size;
  }

  void loadTriangle(int next) {
    if (next == triangle) {
      return;
    }
    triangle = next;
    facet.load(surfaces.primitives(), Sides.of(next, true)).areaNormal(normal).normalise();
    int edge = facet.longestEdge();
    origin.set(facet.corners[edge]);
    alongS.set(facet.corners[(edge + 1) % 3]).subtract(origin);
    alongT.set(facet.corners[(edge + 2) % 3]).subtract(origin);
    double foot = alongT.dot(alongS) / alongS.dot(alongS);
    alongT.addScaled(alongS, -foot);
    double length = 0;
    for (MutableVec3 corner : facet.corners) {
      length = Math.max(length, size * surfaces.scale().at(corner));
    }
    boolean hasArea = normal.magnitude() > 0 && alongT.length() > 0;
    columns = hasArea ? (int) Math.ceil(alongS.length() / length) : 1;
    rows = hasArea ? (int) Math.ceil(alongT.length() / length) : 1;
    apex = foot * columns;
    width = alongS.scale(1.0 / columns).length();
    height = hasArea ? alongT.scale(1.0 / rows).length() : 0;
  }

  /** Becomes the triangle's part of a square, grown by a margin, and tells whether there is any. */
  boolean clip(double s, double t, double side, double margin) {
    if (!(height > 0)) {
      return false;
    }
    double ds = margin / width;
    double dt = margin / height;
    for (count = 0; count < 4; count++) {
      corners[2 * count] = count == 0 || count == 3 ? s - ds : s + side + ds;
      corners[2 * count + 1] = count < 2 ? t - dt : t + side + dt;
    }
    keep(rows, -apex, Math.sqrt(rows * ds * rows * ds + apex * dt * apex * dt));
    double run = columns - apex;
    keep(
        -rows,
        -run,
        (double) rows * columns + Math.sqrt(rows * ds * rows * ds + run * dt * run * dt));
    return count >= 3 && area() > 0;
  }

  /** Tells whether a square is much larger than the cells should be where L is least in it. */
  boolean isTooLarge(double s, double t, double side) {
    double length = side * Math.max(width, height);
    return length
        > 1.5
            * size
            * surfaces.scale().leastWithin(place(s + side / 2, t + side / 2, scratch), length);
  }

  int corners() {
    return count;
  }

  MutableVec3 corner(int k, MutableVec3 out) {
    return place(corners[2 * k], corners[2 * k + 1], out);
  }

  double area() {
    double twice = 0;
    for (int k = 2; k < count; k++) {
      twice += fan(k);
    }
    return twice / 2 * width * height;
  }

  /** Maps a point of the unit square uniformly to the polygon. */
  MutableVec3 sample(double u, double v, MutableVec3 out) {
    double rest = u * 2 * area() / (width * height);
    int k = 2;
    for (; k < count - 1 && rest >= fan(k); k++) {
      rest -= fan(k);
    }
    double root = fan(k) > 0 ? Math.sqrt(Math.clamp(rest / fan(k), 0, 1)) : 0;
    double b = root * (1 - v);
    double c = root * v;
    return place(
        (1 - root) * corners[0] + b * corners[2 * k - 2] + c * corners[2 * k],
        (1 - root) * corners[1] + b * corners[2 * k - 1] + c * corners[2 * k + 1],
        out);
  }

  /** Returns twice the area, in the grid, of the triangle of corners 0, k − 1 and k. */
  private double fan(int k) {
    return (corners[2 * k - 2] - corners[0]) * (corners[2 * k + 1] - corners[1])
        - (corners[2 * k - 1] - corners[1]) * (corners[2 * k] - corners[0]);
  }

  private MutableVec3 place(double s, double t, MutableVec3 out) {
    return out.set(origin).addScaled(alongS, s).addScaled(alongT, t);
  }

  /** Keeps the part where a·s + b·t + c ≥ 0, by Sutherland and Hodgman's algorithm. */
  private void keep(double a, double b, double c) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int next = k + 1 == count ? 0 : k + 1;
      double here = a * corners[2 * k] + b * corners[2 * k + 1] + c;
      double there = a * corners[2 * next] + b * corners[2 * next + 1] + c;
      if (here >= 0) {
        clipped[2 * kept] = corners[2 * k];
        clipped[2 * kept++ + 1] = corners[2 * k + 1];
      }
      if (here * there < 0) {
        double fraction = here / (here - there);
        clipped[2 * kept] = corners[2 * k] + fraction * (corners[2 * next] - corners[2 * k]);
        clipped[2 * kept++ + 1] =
            corners[2 * k + 1] + fraction * (corners[2 * next + 1] - corners[2 * k + 1]);
      }
    }
    double[] spare = corners;
    corners = clipped;
    clipped = spare;
    count = kept;
  }
}
