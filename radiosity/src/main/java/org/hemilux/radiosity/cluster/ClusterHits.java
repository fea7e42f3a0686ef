package org.hemilux.radiosity.cluster;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * The clusters on a line of sight, which goes straight through glass and gaps. Each thread needs
 * its own.
 *
 * {@snippet :
 * for (boolean more = hits.first(eye, direction, triangle, distance); more; more = hits.next()) {}
 * }
 */
public final class ClusterHits {
  /** A line ends when so little of it is left. */
  private static final double FAINT = 1e-3;

  /** The current cluster, or a negative number in a crevice for which no site stands. */
  public int cluster;

  public double distance;

  /** The factor on its light: its opacity, times the transmittance of all before it. */
  public final MutableRgb weight = new MutableRgb();

  /** After the last cluster, the fraction of the line that leaves the scene. */
  public final MutableRgb escaped = new MutableRgb();

  private final FaceClusters clusters;
  private final FaceClusters.PointSampler pieces;
  private final World world;
  private final ShadowRule shadowRule;
  private final boolean hasGlass;
  private final double searchedFrom;
  private final Tracer tracer;
  private final SiteSearch search;
  private final SurfacePoints points;
  private final Ray ray = new Ray();
  private final SurfaceInteraction glass = new SurfaceInteraction();
  private final MutableVec3 position = new MutableVec3();
  private final MutableVec3 before = new MutableVec3();
  private final MutableRgb passed = new MutableRgb();
  private int side;

  public ClusterHits(FaceClusters clusters) {
    this(clusters, 0);
  }

  /**
   * Spares the search for a doubtful cluster on lines shorter than so many radii, which then have
   * none.
   */
  public ClusterHits(FaceClusters clusters, double radii) {
    searchedFrom = radii * clusters.sites().metric().radius();
    Surfaces surfaces = clusters.surfaces();
    this.clusters = clusters;
    pieces = clusters.newSampler();
    world = surfaces.world();
    shadowRule = surfaces.transport().shadowRule();
    hasGlass = world.objects().stream().anyMatch(object -> !object.opaque);
    tracer = surfaces.newTracer();
    search = new SiteSearch(clusters.sites());
    points = new SurfacePoints(surfaces);
  }

  /** Starts a line whose first triangle, or MISS, is known. Tells whether it meets a cluster. */
  public boolean first(MutableVec3 eye, MutableVec3 direction, int triangle, double toTriangle) {
    escaped.set(1);
    if (triangle == Traversal.MISS) {
      return false;
    }
    ray.unbounded().origin.set(eye);
    ray.direction.set(direction);
    if (hasGlass && !world.objectOf(triangle).opaque) {
      return next();
    }
    weight.set(1);
    escaped.set(0);
    meet(triangle, toTriangle);
    return true;
  }

  /** Goes on to the next cluster, and tells whether there is one. */
  public boolean next() {
    if (!hasGlass || escaped.max() < FAINT || !tracer.trace(ray, glass)) {
      return false;
    }
    glass.absorb(ray.tMax - ray.tMin, escaped);
    weight.set(escaped).scale(glass.opacity);
    escaped.multiply(shadowRule.transmittance(glass, passed));
    if (escaped.max() < FAINT) {
      escaped.set(0);
    }
    meet(glass.primitive, ray.tMax);
    Tracer.resume(ray, Double.POSITIVE_INFINITY);
    return true;
  }

  /** Returns the point of the current hit, without its material; valid until the next call. */
  public SurfaceInteraction point() {
    return points.seenAlong(side, position, ray.direction, distance);
  }

  private void meet(int triangle, double t) {
    Cells cells = clusters.cells;
    distance = t;
    boolean front = cells.meetsFront(triangle, ray.direction);
    side = Sides.of(triangle, front);
    cluster =
        pieces.clusterOf(
            cells.at(triangle, ray.pointAt(t, position)) + (front ? 0 : cells.count()));
    if (cluster < 0 && cluster != FaceClusters.TOO_SMALL) {
      cluster = resolve(-2 - cluster);
    }
  }

  /** Tries the cluster of the piece's sample point first, which takes one ray. */
  private int resolve(int likely) {

    ray.pointAt(distance - points.retreat(position, distance), before);
    if (likely >= 0 && search.sees(before, likely)) {
      return likely;
    }

    return distance < searchedFrom * clusters.surfaces().scale().at(position)
        ? Sites.NONE
        : search.from(point()).nearest(FaceClusters.LENIENT);
  }
}
