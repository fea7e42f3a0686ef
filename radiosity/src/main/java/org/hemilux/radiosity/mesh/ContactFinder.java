package org.hemilux.radiosity.mesh;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.bvh.BoxWalk;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;

/**
 * Finds the lines across which light may jump on a side: where a wall stands on a floor, or a
 * picture hangs just before a wall. Each thread needs its own.
 */
final class ContactFinder implements BoxWalk.Visitor {

  /** An edge this fraction of L above a surface darkens it as sharply as one that touches. */
  static final double HOVER = 1.0 / 500;

  private final ElementMesh roots;
  private final Scale scale;
  private final double shortest;
  private final BoxWalk walk;
  private final List<Contact> found = new ArrayList<>();
  private final Facet receiver = new Facet();
  private final Facet other = new Facet();
  private final double[] heights = new double[3];
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 low = new MutableVec3();
  private final MutableVec3 high = new MutableVec3();
  private final MutableVec3 from = new MutableVec3();
  private final MutableVec3 to = new MutableVec3();
  private final MutableVec3 inward = new MutableVec3();
  private double level;
  private double reach;

  /** Looks at a mesh that has not been split yet, for contacts of at least a length, in L. */
  ContactFinder(ElementMesh roots, Surfaces surfaces, double shortest) {
    this.roots = roots;
    this.shortest = shortest;
    scale = surfaces.scale();
    walk = new BoxWalk(surfaces.bvh());
  }

  /** Returns the contacts on both sides of a triangle. */
  List<Contact> on(int triangle) {
    roots.load(Sides.of(triangle, true), receiver);
    double length = scale.at(from.set(receiver.centre()));

    receiver.areaNormal(normal).normalise();
    level = normal.dot(from);
    reach = Math.min(HOVER * length, receiver.inscribe(from) / 2) + scale.tolerance(from);
    high.set(low.set(from));
    for (MutableVec3 p : receiver.corners) {
      low.set(Math.min(low.x, p.x), Math.min(low.y, p.y), Math.min(low.z, p.z));
      high.set(Math.max(high.x, p.x), Math.max(high.y, p.y), Math.max(high.z, p.z));
    }
    found.clear();
    walk.run(this);
    return List.copyOf(found);
  }

  @Override
  public double rank(MutableVec3 centre, MutableVec3 half) {
    double thickness =
        Math.abs(normal.x) * half.x + Math.abs(normal.y) * half.y + Math.abs(normal.z) * half.z;
    boolean near =
        overlaps(centre.x, half.x, low.x, high.x)
            && overlaps(centre.y, half.y, low.y, high.y)
            && overlaps(centre.z, half.z, low.z, high.z)
            && overlaps(normal.dot(centre), thickness, level, level);
    return near ? 0 : BoxWalk.SKIP;
  }

  private boolean overlaps(double centre, double half, double min, double max) {
    return centre + half + reach >= min && centre - half - reach <= max;
  }

  @Override
  public void visit(int triangle) {
    if (triangle == Sides.triangle(receiver.side) || adjoins(triangle)) {
      return;
    }
    roots.load(Sides.of(triangle, true), other);
    for (int k = 0; k < 3; k++) {
      heights[k] = normal.dot(other.corners[k]) - level;
    }
    meet(receiver.side);
    for (int k = 0; k < 3; k++) {
      heights[k] = -heights[k];
    }
    meet(receiver.side + 1);
  }

  private boolean adjoins(int triangle) {
    for (int edge = 3 * receiver.side; edge < 3 * receiver.side + 3; edge++) {
      int twin = roots.across(edge);
      if (twin != ElementMesh.NONE && Sides.triangle(twin / 3) == triangle) {
        return true;
      }
    }
    return false;
  }

  /** Looks at the other triangle, given its heights above one side. */
  private void meet(int side) {
    double top = Math.max(heights[0], Math.max(heights[1], heights[2]));
    double bottom = Math.min(heights[0], Math.min(heights[1], heights[2]));
    if (top <= 0 || bottom > reach) {
      return;
    }
    double tolerance = scale.tolerance(other.centre());
    if (top <= tolerance) {
      return;
    }
    if (bottom < -tolerance) {
      crossing();
      add(side, tolerance);
      return;
    }
    double hover = Math.min(reach, HOVER * scale.at(other));
    for (int k = 0; k < 3; k++) {
      double height = Math.max(heights[k], heights[(k + 1) % 3]);
      boolean rim =
          roots.isMeshed(other.side) && roots.across(3 * other.side + k) == ElementMesh.NONE;
      if (height <= (rim ? Math.max(hover, tolerance) : tolerance)) {
        from.set(other.corners[k]);
        to.set(other.corners[(k + 1) % 3]);
        add(side, tolerance);
      }
    }
  }

  /** Finds the two points at which the other triangle's edges pass through the plane. */
  private void crossing() {
    for (int k = 0; k < 3; k++) {
      int next = (k + 1) % 3;
      if ((heights[k] > 0) != (heights[next] > 0)) {
        double t = heights[k] / (heights[k] - heights[next]);
        (heights[k] > 0 ? from : to)
            .set(other.corners[k])
            .scale(1 - t)
            .addScaled(other.corners[next], t);
      }
    }
  }

  /** Keeps the part of the line that lies over the receiver, unless it is a mere point. */
  private void add(int side, double tolerance) {
    double start = 0;
    double end = 1;
    for (int k = 0; k < 3; k++) {
      MutableVec3 corner = receiver.corners[k];
      inward.set(corner).subtract(receiver.corners[(k + 1) % 3]).cross(normal).normalise();
      double first = inward.dot(from) - inward.dot(corner);
      double last = inward.dot(to) - inward.dot(corner);
      if (Math.max(Math.abs(first), Math.abs(last)) <= tolerance) {
        if (roots.across(3 * receiver.side + k) == ElementMesh.NONE) {
          return; // it runs along an edge that is a seam already
        }
      } else if (first <= 0 && last <= 0) {
        return;
      } else if (first < 0) {
        start = Math.max(start, first / (first - last));
      } else if (last < 0) {
        end = Math.min(end, first / (first - last));
      }
    }
    from.addScaled(normal, level - normal.dot(from));
    to.addScaled(normal, level - normal.dot(to)).subtract(from);
    if ((end - start) * to.length() > shortest * scale.at(from)) {
      Vec3 origin = from.toVec3();
      Vec3 course = to.toVec3();
      found.add(
          new Contact(side, origin.plus(course.times(start)), origin.plus(course.times(end))));
    }
  }
}
