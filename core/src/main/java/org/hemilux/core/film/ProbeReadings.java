package org.hemilux.core.film;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/** What all photometers do alike. */
public final class ProbeReadings {
  /** The samples of one batch of {@link #meanOfBatches}. */
  public static final int BATCH = 4096;

  private static final String TASK = "measuring";
  private static final int LEAST_BATCHES = 16;
  private static final int MOST_BATCHES = 256;

  /** The warning. A caller that knows the probes' names may give its own in its place. */
  public static final String NOT_CONVERGED =
      "A probe has not converged to a standard error of 0.3 %. Give it a longer time, or average several seeds.";

  /** One thread's way to read probes. */
  public interface Meter {
    /** Returns the irradiance at a probe, whose number chooses the random numbers. */
    Rgb read(Probe probe, int number);
  }

  /** The same for a method that knows its error. */
  public interface Estimator {
    Reading read(Probe probe, int number);
  }

  private ProbeReadings() {}

  /** Reads each probe, as one stage. */
  public static List<Rgb> measure(
      List<Probe> probes, RenderSettings settings, Supplier<Meter> newMeter) {
    return estimate(
        probes,
        settings,
        () -> {
          Meter meter = newMeter.get();
          return (probe, number) -> new Reading(meter.read(probe, number), null);
        });
  }

  /** Reads each probe, as one stage, and warns if any has not converged. */
  public static Readings estimate(
      List<Probe> probes, RenderSettings settings, Supplier<Estimator> newMeter) {
    var readings = new ArrayList<Reading>();
    new Batch<>(
            TASK,
            probes.size(),
            settings.threads(),
            out -> {
              for (Probe probe : probes) {
                out.vector(probe.position());
                out.vector(probe.normal());
              }
            },
            newMeter,
            (meter, i, out) -> write(meter.read(probes.get(i), i), out),
            (_, in) -> {
              readings.add(new Reading(colour(in), in.flag() ? colour(in) : null));
              settings.monitor().progress(TASK, (double) readings.size() / probes.size(), "");
            })
        .run();
    if (!readings.stream().allMatch(Reading::hasConverged)) {
      settings.monitor().warn(NOT_CONVERGED);
    }
    return new Readings(readings);
  }

  private static void write(Reading reading, Output out) throws IOException {
    Rgb error = reading.error();
    out.colour(reading.irradiance());
    out.flag(error != null);
    if (error != null) {
      out.colour(error);
    }
  }

  private static Rgb colour(Input in) throws IOException {
    return new Rgb(in.number(), in.number(), in.number());
  }

  /**
   * Averages independent estimates until their mean is precise, or time is up. Without a limit on
   * the time, it takes about a million samples at most.
   *
   * @param batch gives the estimate from {@link #BATCH} samples of a stream
   */
  public static Reading meanOfBatches(int probe, double seconds, LongFunction<MutableRgb> batch) {
    var stopwatch = new Stopwatch();
    var sum = new MutableRgb();
    var squares = new MutableRgb();
    int most = Double.isFinite(seconds) ? Integer.MAX_VALUE : MOST_BATCHES;
    int batches = 0;
    do {
      MutableRgb estimate = batch.apply(stream(probe, batches++));
      sum.add(estimate);
      squares.addProduct(estimate, estimate, 1);
    } while (batches < most
        && stopwatch.renderSeconds() < seconds
        && (batches < LEAST_BATCHES || !isPrecise(sum, squares, batches)));
    Rgb error = standardError(sum, squares, batches);
    return new Reading(sum.scale(1.0 / batches).toRgb(), error);
  }

  /** Probes take turns at the first streams; the bits from 39 up count the turns. */
  private static long stream(int probe, int batch) {
    return ((long) (batch / MOST_BATCHES) << 39)
        + (long) probe * MOST_BATCHES
        + batch % MOST_BATCHES;
  }

  private static boolean isPrecise(MutableRgb sum, MutableRgb squares, int n) {
    return standardError(sum, squares, n).minus(sum.toRgb().times(Reading.PRECISION / n)).max()
        <= 0;
  }

  /** Returns √((Σx² − (Σx)²/n)/(n(n − 1))). */
  private static Rgb standardError(MutableRgb sum, MutableRgb squares, int n) {
    if (n < 2) {
      return Rgb.grey(Double.POSITIVE_INFINITY);
    }
    MutableRgb variance =
        new MutableRgb().set(squares).addProduct(sum, sum, -1.0 / n).scale(1 / (n * (n - 1.0)));
    return new Rgb(root(variance.r), root(variance.g), root(variance.b));
  }

  /** Rounding can leave the variance of equal estimates below 0. */
  private static double root(double variance) {
    return Math.sqrt(Math.max(0, variance));
  }
}
