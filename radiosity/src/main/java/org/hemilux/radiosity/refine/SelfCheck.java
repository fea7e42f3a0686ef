package org.hemilux.radiosity.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Groups;
import org.hemilux.radiosity.cluster.SiteSearch;
import org.hemilux.radiosity.formfactor.Hemisphere;
import org.hemilux.radiosity.gather.CachedLight;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.DirectLight;
import org.hemilux.radiosity.gather.Gatherer;
import org.hemilux.radiosity.gather.Secondary;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.settings.Settings;

/**
 * Measures the residual of the radiosity equation at random points of the surfaces: how far the
 * solution's irradiance is from direct light and a gather of its own radiosity there. The points,
 * the shadow rays and the gather's rays owe nothing to the mesh or the records.
 *
 * @param error the mean relative residual, over the surfaces as far as they face into a room
 * @param failed the records around the points whose residual exceeds the quality's tolerance
 */
public record SelfCheck(double error, BitSet failed) {
  private static final String TASK = "checking";

  /**
   * Below this fraction of the median light, a point looks black, and its relative error fades out.
   */
  private static final double DARK = 0.02;

  // The floats of a point.
  private static final int RESIDUAL = 0;
  private static final int NOISE = 1;
  private static final int WEIGHT = 2;
  private static final int LIGHT = 3;
  private static final int WIDTH = 4;

  /** Checks a solution against the radiosity that it gives the clusters. */
  public static SelfCheck of(
      SolveContext context,
      CachedLight light,
      ClusterRadiosity radiosity,
      FaceClusters clusters,
      int[] lit,
      int round) {
    var byArea = new Groups(1, new int[lit.length], i -> clusters.weight(lit[i]));
    int count = byArea.weight(0) > 0 ? Settings.CHECK_POINTS : 0;
    IntFunction<Integer> clusterOf = i -> lit[byArea.draw(0, (i + 0.5) / count)];
    int first = (round + 64) << 16;
    float[] found =
        context.measure(
            TASK,
            count,
            WIDTH,
            () -> new Meter(context, light, radiosity, clusters),
            (meter, i, out) -> meter.measure(clusterOf.apply(i), first + i, out));
    var failed = new BitSet();
    var search = new SiteSearch(light.cache().sites());
    FaceClusters.PointSampler area = clusters.newSampler();
    double dark = DARK * typicalLight(found);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      double residual = found[WIDTH * i + RESIDUAL];
      double noise = found[WIDTH * i + NOISE];
      double error =
          found[WIDTH * i + LIGHT] > 0
              ? Math.sqrt(Math.max(0, residual * residual - noise * noise))
                  / (found[WIDTH * i + LIGHT] + dark)
              : 0;
      sum += found[WIDTH * i + WEIGHT] * error;
      total += found[WIDTH * i + WEIGHT];
      if (error > context.settings().quality().error) {
        for (int k =
                search.from(area.sample(clusterOf.apply(i), context.newSampler(), first + i)).all()
                    - 1;
            k >= 0;
            k--) {
          failed.set(search.site(k));
        }
      }
    }
    return new SelfCheck(total > 0 ? sum / total : 0, failed);
  }

  /** Returns the median irradiance of the points, by their weights. */
  private static double typicalLight(float[] found) {
    int[] byLight =
        IntStream.range(0, found.length / WIDTH)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> found[WIDTH * i + LIGHT]))
            .mapToInt(i -> WIDTH * i)
            .toArray();
    double half = Arrays.stream(byLight).mapToDouble(at -> found[at + WEIGHT]).sum() / 2;
    for (int at : byLight) {
      half -= found[at + WEIGHT];
      if (half <= 0) {
        return found[at + LIGHT];
      }
    }
    return 0;
  }

  private static final class Meter {
    private final Settings settings;
    private final FaceClusters.PointSampler area;
    private final SurfaceLight.Lookup solution;
    private final DirectLight direct;
    private final Gatherer gatherer;
    private final SobolSampler sampler;
    private final MutableRgb sky = new MutableRgb();
    private final MutableRgb value = new MutableRgb();

    Meter(
        SolveContext context,
        CachedLight light,
        ClusterRadiosity radiosity,
        FaceClusters clusters) {
      settings = context.settings();
      area = clusters.newSampler();
      solution = light.newLookup(context);
      direct = context.newDirectLight();
      gatherer =
          new Gatherer(context, radiosity, new Hemisphere(context.surfaces()), Secondary.OF_PROBE);
      sampler = context.newSampler();
    }

    /** Two independent gathers tell their own noise. */
    void measure(int cluster, int sample, float[] out) {
      SurfaceInteraction point = area.sample(cluster, sampler, sample);
      int rays = 2 * settings.quality().lightSamples;
      solution.locate(point);
      solution.diffuse(sampler, sky, value);
      double solved =
          sky.luminance()
              + value.luminance()
              + solution.punctual(value).luminance()
              + solution.extended(rays, sampler, value).luminance();
      var measured = new double[2];
      for (int i = 0; i < measured.length; i++) {
        gatherer.gather(point, settings.quality().checkResolution, 0.5, sampler);
        measured[i] =
            gatherer.luminance() * Math.max(0, 1 + gatherer.tilt.dot(point.normal))
                + direct.punctual(point, value).luminance()
                + direct.extended(point, rays, sampler, value).luminance();
      }
      double mean = (measured[0] + measured[1]) / 2;
      if (mean > 0) {
        out[RESIDUAL] = (float) (solved - mean);
        out[NOISE] = (float) (Math.abs(measured[0] - measured[1]) / 2);
        out[LIGHT] = (float) Math.max(mean, solved);
        out[WEIGHT] = (float) gatherer.importance();
      }
    }
  }
}
