package org.hemilux.core.film;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.exec.StageExecutor;

/**
 * Takes the samples of a pass in short steps, each sized by the speed of the last, so that the work
 * ends when its time is up. The sums stay in double precision until the pass or the time ends, so
 * the film gets what one pass of so many samples would give it. The threads of this machine do the
 * work.
 */
final class TimedSteps {
  /** The first step has at least so many samples in all, and two a pixel, which tell the noise. */
  private static final int FIRST_STEP = 4096;

  /** A step takes about this fraction of the time left at most, in case the speed drops. */
  private static final double STEP_FRACTION = 0.4;

  /** A signal waits for the step under way, so no step of several samples is longer. */
  private static final double LONGEST_SECONDS = 1;

  private final Film film;
  private final Passes passes;
  private final String task;
  private final Supplier<? extends TileRenderer> newRenderer;
  private final TimeBudget budget;
  private final List<TileEncoder> encoders = new ArrayList<>();
  private final int pixels;
  private double secondsPerSample;
  private int steps;

  TimedSteps(
      Film film,
      Passes passes,
      String task,
      Supplier<? extends TileRenderer> newRenderer,
      TimeBudget budget) {
    this.film = film;
    this.passes = passes;
    this.task = task;
    this.newRenderer = newRenderer;
    this.budget = budget;
    pixels = film.settings.width() * film.settings.height();
  }

  /** Returns the speed of the last step, or 0 before the first. */
  double secondsPerSample() {
    return secondsPerSample;
  }

  /** Takes the speed from passes that were made in another way. */
  void assume(double measuredSecondsPerSample) {
    secondsPerSample = measuredSecondsPerSample;
  }

  /** Tells whether it has done more than the first step, which no budget can prevent. */
  boolean choseToGoOn() {
    return steps > 0;
  }

  /** Adds as much of the film's next pass as there is time for, and tells whether that was all. */
  boolean addPass() {
    int first = film.samples();
    int end = (int) Math.min(passes.start(passes.within(first) + 1), film.settings.samples());
    var sums = new double[film.tiles()][];
    int taken = first;
    for (int count = next(taken, end); count > 0; count = next(taken, end)) {
      steps += taken > 0 ? 1 : 0;
      step(sums, first, taken, count);
      taken += count;
    }
    for (int index = 0; taken > first && index < sums.length; index++) {
      Tile tile = film.tile(index, first, taken - first);
      film.add(tile, encoders.getFirst().packed(tile, sums[index]));
    }
    film.settle(taken, 0, 0);
    return taken == end;
  }

  /** Returns the samples of the next step, or 0 to stop. */
  private int next(int taken, int end) {
    if (StageExecutor.current().isStopped()) {
      return 0;
    }
    if (taken == 0) {
      return Math.min(end, Math.max(2, FIRST_STEP / pixels));
    }
    // One more sample is taken if that ends nearer to the budget, and well within the tolerance.
    double left =
        budget.left() + Math.min(secondsPerSample / 2, TimeBudget.TOLERANCE * budget.seconds() / 2);
    if (left <= secondsPerSample) {
      return 0;
    }
    double fit =
        Math.min(STEP_FRACTION * left, LONGEST_SECONDS)
            / Math.max(secondsPerSample, Double.MIN_NORMAL);
    return (int) Math.min(Math.clamp(fit, 1, 2.0 * taken), end - taken);
  }

  private void step(double[][] sums, int first, int taken, int count) {
    if (encoders.isEmpty()) {
      // The first sample of all loads classes, which would make the speed seem far lower than it
      // is.
      var _ = encoder(0).packed(film.tile(film.tiles() / 2, 0, 1));
    }
    double before = budget.elapsed().getAsDouble();
    var handedOut = new AtomicInteger();
    new ParallelLoop(film.settings.threads())
        .forEach(
            film.tiles(),
            () -> encoder(handedOut.getAndIncrement()),
            (encoder, index) -> {
              sums[index] = taken == first ? encoder.newSums() : sums[index];
              film.addRays(encoder.accumulate(film.tile(index, taken, count), sums[index]));
            });
    secondsPerSample = (budget.elapsed().getAsDouble() - before) / count;
    film.progress(task, taken + count, budget);
  }

  /** Renderers are slow to make, so each serves every step. */
  private TileEncoder encoder(int number) {
    if (number == encoders.size()) {
      encoders.add(new TileEncoder(film, newRenderer.get()));
    }
    return encoders.get(number);
  }
}
