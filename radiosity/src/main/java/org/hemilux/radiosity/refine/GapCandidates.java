package org.hemilux.radiosity.refine;

import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.Groups;
import org.hemilux.radiosity.cluster.SiteSearch;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Offers records on the narrow faces of tubes, frames and ledges, most of which have no area sample
 * of a cluster. A point is offered if no record stands for it, and one that faces another way has a
 * free path to it; so buried faces get none. Each thread needs its own.
 */
final class GapCandidates implements Sites.Candidates {
  private final Sites sites;
  private final Groups byArea;
  private final int count;
  private final SiteSearch search;
  private final SurfacePoints points;
  private final SobolSampler sampler;
  private final Facet facet = new Facet();
  private double radius;

  private GapCandidates(SolveContext context, Sites sites, Groups byArea, int count) {
    this.sites = sites;
    this.byArea = byArea;
    this.count = count;
    search = new SiteSearch(sites);
    points = new SurfacePoints(context.surfaces());
    sampler = context.newSampler();
  }

  /** Adds records in the gaps between some. */
  static void fill(SolveContext context, Sites sites) {
    Surfaces surfaces = context.surfaces();
    Settings settings = context.settings();
    double cell = settings.clusterRadius() / Settings.CELLS_PER_RADIUS;
    var facet = new Facet();
    var byArea =
        new Groups(
            1,
            new int[2 * surfaces.primitives().triangleCount()],
            side -> {
              facet.load(surfaces.primitives(), side);
              boolean narrow =
                  2 * facet.area() < facet.longest() * cell * surfaces.scale().at(facet);
              return narrow ? surfaces.scale().area(facet) : 0;
            });
    double spacing = settings.quality().finestRecord;
    double most = Settings.GAP_CANDIDATES * settings.quality().mostRecords;
    int count = (int) Math.min(byArea.weight(0) / (spacing * spacing), most);
    sites.cover(count, () -> new GapCandidates(context, sites, byArea, count));
  }

  @Override
  public @Nullable SurfaceInteraction point(int candidate) {
    sampler.start(candidate, 0);
    facet.load(
        sites.surfaces().primitives(), byArea.draw(0, (candidate + sampler.next1D()) / count));
    sampler.next();
    double root = Math.sqrt(sampler.u);
    SurfaceInteraction point = points.on(facet, root * (1 - sampler.v), root * sampler.v);
    int neighbour = search.from(point).nearestAroundGap();
    if (neighbour == Sites.NONE) {
      return null;
    }
    radius = sites.radius(neighbour) / sites.surfaces().scale().at(point.position);
    return point;
  }

  @Override
  public double radius(int candidate) {
    return radius;
  }
}
