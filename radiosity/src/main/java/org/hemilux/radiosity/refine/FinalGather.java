package org.hemilux.radiosity.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.Secondary;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.settings.Settings;

/**
 * Fills the irradiance cache. Its lines are allotted by the noise of the {@link Pilots}, and
 * records are added where the gathered light is not what its neighbours predict.
 */
public final class FinalGather {
  private static final int WIDTH = IrradianceCache.WIDTH;

  /** The error of a stratified gather falls as this power of its lines. */
  private static final double ORDER = 0.75;

  private static final int LATER_ROUNDS = 2;

  private final SolveContext context;
  private final Settings settings;
  private final Pilots pilots;
  private final Sites sites;
  private float[] values = new float[0];

  /** The lines that each record has had, and the standard error that they left. */
  private float[] lines = new float[0], noises = new float[0];

  /** What the weight of a record is multiplied by to give its lines. */
  private final double linesPerWeight;

  private int passes;
  private long hemicubes;

  /** Gathers at every record, and then at more where their light is not linear. */
  public FinalGather(SolveContext context, Pilots pilots, ClusterRadiosity radiosity) {
    this.context = context;
    this.pilots = pilots;
    settings = context.settings();
    sites = pilots.sites;
    float[] pilotNoises = pilots.noises(0);
    linesPerWeight =
        linesPerWeight(pilotNoises, Settings.FIRST_ROUND * settings.quality().gatherLines);
    gatherFrom(0, pilotNoises, radiosity);
    for (int round = 0; round < LATER_ROUNDS; round++) {
      // Noise makes outliers too, and halving would turn those into spots. More lines tell them
      // apart.
      int[] suspects = worst(crossValidate());
      gather(suspects, i -> 2 * lines[suspects[i]], radiosity);
      refine(worst(crossValidate()), radiosity);
    }
  }

  public IrradianceCache cache() {
    return pilots.cacheOf(values);
  }

  /** Returns the hemicubes so far, with those of the pilots. */
  public long hemicubes() {
    return hemicubes + sites.count();
  }

  /**
   * Doubles the lines of all records, and halves those that failed a check or their neighbours'
   * prediction.
   */
  public void improve(ClusterRadiosity radiosity, BitSet failed) {
    gatherFrom(0, pilots.noises(0), radiosity);
    float[] errors = crossValidate();
    failed.stream().forEach(record -> errors[record] = Math.max(errors[record], 2));
    refine(worst(errors), radiosity);
  }

  /** Multiplies the bounced light of each record by that of another cache at its place. */
  public void scale(IrradianceCache factors) {
    factors.forEachAt(
        sites,
        0,
        (around, record) -> {
          for (int c = 0; c < 3; c++) {
            int at = 3 * IrradianceCache.BOUNCED + c;
            values[WIDTH * record + at] *=
                (float) around.mean(other -> factors.values()[WIDTH * other + at]);
          }
        });
  }

  /** A record of half the radius gets about half the lines, and a pilot gather. */
  private int[] worst(float[] errors) {
    return pilots.worst(
        record -> errors[record],
        record ->
            Pilots.NEW_RECORDS
                * (Math.max(lines[record] / 2, settings.pilotLines()) + settings.pilotLines()),
        (1 - Settings.FIRST_ROUND) / (2 * LATER_ROUNDS) * settings.quality().gatherLines);
  }

  private void refine(int[] records, ClusterRadiosity radiosity) {
    int known = sites.count();
    pilots.refine(records);
    gatherFrom(known, pilots.noises(known), radiosity);
  }

  /** Σ area·noise is least, for a sum of lines, if the lines go as (area·noise)^(1/(1 + order)). */
  private double lines(int record, double noise, double perWeight) {
    double area = pilots.visibleArea(record);
    double allotted = perWeight * Math.pow(area * noise, 1 / (1 + ORDER));
    double enough =
        settings.pilotLines()
            * Math.pow(noise / (Settings.CACHE_NOISE * settings.quality().error), 1 / ORDER);
    double most = 3.0 * Settings.LARGEST_HEMICUBE * Settings.LARGEST_HEMICUBE;
    return area > 0
        ? Math.max(
            noise > 0 ? settings.pilotLines() : 0, Math.min(allotted, Math.min(enough, most)))
        : 0;
  }

  private double linesPerWeight(float[] pilotNoises, double budget) {
    double perWeight = budget;
    for (int i = 0; i < 6; i++) {
      double current = perWeight;
      perWeight *=
          budget
              / (1
                  + IntStream.range(0, pilotNoises.length)
                      .mapToDouble(record -> lines(record, pilotNoises[record], current))
                      .sum());
    }
    return perWeight;
  }

  private void gatherFrom(int first, float[] pilotNoises, ClusterRadiosity radiosity) {
    lines = Arrays.copyOf(lines, sites.count());
    noises = Arrays.copyOf(noises, sites.count());
    values = Arrays.copyOf(values, WIDTH * sites.count());
    gather(
        IntStream.range(first, sites.count()).toArray(),
        i -> lines(first + i, pilotNoises[i], linesPerWeight),
        radiosity);
  }

  /** Adds a gather to the mean of each of some records, given its lines by its place among them. */
  private void gather(int[] records, IntToDoubleFunction more, ClusterRadiosity radiosity) {
    int[] resolutions =
        IntStream.range(0, records.length)
            .map(i -> settings.resolution(more.applyAsDouble(i)))
            .toArray();
    int pass = ++passes;
    float[] found =
        context.measure(
            "gathering",
            records.length,
            WIDTH + 1,
            () -> new RecordMeter(context, sites, radiosity, Secondary.OF_RECORD),
            (meter, i, out) ->
                meter.gather(records[i], pass, resolutions[i], settings.hemicube() == 0, out));
    for (int i = 0; i < records.length; i++) {
      int record = records[i];
      float added = 3f * resolutions[i] * resolutions[i];
      lines[record] += added;
      float fresh = added / lines[record];
      for (int k = 0; k < WIDTH; k++) {
        values[WIDTH * record + k] +=
            fresh * (found[(WIDTH + 1) * i + k] - values[WIDTH * record + k]);
      }
      noises[record] =
          (float)
              Math.hypot(
                  fresh * found[(WIDTH + 1) * i + RecordMeter.NOISE], (1 - fresh) * noises[record]);
      pilots.copyEarlier(record, values);
    }
    hemicubes += records.length;
  }

  /**
   * Returns how far each record is from what the others predict there, beyond its noise, in
   * tolerances.
   */
  private float[] crossValidate() {
    var errors = new float[sites.count()];
    cache()
        .forEachLeavingOut(
            (others, record) -> {
              var colour = new MutableRgb();
              double predicted =
                  others.colour(IrradianceCache.SKY, colour).luminance()
                      + others.colour(IrradianceCache.BOUNCED, colour).luminance();
              double measured = RecordMeter.luminance(values, WIDTH * record);
              double noise = Math.max(noises[record], others.mean(other -> noises[other]));
              double tolerance = Math.max(measured, predicted) * settings.quality().error / 2;
              errors[record] =
                  measured > 0
                      ? (float) ((Math.abs(measured - predicted) - 2 * noise) / tolerance)
                      : 0;
            });
    return errors;
  }
}
