package org.hemilux.core.film;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;

/** What all photometers do alike. */
public final class ProbeReadings {
  /** The samples of one batch of {@link #meanOfBatches}. */
  public static final int BATCH = 4096;

  private static final String TASK = "measuring";
  private static final int LEAST_BATCHES = 16;
  private static final int MOST_BATCHES = 256;

  /** The relative standard error to reach in each channel. */
  private static final double PRECISION = 0.003;

  /** One thread's way to read probes. */
  public interface Meter {
    /** Returns the irradiance at a probe, whose number chooses the random numbers. */
    Rgb read(Probe probe, int number);
  }

  private ProbeReadings() {}

  /** Reads each probe, as one stage. */
  public static List<Rgb> measure(
      List<Probe> probes, RenderSettings settings, Supplier<Meter> newMeter) {
    var readings = new ArrayList<Rgb>();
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
            (meter, i, out) -> out.colour(meter.read(probes.get(i), i)),
            (_, in) -> {
              readings.add(new Rgb(in.number(), in.number(), in.number()));
              settings.monitor().progress(TASK, (double) readings.size() / probes.size(), "");
            })
        .run();
    return List.copyOf(readings);
  }

  /**
   * Averages independent estimates until their mean is precise, or time is up.
   *
   * @param batch gives the estimate from {@link #BATCH} samples of a stream
   */
  public static Rgb meanOfBatches(int probe, double seconds, LongFunction<MutableRgb> batch) {
    var stopwatch = new Stopwatch();
    var sum = new MutableRgb();
    var squares = new MutableRgb();
    int batches = 0;
    do {
      MutableRgb estimate = batch.apply((long) probe * MOST_BATCHES + batches++);
      sum.add(estimate);
      squares.addProduct(estimate, estimate, 1);
    } while (batches < MOST_BATCHES
        && stopwatch.renderSeconds() < seconds
        && (batches < LEAST_BATCHES || !isPrecise(sum, squares, batches)));
    return sum.scale(1.0 / batches).toRgb();
  }

  /** Tests (Σx² − (Σx)²/n)/(n(n − 1)) ≤ (precision·Σx/n)². */
  private static boolean isPrecise(MutableRgb sum, MutableRgb squares, int n) {
    double allowed = (1 + PRECISION * PRECISION * (n - 1)) / n;
    return new MutableRgb().set(squares).addProduct(sum, sum, -allowed).max() <= 0;
  }
}
