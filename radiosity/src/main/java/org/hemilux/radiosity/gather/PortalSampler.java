package org.hemilux.radiosity.gather;

import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.Warp;

/**
 * Adds lines through the {@link Portals} to a gather, by multiple importance sampling with the
 * balance heuristic. So a portal that is hidden or misplaced costs time, but no accuracy. Each
 * thread needs its own.
 */
final class PortalSampler {
  /** A cone is sampled only if that at least multiplies the lines in it by this. */
  private static final double LEAST_GAIN = 2;

  /** Takes a line, and the ΔF that it stands for. */
  interface Visitor {
    void visit(MutableVec3 direction, double factor);
  }

  private final Portals all;
  private final List<Portals.Portal> portals;

  // For each of the first `count` cones: its axis, the cosine of its half angle, its expected
  // lines,
  // and those per steradian.
  private final MutableVec3[] axes;
  private final double[] cosines;
  private final double[] lines;
  private final double[] densities;
  private int count;

  /** The lines per steradian of the gather itself, over cos θ. */
  private double ownDensity;

  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 direction = new MutableVec3();

  PortalSampler(Portals all) {
    this.all = all;
    portals = all.all;
    axes = Stream.generate(MutableVec3::new).limit(portals.size()).toArray(MutableVec3[]::new);
    cosines = new double[portals.size()];
    lines = new double[portals.size()];
    densities = new double[portals.size()];
  }

  /** Divides lines among the portals, beside so many that a gather spreads by cos θ. */
  void aim(MutableVec3 eye, MutableVec3 facing, int ownLines) {
    normal.set(facing);
    ownDensity = ownLines / Math.PI;
    double total = 0;
    for (int k = 0; k < axes.length; k++) {
      Portals.Portal portal = portals.get(k);
      double sin = portal.radius() / axes[k].set(portal.centre()).subtract(eye).shrinkToUnit();
      cosines[k] = sin < 1 ? Math.sqrt(1 - sin * sin) : 1;
      lines[k] = (1 - cosines[k]) * Math.max(0, axes[k].dot(normal) + sin / 2) * portal.power();
      lines[k] = lines[k] > 0 ? lines[k] : 0; // NaN at the very centre
      total += lines[k];
    }
    count = 0;
    for (int k = 0; k < axes.length && total > 0; k++) {
      double expected = all.linesPerLine * ownLines * lines[k] / total;
      double density = expected / (2 * Math.PI * (1 - cosines[k]));
      if (density > (LEAST_GAIN - 1) * ownDensity * Math.abs(axes[k].dot(normal))) {
        axes[count].set(axes[k]);
        cosines[count] = cosines[k];
        lines[count] = expected;
        densities[count++] = density;
      }
    }
  }

  /** Returns the MIS weight of one of the gather's own lines. */
  double misWeight(MutableVec3 way) {
    double others = density(way);
    return others == 0 ? 1 : 1 / (1 + others / (ownDensity * Math.max(0, way.dot(normal))));
  }

  /** Draws the lines. Systematic sampling gives each cone its expected count. */
  void forEachLine(SobolSampler sampler, Visitor visitor) {
    double owed = count > 0 ? sampler.next1D() : 0;
    for (int k = 0; k < count; k++) {
      owed += lines[k];
      int drawn = (int) owed;
      owed -= drawn;
      sampler.nextSet();
      for (int i = 0; i < drawn; i++) {
        sampler.member(i, drawn);
        double cos =
            Warp.uniformCone(axes[k], cosines[k], sampler.u, sampler.v, direction).dot(normal);
        if (cos > 0) {
          visitor.visit(
              direction,
              cos / Math.PI / (ownDensity * cos + Math.max(density(direction), densities[k])));
        }
      }
    }
  }

  private double density(MutableVec3 way) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += way.dot(axes[k]) >= cosines[k] ? densities[k] : 0;
    }
    return sum;
  }
}
