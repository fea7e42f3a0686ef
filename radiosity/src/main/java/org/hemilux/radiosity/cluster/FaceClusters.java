package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The sides of all {@link Cells}, in clusters of one material. The front of cell c is the piece c,
 * and its back the piece c + the count of cells.
 */
public final class FaceClusters {
  /** A piece under a cover is searched at each hit if its area exceeds so many squared heights. */
  private static final double LOW_COVER = 64;

  /** What a piece holds if its cluster must be searched for at each hit. */
  static final int UNKNOWN = -1;

  /** What a piece holds until a line first meets it. Most of a dense model is never met. */
  private static final int UNCLASSIFIED = Integer.MIN_VALUE;

  /** What a tiny piece holds if no site stands for it. */
  static final int TOO_SMALL = UNCLASSIFIED + 1;

  /** The radii within which a piece that is no area sample, and so founds none, takes a site. */
  static final double LENIENT = 1.5;

  private static final double GOLDEN = 0.6180339887498949;

  final Cells cells;

  /**
   * For each piece, its cluster c. A piece that another surface crosses, touches or partly covers
   * may belong to several, and holds −2 − c for that of its sample point.
   */
  private final int[] clusterOf;

  /** The pieces that serve as area samples. */
  private final int[] samples;

  private final Surfaces surfaces;
  private final double cellSize;
  private final Sites sites;
  private final boolean[] covered;
  private final Groups pieces;

  /** Makes clusters of a radius, in L. */
  public FaceClusters(Surfaces surfaces, double radius) {
    this.surfaces = surfaces;
    cellSize = radius / Settings.CELLS_PER_RADIUS;
    cells = new Cells(surfaces, cellSize);
    sites =
        new Sites(
            surfaces, new Sites.Metric(radius, Settings.CLUSTER_DEGREES, 1, radius / 2, true));
    var standsFor = new float[cells.count()];
    surfaces
        .loop()
        .forEach(
            standsFor.length,
            PointSampler::new,
            (sampler, cell) -> standsFor[cell] = (float) sampler.roulette(cell));
    samples =
        IntStream.range(0, 2 * cells.count())
            .filter(piece -> standsFor[piece % cells.count()] > 0)
            .toArray();
    int[] siteOf = sites.cover(samples.length, PointSampler::new);
    covered = new boolean[sites.count()];
    for (int cluster = 0; cluster < covered.length; cluster++) {
      covered[cluster] = sites.isCovered(cluster);
    }
    clusterOf = new int[2 * cells.count()];
    Arrays.fill(clusterOf, UNCLASSIFIED);
    var counts = new boolean[samples.length];
    surfaces
        .loop()
        .forEach(
            samples.length,
            PointSampler::new,
            (sampler, k) -> counts[k] = sampler.counts(samples[k], siteOf[k]));
    pieces =
        new Groups(
            sites.count(), siteOf, k -> counts[k] ? standsFor[samples[k] % cells.count()] : 0);
  }

  public int count() {
    return sites.count();
  }

  public Sites sites() {
    return sites;
  }

  public Surfaces surfaces() {
    return surfaces;
  }

  public double area(int cluster) {
    return pieces.weight(cluster);
  }

  /** Returns the area in L², which keeps a huge ground from outweighing a small model. */
  public double weight(int cluster) {
    double length = sites.radius(cluster) / sites.metric().radius();
    return area(cluster) / (length * length);
  }

  /** Returns the area over the squared radius, which is about 1 in the middle of a wall. */
  public double fullness(int cluster) {
    return area(cluster) / (sites.radius(cluster) * sites.radius(cluster));
  }

  /**
   * Tells whether another surface lies so near above a cluster that its light is far from uniform.
   */
  public boolean isCovered(int cluster) {
    return covered[cluster];
  }

  public PointSampler newSampler() {
    return new PointSampler();
  }

  /** One thread's way to draw points of clusters. Each is valid until the next call. */
  public final class PointSampler implements Sites.Candidates {
    private final CellPolygon polygon = new CellPolygon(surfaces, cellSize);
    private final SurfacePoints points = new SurfacePoints(surfaces);
    private final Traversal traversal = surfaces.bvh().newTraversal();
    private final Ray ray = new Ray();
    private final MutableVec3 where = new MutableVec3();
    private final MutableVec3 up = new MutableVec3();
    private @Nullable SiteSearch search;

    /** Starts a sample of a cluster, and draws its point. */
    public SurfaceInteraction sample(int cluster, SobolSampler sampler, int sample) {
      sampler.start(cluster, sample);
      double w = sampler.next1D();
      sampler.next();
      return sample(cluster, w, sampler.u, sampler.v);
    }

    /** As above for a cluster that has an area, but the point may lie just beyond a wall. */
    public SurfaceInteraction sampleAnywhere(int cluster, SobolSampler sampler, int sample) {
      sampler.start(cluster, sample);
      int piece = samples[pieces.draw(cluster, sampler.next1D())];
      sampler.next();
      cells.load(piece % cells.count(), 0, polygon);
      return points.on(side(piece), polygon.sample(sampler.u, sampler.v, where));
    }

    /** Maps a point of the unit cube to a point of a cluster, uniformly by area. */
    public SurfaceInteraction sample(int cluster, double w, double u, double v) {
      if (area(cluster) == 0) {
        return sites.point(cluster, points);
      }
      int piece = samples[pieces.draw(cluster, w)];
      cells.load(piece % cells.count(), 0, polygon);
      SurfaceInteraction point = points.on(side(piece), polygon.sample(u, v, where));
      // Of a piece that a wall may cross, only the sample point is known to lie on this side.
      return clusterOf[piece] >= 0
              || (search().from(point).hasPath(cluster) && search().isClearOfWalls())
          ? point
          : samplePoint(piece);
    }

    @Override
    public @Nullable SurfaceInteraction point(int candidate) {
      return load(samples[candidate]);
    }

    /** Returns what {@link #clusterOf} holds for a piece. Every thread would find the same. */
    int clusterOf(int piece) {
      int found = clusterOf[piece];
      if (found == UNCLASSIFIED) {
        SurfaceInteraction point = load(piece);
        int cluster = point == null ? Sites.NONE : search().from(point).nearest(LENIENT);
        found =
            point == null
                ? UNKNOWN
                : cluster != Sites.NONE
                    ? classify(piece, point, cluster)
                    : polygon.area() < wholeCell() ? TOO_SMALL : UNKNOWN;
        clusterOf[piece] = found;
      }
      return found;
    }

    private SiteSearch search() {
      search = search == null ? new SiteSearch(sites) : search;
      return search;
    }

    /** Returns the area that a cell is a sample of, or 0. Tiny cells play Russian roulette. */
    private double roulette(int cell) {
      if (!cells.load(cell, 0, polygon)) {
        return 0;
      }
      double least = wholeCell();
      return polygon.area() > least * (cell * GOLDEN % 1) ? Math.max(polygon.area(), least) : 0;
    }

    private double wholeCell() {
      return Math.pow(cellSize * surfaces.scale().at(polygon.corner(0, where)), 2);
    }

    private @Nullable SurfaceInteraction load(int piece) {
      return cells.load(piece % cells.count(), 0, polygon) ? samplePoint(piece) : null;
    }

    @Override
    public double radius(int candidate) {
      return sites.metric().radius();
    }

    /** The point is jittered, or a grid of cells would alias with the stripes of a shadow. */
    private SurfaceInteraction samplePoint(int piece) {
      long bits = (piece + 1) * 0x9e3779b97f4a7c15L;
      bits = (bits ^ bits >>> 29) * 0xbf58476d1ce4e5b9L;
      return points.on(
          side(piece),
          polygon.sample(
              ((bits >>> 40) + 0.5) / (1 << 24),
              ((bits >>> 16 & 0xffffff) + 0.5) / (1 << 24),
              where));
    }

    private int side(int piece) {
      return Sides.of(cells.triangle(piece % cells.count()), piece < cells.count());
    }

    /** Classifies an area sample, and tells whether it counts. */
    private boolean counts(int piece, int cluster) {
      SurfaceInteraction point = cluster == Sites.NONE ? null : load(piece);
      clusterOf[piece] = point == null ? UNKNOWN : classify(piece, point, cluster);
      return point != null
          && !isHidden(point)
          && (clusterOf[piece] >= 0 || search().at(point).isClearOfWalls());
    }

    private int classify(int piece, SurfaceInteraction point, int cluster) {
      double height = sites.data[Sites.STRIDE * cluster + Sites.HEIGHT];
      if (covered[cluster] && polygon.area() > LOW_COVER * height * height) {
        return UNKNOWN; // such low rays would not notice where the cover ends
      }
      return isWhole(piece, point, height) ? cluster : -2 - cluster;
    }

    /** Of two faces in one place, as where one is stored twice, only one counts. */
    private boolean isHidden(SurfaceInteraction point) {
      ray.unbounded().origin.set(point.position).addScaled(point.faceNormal, point.epsilon);
      ray.direction.set(point.faceNormal).negate();
      ray.tMax = 2 * point.epsilon;
      int hit = traversal.closestHit(ray);
      return hit != Traversal.MISS && hit != point.primitive;
    }

    /** Rays run round just outside the piece, each from the surface up to a height. */
    private boolean isWhole(int piece, SurfaceInteraction point, double height) {
      double margin = surfaces.scale().tolerance(point.position);
      up.set(point.faceNormal);

      cells.load(piece % cells.count(), margin, polygon);
      for (int k = 0; k < polygon.corners(); k++) {
        polygon.corner(k, ray.unbounded().origin).addScaled(up, 2 * margin);
        polygon
            .corner((k + 1) % polygon.corners(), ray.direction)
            .addScaled(up, 2 * margin + height);
        ray.tMax = ray.direction.subtract(ray.origin).shrinkToUnit();
        if (traversal.anyHit(ray) != Traversal.MISS) {
          return false;
        }
      }
      return true;
    }
  }
}
