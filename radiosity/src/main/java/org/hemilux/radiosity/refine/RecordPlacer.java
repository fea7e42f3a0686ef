package org.hemilux.radiosity.refine;

import java.util.Arrays;
import java.util.BitSet;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.SiteSearch;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.settings.Settings;

/** Places the records of the irradiance cache on the clusters that light reaches. */
final class RecordPlacer {
  /** Candidates for each squared radius of area. */
  private static final double DENSITY = 4;

  final Sites sites;

  private final SolveContext context;
  private final FaceClusters clusters;
  private final int[] lit;
  private int round;

  RecordPlacer(SolveContext context, FaceClusters clusters, int[] lit) {
    this.context = context;
    this.clusters = clusters;
    this.lit = lit;
    Settings settings = context.settings();
    sites = new Sites(context.surfaces(), metric(settings));
    var radii = new float[lit.length];
    Arrays.fill(radii, (float) settings.quality().recordRadius);
    fill(radii);
  }

  private static Sites.Metric metric(Settings settings) {
    return new Sites.Metric(
        settings.quality().recordRadius,
        Settings.RECORD_DEGREES,
        2,
        settings.quality().recordRadius / 2,
        false);
  }

  /** Returns the radius of a record in L. */
  double radius(int record) {
    return sites.radius(record)
        / context.surfaces().scale().at(sites.position(record, new MutableVec3()));
  }

  /** Halves the radii of some records, and fills the gaps with new ones. */
  void refine(int[] records) {
    var halved = new BitSet();
    Arrays.stream(records).forEach(halved::set);
    record Worker(SiteSearch search, SurfacePoints points) {}
    var radii = new float[lit.length];
    context
        .surfaces()
        .loop()
        .forEach(
            lit.length,
            () -> new Worker(new SiteSearch(sites), new SurfacePoints(context.surfaces())),
            (worker, i) -> {
              int smallest =
                  worker
                      .search
                      .at(clusters.sites().point(lit[i], worker.points))
                      .smallestNear(halved, clusters.sites().radius(lit[i]));
              radii[i] = smallest == Sites.NONE ? 0 : (float) (radius(smallest) / 2);
            });
    sites.halve(records);
    fill(radii);
  }

  /** Offers random points of each lit cluster as records of a radius, or none for a radius of 0. */
  private void fill(float[] radii) {
    int first = round++ << 16;
    var starts = new int[lit.length + 1];
    double owed = 0;
    for (int i = 0; i < lit.length; i++) {
      owed += radii[i] > 0 ? DENSITY * clusters.weight(lit[i]) / (radii[i] * radii[i]) : 0;
      // A cluster that is as large as the smallest record gets a candidate in the first round.
      double finest = context.settings().quality().finestRecord;
      int least = first == 0 && DENSITY * clusters.weight(lit[i]) > finest * finest ? 1 : 0;
      starts[i + 1] = starts[i] + Math.max(least, (int) owed);
      owed -= (int) owed;
    }
    var owners = new int[starts[lit.length]];
    for (int i = 0; i < lit.length; i++) {
      Arrays.fill(owners, starts[i], starts[i + 1], i);
    }
    sites.cover(
        owners.length,
        () ->
            new Sites.Candidates() {
              private final FaceClusters.PointSampler area = clusters.newSampler();
              private final SobolSampler sampler = context.newSampler();

              @Override
              public SurfaceInteraction point(int k) {
                return area.sampleAnywhere(lit[owners[k]], sampler, first + k - starts[owners[k]]);
              }

              @Override
              public double radius(int k) {
                return radii[owners[k]];
              }
            });
  }
}
