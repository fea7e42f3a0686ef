package org.hemilux.radiosity.solve;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.gather.ClusterLight;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.Portals;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.mesh.Colours;

/** The face clusters of a scene with their direct light: what every gather starts from. */
public record LitClusters(Patches patches, ClusterLight light) {
  public static LitClusters of(SolveContext context) {
    var patches =
        new Patches(
            new FaceClusters(context.surfaces(), context.settings().clusterRadius()),
            context.settings().patchSize());
    return new LitClusters(patches, ClusterLight.of(context, patches));
  }

  /** Returns the radiosity that a solution gives the clusters, for gathers at probes and pixels. */
  public ClusterRadiosity radiosity(SolveContext context, SurfaceLight solution) {
    float[] sky = Interreflection.skyLight(context, light);
    ClusterRadiosity radiosity = ClusterRadiosity.black(light);
    if (context.settings().bounces() > 0) {
      float[] diffuse = diffuse(context, solution);
      for (int i = 0; i < diffuse.length && !solution.separatesLights(); i++) {
        diffuse[i] += sky[i / 3 * 4 + i % 3];
      }
      radiosity = ClusterRadiosity.of(light.refined(context, diffuse), diffuse);
    }
    return radiosity.with(Portals.find(context, radiosity, Interreflection.enclosure(sky)));
  }

  /** Returns the mean of a solution's {@link SurfaceLight.Lookup#earlier} over each cluster. */
  float[] diffuse(SolveContext context, SurfaceLight solution) {
    record Worker(
        SurfaceLight.Lookup lookup,
        FaceClusters.PointSampler area,
        SobolSampler sampler,
        MutableRgb value) {}
    FaceClusters clusters = light.clusters;
    var diffuse = new float[3 * clusters.count()];
    context
        .surfaces()
        .loop()
        .forEach(
            clusters.count(),
            () ->
                new Worker(
                    solution.newLookup(context),
                    clusters.newSampler(),
                    context.newSampler(),
                    new MutableRgb()),
            (worker, c) -> {
              int samples = samples(c);
              for (int i = 0; i < samples; i++) {
                worker.lookup.locate(worker.area.sample(c, worker.sampler, i));
                Colours.add(
                    diffuse, c, worker.lookup.earlier(worker.sampler, worker.value), 1.0 / samples);
              }
            });
    return diffuse;
  }

  /**
   * Returns the mean of a cache's sky and bounced light over each cluster that it has records for.
   */
  float[] diffuse(SolveContext context, IrradianceCache cache, float[] otherwise) {
    record Worker(
        IrradianceCache.Lookup lookup,
        FaceClusters.PointSampler area,
        SobolSampler sampler,
        MutableRgb value) {}
    FaceClusters clusters = light.clusters;
    float[] diffuse = otherwise.clone();
    context
        .surfaces()
        .loop()
        .forEach(
            clusters.count(),
            () ->
                new Worker(
                    cache.newLookup(),
                    clusters.newSampler(),
                    context.newSampler(),
                    new MutableRgb()),
            (worker, c) -> {
              var sum = new MutableRgb();
              int found = 0;
              for (int i = 0; i < samples(c); i++) {
                if (worker.lookup.locate(worker.area.sample(c, worker.sampler, i))) {
                  sum.add(worker.lookup.colour(IrradianceCache.SKY, worker.value));
                  sum.add(worker.lookup.colour(IrradianceCache.BOUNCED, worker.value));
                  found++;
                }
              }
              if (found > 0) {
                Colours.set(diffuse, c, sum.scale(1.0 / found));
              }
            });
    return diffuse;
  }

  private int samples(int cluster) {
    return light.clusters.fullness(cluster) > 0.25 ? 4 : 1;
  }
}
