package org.hemilux.radiosity.mesh;

import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.settings.Settings;

/**
 * The length L of which every size in the solver is a fraction, so that nothing depends on units.
 * It is about the scene's diagonal, but less near a model that is far smaller than its
 * surroundings.
 */
public final class Scale {

  // L is stretched until the surfaces' area lies between these multiples of L², which keeps the
  // count of patches within bounds for a corridor and for a tower block alike.
  private static final double LEAST_AREA = 1;
  private static final double MOST_AREA = 5;

  private final double diagonal;
  private final Bounds detail;
  private final double nearDetail;
  private final double stretch;

  private Scale(double diagonal, Detail found, double stretch) {
    this.diagonal = diagonal;
    detail = found.box();
    this.stretch = stretch;

    nearDetail = found.size();
  }

  public static Scale of(World world, int threads) {
    double extent = world.bounds().size().length();
    double diagonal = extent > 0 ? extent : 1;
    Detail detail = Detail.of(world, diagonal, threads);
    var plain = new Scale(diagonal, detail, 1);
    double area = 0;
    var facet = new Facet();
    for (int triangle = 0; triangle < world.primitives().triangleCount(); triangle++) {
      area += plain.integral(facet.load(world.primitives(), Sides.of(triangle, true)));
    }
    double stretch = Math.max(Math.sqrt(area / Math.clamp(area, LEAST_AREA, MOST_AREA)), 0.1);
    return new Scale(diagonal, detail, stretch);
  }

  /** Returns ∫ dA/L² over a triangle, which it halves until L varies little over each part. */
  private double integral(Facet facet) {
    if (detail.isEmpty() || !(facet.longest() > at(facet) / 2)) {
      return area(facet);
    }
    int edge = facet.longestEdge();
    double sum = 0;
    for (int end = 0; end < 2; end++) {
      var half = new Facet();
      for (int k = 0; k < 3; k++) {
        half.corners[k].set(facet.corners[k]);
      }
      half.corners[(edge + end) % 3]
          .set(facet.corners[edge])
          .add(facet.corners[(edge + 1) % 3])
          .scale(0.5);
      sum += integral(half);
    }
    return sum;
  }

  /** Returns L at a point of the world. */
  public double at(MutableVec3 p) {
    if (detail.isEmpty()) {
      return largest();
    }
    double x = Math.max(0, Math.max(detail.min().x() - p.x, p.x - detail.max().x()));
    double y = Math.max(0, Math.max(detail.min().y() - p.y, p.y - detail.max().y()));
    double z = Math.max(0, Math.max(detail.min().z() - p.z, p.z - detail.max().z()));
    return stretch * Math.min(diagonal, nearDetail + 2 * Math.sqrt(x * x + y * y + z * z));
  }

  /** Returns L at an element's centre. */
  public double at(Facet facet) {
    return detail.isEmpty() ? largest() : at(facet.centre());
  }

  /**
   * Returns an element's area as a fraction of L², which keeps a huge ground from outweighing all.
   */
  public double area(Facet facet) {
    double length = at(facet);
    return facet.area() / (length * length);
  }

  /** Tells whether L is the same everywhere. */
  public boolean isUniform() {
    return detail.isEmpty();
  }

  /** Returns the least L within a distance of a point. */
  public double leastWithin(MutableVec3 p, double distance) {
    return Math.max(at(p) - 2 * stretch * distance, stretch * Math.min(diagonal, nearDetail));
  }

  public double largest() {
    return stretch * diagonal;
  }

  /** Returns the distance within which two points count as the same. */
  public double tolerance(MutableVec3 p) {
    return Math.max(Settings.TOLERANCE * at(p), SurfaceReader.ROUNDING * p.magnitude());
  }
}
