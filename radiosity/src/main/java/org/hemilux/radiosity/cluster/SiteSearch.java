package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import java.util.BitSet;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.settings.Settings;

/**
 * Finds the {@link Sites} that stand for a point. Their squared distance, in radii, adds those in
 * place, in normal and in headroom. The path between the two is tested above the surface, which
 * clears a convex one. Each thread needs its own.
 */
public final class SiteSearch {
  /** A point is raised by this fraction of its headroom. */
  static final double RISE = 0.25;

  /** A point in a crevice would otherwise try every site around it in vain. */
  private static final int MOST_TRIED = 8;

  /** 1 − cos θ at the limit of a lenient search: just beyond a right angle. */
  private static final double LENIENT_TURN = 1.2;

  /** The cosine between the normals of one plane. */
  private static final double PARALLEL = 0.999;

  final MutableVec3 position = new MutableVec3();
  final MutableVec3 normal = new MutableVec3();
  final MutableVec3 raised = new MutableVec3();
  double height;
  int side;

  private final Sites sites;
  private final Traversal traversal;
  private final double perTurn;
  private final Ray ray = new Ray();
  private final MutableVec3 faceNormal = new MutableVec3();
  private final MutableVec3 siteNormal = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();
  private int[] found = new int[32];
  private double[] distances = new double[32];
  private int count;
  private boolean isOpen;
  private boolean lenient;

  public SiteSearch(Sites sites) {
    this.sites = sites;
    traversal = sites.surfaces.bvh().newTraversal();
    perTurn = 1 / (1 - Math.cos(Math.toRadians(sites.metric.degrees())));
  }

  static boolean covers(double height, double headroom) {
    return height < 0.99 * RISE * headroom; // an open point's height is rounded to a float
  }

  /** Starts from a point whose normal has no bumps. */
  public SiteSearch from(SurfaceInteraction point) {
    at(point);
    ray.unbounded().origin.set(position).addScaled(faceNormal, point.epsilon);
    ray.direction.set(faceNormal);
    ray.tMax = sites.headroom(position);
    isOpen = traversal.closestHit(ray) == Traversal.MISS;
    height = RISE * ray.tMax;
    ray.pointAt(height, raised);
    return this;
  }

  /** As above, without the ray that only searches for a free path need. */
  public SiteSearch at(SurfaceInteraction point) {
    position.set(point.position);
    normal.set(point.normal);
    faceNormal.set(point.faceNormal);
    side = Sides.of(point.primitive, point.front);
    return this;
  }

  /** Returns the nearest site within one radius that has a free path, or NONE. */
  public int nearest() {
    return nearest(1);
  }

  /** As above, within so many radii, up to the support. */
  public int nearest(double radii) {
    collect(radii * radii);
    for (int tried = 0; tried < Math.min(count, MOST_TRIED); tried++) {
      int best = 0;
      for (int k = 1; k < count; k++) {
        best = distances[k] < distances[best] ? k : best;
      }
      if (hasPath(found[best])) {
        return found[best];
      }
      distances[best] = Double.POSITIVE_INFINITY;
    }
    return Sites.NONE;
  }

  /**
   * Finds all the sites that reach the point and have a free path, and returns how many. If there
   * are none, as on a narrow ledge, it takes those of any height that face within a right angle.
   */
  public int all() {
    int kept = visible();
    if (kept == 0) {
      lenient = true;
      kept = visible();
      lenient = false;
    }
    return kept;
  }

  /** Returns the nearest site of a lenient search, or NONE if a strict one finds a site nearby. */
  public int nearestAroundGap() {
    if (nearest(FaceClusters.LENIENT) != Sites.NONE) {
      return Sites.NONE;
    }
    lenient = true;
    int nearest = nearest(sites.metric.support());
    lenient = false;
    return nearest;
  }

  private int visible() {
    collect(sites.metric.support() * sites.metric.support());
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (hasPath(found[k])) {
        distances[kept] = distances[k];
        found[kept++] = found[k];
      }
    }
    return kept;
  }

  /** Returns the smallest of some sites that come within a distance of the point, or NONE. */
  public int smallestNear(BitSet among, double distance) {
    return smallestNear(
        sites.low, among, distance, smallestNear(sites.open, among, distance, Sites.NONE));
  }

  private int smallestNear(SphereGrid grid, BitSet among, double distance, int soFar) {
    int smallest = soFar;
    for (int levels = grid.levels(); levels != 0; levels &= levels - 1) {
      int[] bucket = grid.bucket(Integer.numberOfTrailingZeros(levels), position);
      for (int k = 1; k < bucket[0]; k++) {
        int site = bucket[k];
        if (among.get(site)
            && (smallest == Sites.NONE || sites.radius(site) < sites.radius(smallest))
            && sites.normal(site, scratch).dot(normal) > 0.5
            && sites.position(site, scratch).subtract(position).length()
                < sites.radius(site) + distance / 2) {
          smallest = site;
        }
      }
    }
    return smallest;
  }

  /** Returns one of the sites that {@link #all} found. */
  public int site(int index) {
    return found[index];
  }

  /** Returns its squared distance, in radii. */
  public double squaredDistance(int index) {
    return distances[index];
  }

  /**
   * Tells whether the point lies off every wall. In a wall's plane, rays would see both its sides.
   */
  boolean isClearOfWalls() {
    double reach = sites.surfaces.scale().tolerance(position);
    for (int axis = 0; axis < 2; axis++) {
      ray.direction.setAround(faceNormal, 0, axis * Math.PI / 2);
      ray.unbounded()
          .origin
          .set(position)
          .addScaled(faceNormal, 2 * reach)
          .addScaled(ray.direction, -reach);
      ray.tMax = 2 * reach;
      if (traversal.anyHit(ray) != Traversal.MISS) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether nothing stands between a place in the open and a site. */
  boolean sees(MutableVec3 place, int site) {
    int at = Sites.STRIDE * site + Sites.RAISED;
    ray.unbounded().origin.set(place);
    ray.tMax =
        ray.direction
            .set(sites.data[at], sites.data[at + 1], sites.data[at + 2])
            .subtract(place)
            .shrinkToUnit();
    return ray.tMax == 0 || traversal.anyHit(ray) == Traversal.MISS;
  }

  private void collect(double limit) {
    count = 0;
    collect(sites.open, limit);
    if (!isOpen || lenient) {
      collect(sites.low, limit);
    }
  }

  private void collect(SphereGrid grid, double limit) {
    for (int levels = grid.levels(); levels != 0; levels &= levels - 1) {
      int[] bucket = grid.bucket(Integer.numberOfTrailingZeros(levels), position);

      for (int k = 1; k < bucket[0]; k++) {
        double distance = distanceTo(bucket[k], limit);
        if (distance < limit && (!sites.metric.byMaterial() || hasSameMaterial(bucket[k]))) {
          append(bucket[k], distance);
        }
      }
    }
  }

  private double distanceTo(int site, double limit) {
    float[] data = sites.data;
    int at = Sites.STRIDE * site;
    double x = data[at] - position.x;
    double y = data[at + 1] - position.y;
    double z = data[at + 2] - position.z;
    double nx = data[at + Sites.NORMAL];
    double ny = data[at + Sites.NORMAL + 1];
    double nz = data[at + Sites.NORMAL + 2];
    double turn =
        (1 - nx * normal.x - ny * normal.y - nz * normal.z)
            * (lenient ? limit / LENIENT_TURN : perTurn);
    double square = data[at + Sites.RADIUS] * (double) data[at + Sites.RADIUS];
    double apart = x * x + y * y + z * z;
    if (apart >= (limit - turn) * square) {
      return limit;
    }
    if (lenient) {
      return apart / square + Math.max(turn, 0);
    }
    // Along the mean normal: 0 on a plane or a ball, but not from a wall to its recessed window.
    double step = (x * (nx + normal.x) + y * (ny + normal.y) + z * (nz + normal.z)) / 2;
    double lower = (height - data[at + Sites.HEIGHT]) / Math.max(height, data[at + Sites.HEIGHT]);
    if (Math.abs(lower) > 1 - 1 / Sites.HEADROOM_RATIO) {
      return limit;
    }
    return (apart + (Settings.FLATNESS * Settings.FLATNESS - 1) * step * step) / square
        + Math.max(turn, 0)
        + 4 * lower * lower;
  }

  private boolean hasSameMaterial(int site) {
    World world = sites.surfaces.world();
    return world
        .objectOf(Sides.triangle(side))
        .material
        .equals(world.objectOf(Sides.triangle(sites.sides[site])).material);
  }

  boolean hasPath(int site) {
    sites.position(site, scratch).subtract(position);
    double free = sites.data[Sites.STRIDE * site + Sites.FREE];
    // The free distance is known only above the site's own plane, not round a corner behind it.
    boolean inPlane =
        Math.abs(scratch.dot(faceNormal)) < 0.01 * height
            && sites.normal(site, siteNormal).dot(faceNormal) > PARALLEL;
    return (inPlane && scratch.dot(scratch) < free * free) || sees(raised, site);
  }

  private void append(int site, double distance) {
    if (count == found.length) {
      found = Arrays.copyOf(found, 2 * count);
      distances = Arrays.copyOf(distances, 2 * count);
    }
    distances[count] = distance;
    found[count++] = site;
  }
}
