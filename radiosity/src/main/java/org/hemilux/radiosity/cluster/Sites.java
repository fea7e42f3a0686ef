package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.jspecify.annotations.Nullable;

/**
 * Surface points that each stand for their neighbourhood: the surface within a radius that faces
 * much the same way, has as much room above it, and has a free path to them. See {@link
 * SiteSearch}.
 */
public final class Sites {
  public static final int NONE = -1;

  // The floats of a site.
  static final int POSITION = 0;
  static final int NORMAL = 3;
  static final int RADIUS = 6;
  static final int HEIGHT = 7;
  static final int RAISED = 8;
  static final int FREE = 11;
  public static final int STRIDE = 12;

  /** A site never stands for a point with this many times more or less headroom. */
  static final double HEADROOM_RATIO = 4;

  /** Candidates come in waves that double, from at most this many. */
  private static final int FIRST_WAVE = 1024;

  /**
   * How near counts.
   *
   * @param radius the largest, in L
   * @param degrees the angle between normals that counts as one radius
   * @param support how many radii a site reaches
   * @param headroom how far above a point, in L, another surface covers it
   * @param byMaterial whether a site stands for its own material alone
   */
  public record Metric(
      double radius, double degrees, double support, double headroom, boolean byMaterial) {}

  /** One thread's way to make candidates for {@link #cover}. */
  public interface Candidates {
    /** Returns the point of a candidate, or null to skip it. */
    @Nullable SurfaceInteraction point(int candidate);

    /** Returns the radius, in L, that it gets if it becomes a site. */
    double radius(int candidate);
  }

  final Surfaces surfaces;
  final Metric metric;

  /** The sites that have room above them, and those that another surface covers closely. */
  SphereGrid open, low;

  float[] data;
  int[] sides;
  private int count;

  public Sites(Surfaces surfaces, Metric metric) {
    this(surfaces, metric, new int[0], new float[0]);
  }

  /** Takes over what {@link #sides} and {@link #data} gave. */
  public Sites(Surfaces surfaces, Metric metric, int[] sides, float[] data) {
    this.surfaces = surfaces;
    this.metric = metric;
    this.sides = sides;
    this.data = data;
    count = sides.length;
    indexAll();
  }

  /**
   * Gives each candidate a site within one radius, and founds one where there is none: Poisson disc
   * sampling. Founding is done in turn; threads first find the sites of the waves before.
   *
   * @return the site of each candidate, or NONE if it is skipped or lies in the plane of a wall
   */
  public int[] cover(int candidates, Supplier<Candidates> newCandidates) {
    record Worker(Candidates source, SiteSearch search) {}
    var siteOf = new int[candidates];
    var waiting = new boolean[candidates];
    var founder = new Worker(newCandidates.get(), new SiteSearch(this));
    int sparsest = Integer.highestOneBit(candidates / FIRST_WAVE + 1);
    for (int gap = sparsest; gap > 0; gap /= 2) {
      int first = gap == sparsest ? 0 : gap;
      int step = gap == sparsest ? gap : 2 * gap;
      surfaces
          .loop()
          .forEach(
              Math.ceilDiv(candidates - first, step),
              () -> new Worker(newCandidates.get(), new SiteSearch(this)),
              (worker, k) -> {
                int i = first + step * k;
                SurfaceInteraction point = worker.source.point(i);
                siteOf[i] = point == null ? NONE : worker.search.from(point).nearest();
                waiting[i] = point != null && siteOf[i] == NONE;
              });
      for (int i = first; i < candidates; i += step) {
        SurfaceInteraction point = waiting[i] ? founder.source.point(i) : null;
        if (point != null) {
          siteOf[i] = founder.search.from(point).nearest();
          if (siteOf[i] == NONE && founder.search.isClearOfWalls()) {
            siteOf[i] = add(founder.search, founder.source.radius(i));
          }
        }
      }
    }
    return siteOf;
  }

  public int count() {
    return count;
  }

  public Surfaces surfaces() {
    return surfaces;
  }

  public Metric metric() {
    return metric;
  }

  public int side(int site) {
    return sides[site];
  }

  public MutableVec3 position(int site, MutableVec3 out) {
    return out.set(data, (STRIDE * site + POSITION) / 3);
  }

  public MutableVec3 normal(int site, MutableVec3 out) {
    return out.set(data, (STRIDE * site + NORMAL) / 3);
  }

  /** Returns the radius in scene units. */
  public double radius(int site) {
    return data[STRIDE * site + RADIUS];
  }

  /** Returns a site's point, which is valid until the next use of those points. */
  public SurfaceInteraction point(int site, SurfacePoints points) {
    return points.on(sides[site], position(site, new MutableVec3()));
  }

  /** Tells whether another surface lies just above a site, as a picture does before a wall. */
  public boolean isCovered(int site) {
    return SiteSearch.covers(
        data[STRIDE * site + HEIGHT], headroom(position(site, new MutableVec3())));
  }

  /** Notes a distance within which nothing stands around a site, which saves rays. */
  public void setFree(int site, double distance) {
    data[STRIDE * site + FREE] = (float) distance;
  }

  /** Halves the radius of some sites, which leaves gaps for {@link #cover}. */
  public void halve(int[] which) {
    for (int site : which) {
      data[STRIDE * site + RADIUS] /= 2;
    }
    indexAll();
  }

  public int[] sides() {
    return Arrays.copyOf(sides, count);
  }

  /** Moves the sites in what {@link #data} gave. */
  public static void move(float[] data, Vec3 step) {
    for (int site = 0; site < data.length; site += STRIDE) {
      for (int axis = 0; axis < 3; axis++) {
        data[site + POSITION + axis] += (float) step.get(axis);
        data[site + RAISED + axis] += (float) step.get(axis);
      }
    }
  }

  public float[] data() {
    return Arrays.copyOf(data, STRIDE * count);
  }

  private int add(SiteSearch at, double radius) {
    if (count == sides.length) {
      sides = Arrays.copyOf(sides, 2 * count + 64);
      data = Arrays.copyOf(data, STRIDE * sides.length);
    }
    int site = STRIDE * count;
    store(at.position, site + POSITION);
    store(at.normal, site + NORMAL);
    store(at.raised, site + RAISED);
    data[site + RADIUS] = (float) (radius * surfaces.scale().at(at.position));
    data[site + HEIGHT] = (float) at.height;
    sides[count] = at.side;
    index(count);
    return count++;
  }

  private void store(MutableVec3 v, int at) {
    data[at] = (float) v.x;
    data[at + 1] = (float) v.y;
    data[at + 2] = (float) v.z;
  }

  private void indexAll() {
    open = new SphereGrid(metric.support * metric.radius * surfaces.scale().largest());
    low = new SphereGrid(metric.support * metric.radius * surfaces.scale().largest());
    for (int site = 0; site < count; site++) {
      index(site);
    }
  }

  private void index(int site) {
    int at = STRIDE * site;
    boolean isLow =
        HEADROOM_RATIO * data[at + HEIGHT]
            < SiteSearch.RISE * headroom(position(site, new MutableVec3()));
    (isLow ? low : open)
        .add(site, data[at], data[at + 1], data[at + 2], metric.support * data[at + RADIUS]);
  }

  /** Returns how far above a point another surface covers it. */
  double headroom(MutableVec3 position) {
    return metric.headroom * surfaces.scale().at(position);
  }
}
