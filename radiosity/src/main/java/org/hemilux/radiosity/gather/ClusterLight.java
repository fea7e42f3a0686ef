package org.hemilux.radiosity.gather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Transport;
import org.hemilux.radiosity.settings.Settings;

/**
 * The reflectance and the mean direct light of each face cluster, by area sampling, with three
 * floats of each. See Bekaert, "Hierarchical and Stochastic Algorithms for Radiosity", 1999.
 */
public final class ClusterLight {
  private static final String TASK = "direct light";

  // The colours that are measured for a cluster, and then the ranges of its samples of each light.
  private static final int PUNCTUAL = 0;
  private static final int EXTENDED = 1;
  private static final int RHO_DIRECT = 2;
  private static final int RHO_INDIRECT = 3;
  private static final int RANGES = 12;
  private static final int WIDTH = RANGES + 2;

  public final FaceClusters clusters;

  /** ρ under direct light, and under light from all sides, where the surface is there at all. */
  public final float[] rhoDirect, rhoIndirect;

  public final float[] punctual, extended;

  /** The clusters over which a kind of light varies so much that their mean would hide it. */
  final BitSet unevenPunctual = new BitSet(), unevenExtended = new BitSet();

  /** The clusters whose light lies in a spot that only photons found. */
  final BitSet byPhotons = new BitSet();

  private final Patches patches;
  private final LampPhotons photons;
  private final float[] measured;

  /** Takes a few samples of each cluster, and more where much flux arrives. */
  public static ClusterLight of(SolveContext context, Patches patches) {
    FaceClusters clusters = patches.clusters();
    var photons = new LampPhotons(context, clusters);
    return new ClusterLight(
        patches,
        photons,
        context.measure(
            TASK,
            clusters.count(),
            WIDTH,
            () -> new Meter(context, clusters),
            (meter, c, out) ->
                meter.measure(c, 0, firstSamples(context, clusters, photons, c), out)));
  }

  private ClusterLight(Patches patches, LampPhotons photons, float[] measured) {
    this.patches = patches;
    this.photons = photons;
    this.measured = measured;
    clusters = patches.clusters();
    punctual = Colours.column(measured, WIDTH, 3 * PUNCTUAL);
    extended = Colours.column(measured, WIDTH, 3 * EXTENDED);
    rhoDirect = Colours.column(measured, WIDTH, 3 * RHO_DIRECT);
    rhoIndirect = Colours.column(measured, WIDTH, 3 * RHO_INDIRECT);
    var colour = new MutableRgb();
    for (int c = 0; c < clusters.count(); c++) {
      if (photons.findSpot(
          c, Colours.addScaled(extended, c, 1, Colours.get(punctual, c, colour)))) {
        byPhotons.set(c);
        Colours.set(extended, c, colour);
        Colours.set(punctual, c, colour.set(0));
      }
    }
  }

  /**
   * Samples again, and more densely, where direct light varies by much beside the other light. A
   * whole patch decides, for a cluster's own few samples would miss most streaks.
   *
   * @param diffuse the irradiance of each cluster from the smooth sky and from other surfaces
   */
  public ClusterLight refined(SolveContext context, float[] diffuse) {
    float[] ofPunctual = contrasts(PUNCTUAL, diffuse);
    float[] ofExtended = contrasts(EXTENDED, diffuse);
    IntUnaryOperator samples =
        c ->
            samples(
                context,
                clusters,
                c,
                Settings.SAMPLES_PER_CONTRAST * (ofPunctual[c] + ofExtended[c]));
    int[] again =
        IntStream.range(0, clusters.count())
            .filter(c -> samples.applyAsInt(c) > 2 * firstSamples(context, clusters, photons, c))
            .toArray();
    int unused = 2 * context.settings().quality().areaSampling * Settings.MOST_AREA_SAMPLES;
    float[] found =
        context.measure(
            TASK,
            again.length,
            WIDTH,
            () -> new Meter(context, clusters),
            (meter, i, out) -> meter.measure(again[i], unused, samples.applyAsInt(again[i]), out));
    float[] finer = measured.clone();
    for (int i = 0; i < again.length; i++) {
      System.arraycopy(found, WIDTH * i, finer, WIDTH * again[i], WIDTH);
    }
    var light = new ClusterLight(patches, photons, finer);
    boolean fewPunctual = context.lighting().punctual().size() <= Settings.EXACT_LIGHTS;
    for (int c = 0; c < clusters.count(); c++) {
      boolean sampled = !light.byPhotons.get(c);
      light.unevenPunctual.set(c, sampled && fewPunctual && ofPunctual[c] > Settings.UNEVEN);
      light.unevenExtended.set(c, sampled && ofExtended[c] > Settings.UNEVEN);
    }
    return light;
  }

  /** Gives ρ·E of a cluster's direct light. */
  public MutableRgb reflected(int cluster, MutableRgb out) {
    Colours.addScaled(extended, cluster, 1, Colours.get(punctual, cluster, out));
    return out.set(
        out.r * rhoDirect[3 * cluster],
        out.g * rhoDirect[3 * cluster + 1],
        out.b * rhoDirect[3 * cluster + 2]);
  }

  /**
   * Returns, for each cluster, the widest range of a light in its patch, over the patch's typical
   * light.
   */
  private float[] contrasts(int kind, float[] diffuse) {
    var ranges = new float[patches.count()];
    var typical = new float[diffuse.length];
    for (int c = 0; c < clusters.count(); c++) {
      if (patches.of(c) >= 0) {
        ranges[patches.of(c)] =
            Math.max(ranges[patches.of(c)], measured[WIDTH * c + RANGES + kind]);
      }
      for (int i = 3 * c; i < 3 * c + 3; i++) {
        typical[i] = diffuse[i] + (punctual[i] + extended[i]) / 2;
      }
    }
    float[] means = patches.means(typical);
    var contrasts = new float[clusters.count()];
    var colour = new MutableRgb();
    for (int c = 0; c < contrasts.length; c++) {
      double mean = patches.of(c) < 0 ? 0 : Colours.get(means, patches.of(c), colour).max();
      contrasts[c] = mean > 0 ? (float) (ranges[patches.of(c)] / mean) : 0;
    }
    return contrasts;
  }

  private static int firstSamples(
      SolveContext context, FaceClusters clusters, LampPhotons photons, int cluster) {
    return Math.max(
        samples(context, clusters, cluster, Settings.AREA_SAMPLES),
        (int) Math.min(photons.count(cluster) / 2, Settings.MOST_AREA_SAMPLES));
  }

  /** A small cluster gets fewer. */
  private static int samples(
      SolveContext context, FaceClusters clusters, int cluster, double ofFull) {
    int effort = context.settings().quality().areaSampling;
    return Math.clamp(
        (long) Math.ceil(effort * ofFull * Math.min(1, 2 * clusters.fullness(cluster))),
        1,
        effort * Settings.MOST_AREA_SAMPLES);
  }

  private static final class Meter {
    private final FaceClusters clusters;
    private final FaceClusters.PointSampler area;
    private final SurfacePoints materials;
    private final DirectLight direct;
    private final SobolSampler sampler;
    private final MutableRgb value = new MutableRgb();

    Meter(SolveContext context, FaceClusters clusters) {
      this.clusters = clusters;
      area = clusters.newSampler();
      materials = new SurfacePoints(context.surfaces());
      direct = context.newDirectLight();
      sampler = context.newSampler();
    }

    void measure(int cluster, int first, int samples, float[] out) {
      if (!measure(cluster, first, samples, true, out)) {
        Arrays.fill(out, 0);
        measure(cluster, first + samples, samples, false, out);
      }
    }

    /** The ratio estimator gives up, and returns false, once it finds a penumbra. */
    private boolean measure(int cluster, int first, int samples, boolean byRatio, float[] out) {
      int visibility = 0;
      Transport transport = clusters.surfaces().transport();
      var ofPunctual = new DoubleSummaryStatistics();
      var ofExtended = new DoubleSummaryStatistics();
      double width = Math.sqrt(clusters.area(cluster) / samples);
      double opacity = 0;
      for (int i = 0; i < samples; i++) {
        SurfaceInteraction point = area.sample(cluster, sampler, first + i);
        Colours.add(out, PUNCTUAL, direct.punctual(point, value), 1.0 / samples);
        ofPunctual.accept(value.max());
        Colours.add(
            out, EXTENDED, direct.extended(point, 2, byRatio, sampler, value), 1.0 / samples);
        visibility |= direct.visibility;
        if (byRatio && visibility == (DirectLight.REACHED | DirectLight.BLOCKED)) {
          return false;
        }
        ofExtended.accept(value.max());
        SurfaceInteraction surface =
            materials.withMaterial(Sides.of(point.primitive, point.front), point.position, width);
        Colours.add(out, RHO_DIRECT, transport.bounceOfDirect(surface, value), 1);
        Colours.add(out, RHO_INDIRECT, transport.bounceOfIndirect(surface, value), 1);
        opacity += surface.opacity;
      }
      for (int i = 3 * RHO_DIRECT; i < RANGES; i++) {
        out[i] = opacity > 0 ? (float) (out[i] / opacity) : 0;
      }
      out[RANGES + PUNCTUAL] = Colours.narrow(ofPunctual.getMax() - ofPunctual.getMin());
      out[RANGES + EXTENDED] = Colours.narrow(ofExtended.getMax() - ofExtended.getMin());
      return true;
    }
  }
}
