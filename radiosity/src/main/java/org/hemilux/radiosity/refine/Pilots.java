package org.hemilux.radiosity.refine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.Gatherer;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.Secondary;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.settings.Settings;

/**
 * The records of the irradiance cache, with a small gather at each. It tells where records must be
 * denser, by Ward's split sphere, how noisy each is, and how much each matters.
 */
public final class Pilots {
  /** The records for which one makes room by halving. */
  static final int NEW_RECORDS = 3;

  // The floats of a pilot gather, after those that a RecordMeter gives.
  private static final int HARMONIC = RecordMeter.NOISE + 1;
  private static final int NEAREST = HARMONIC + 1;
  private static final int IMPORTANCE = NEAREST + 1;
  private static final int WIDTH = IMPORTANCE + 1;

  final Sites sites;

  private final SolveContext context;
  private final Settings settings;
  private final RecordPlacer placer;
  private final ClusterRadiosity radiosity;
  private float[] found = new float[0];

  /** Places records on some clusters, and gathers a first estimate of the radiosity there. */
  public Pilots(
      SolveContext context, FaceClusters clusters, int[] lit, ClusterRadiosity radiosity) {
    this.context = context;
    this.radiosity = radiosity;
    settings = context.settings();
    placer = new RecordPlacer(context, clusters, lit);
    sites = placer.sites;
    gatherAtNew();
    // Half of the room stays for the second round, whose errors may be worse than the first one's
    // least.
    refine(
        worst(
            this::splitSphere,
            _ -> NEW_RECORDS,
            (settings.quality().mostRecords - sites.count()) / 2.0));
    refine(
        worst(this::splitSphere, _ -> NEW_RECORDS, settings.quality().mostRecords - sites.count()));
    GapCandidates.fill(context, sites);
    gatherAtNew();
  }

  public IrradianceCache cache() {
    return cacheOf(Colours.columns(found, WIDTH, 0, IrradianceCache.WIDTH));
  }

  /** A record that stands close to an obstacle tells little of the rest of its disc. */
  IrradianceCache cacheOf(float[] values) {
    var weights = new float[sites.count()];
    for (int record = 0; record < weights.length; record++) {
      weights[record] =
          (float)
              Math.pow(
                  Math.clamp(
                      found[WIDTH * record + NEAREST] / (Settings.CRAMPED * sites.radius(record)),
                      0.01,
                      1),
                  2);
    }
    return new IrradianceCache(sites, values, weights);
  }

  /** Gives a record its pilot's light, which has one bounce fewer than a gather from that will. */
  void copyEarlier(int record, float[] values) {
    int earlier = 3 * IrradianceCache.EARLIER;
    System.arraycopy(
        found, WIDTH * record + earlier, values, IrradianceCache.WIDTH * record + earlier, 3);
  }

  /** Returns the area that a record stands for, in L², as far as it is open to view. */
  double visibleArea(int record) {
    return Math.pow(placer.radius(record), 2) * found[WIDTH * record + IMPORTANCE];
  }

  boolean canHalve(int record) {
    return placer.radius(record) > 1.5 * settings.quality().finestRecord;
  }

  /**
   * Returns the relative noise that gathers of a pilot's size leave in the cache at each record
   * from one on.
   */
  float[] noises(int first) {
    var noises = new float[sites.count() - first];
    cache()
        .forEachAt(
            sites,
            first,
            (around, record) -> {
              double mean = around.mean(other -> RecordMeter.luminance(found, WIDTH * other));
              double variance =
                  around.mean(other -> Math.pow(found[WIDTH * other + RecordMeter.NOISE], 2));
              noises[record - first] =
                  mean > 0 ? (float) (Math.sqrt(variance) / mean * around.noiseFraction()) : 0;
            });
    return noises;
  }

  /**
   * Returns the records whose error exceeds one tolerance, those that gain most for their cost
   * first, while a budget lasts.
   */
  int[] worst(IntToDoubleFunction error, IntToDoubleFunction cost, double budget) {
    IntToDoubleFunction gain =
        record -> error.applyAsDouble(record) * visibleArea(record) / cost.applyAsDouble(record);
    long[] worstLast =
        IntStream.range(0, sites.count())
            .filter(
                record ->
                    canHalve(record) && error.applyAsDouble(record) > 1 && visibleArea(record) > 0)
            .mapToLong(
                record ->
                    (long) Float.floatToIntBits((float) gain.applyAsDouble(record)) << 32 | record)
            .sorted()
            .toArray();
    IntStream.Builder records = IntStream.builder();
    double left = budget;
    for (int i = worstLast.length - 1; i >= 0 && left > 0; i--) {
      records.add((int) worstLast[i]);
      left -= cost.applyAsDouble((int) worstLast[i]);
    }
    return records.build().toArray();
  }

  /** Halves some records, and fills the gaps with new ones. */
  void refine(int[] records) {
    if (records.length > 0) {
      placer.refine(records);
      gatherAtNew();
    }
  }

  /**
   * Returns Ward's bound in tolerances. An obstacle within the disc exceeds one, however small it
   * is.
   */
  private double splitSphere(int record) {
    double radius = sites.radius(record);
    double bound = Math.min(radius / found[WIDTH * record + HARMONIC], 2) / Settings.SPLIT_SPHERE;
    boolean lit = RecordMeter.luminance(found, WIDTH * record) > 0;
    return !lit
        ? 0
        : found[WIDTH * record + NEAREST] < radius ? Math.max(bound, Math.nextUp(1.0)) : bound;
  }

  private void gatherAtNew() {
    int known = found.length / WIDTH;
    float[] more =
        context.measure(
            "placing records",
            sites.count() - known,
            WIDTH,
            () -> new RecordMeter(context, sites, radiosity, Secondary.OF_PILOT),
            (meter, i, out) -> {
              Gatherer gatherer = meter.gather(known + i, 0, settings.pilot(), false, out);
              out[HARMONIC] = (float) gatherer.harmonic;
              out[NEAREST] = (float) gatherer.nearest;
              out[IMPORTANCE] = (float) gatherer.importance();
              Colours.set(out, IrradianceCache.EARLIER, gatherer.bounced.add(gatherer.sky));
            });
    found = Arrays.copyOf(found, WIDTH * sites.count());
    System.arraycopy(more, 0, found, WIDTH * known, more.length);
    for (int record = known; record < sites.count(); record++) {
      // Lines may pass the nearest point of a wall, but not all the points within twice as far.
      sites.setFree(
          record, Math.min(found[WIDTH * record + NEAREST] / 2, 2 * sites.radius(record)));
    }
  }
}
