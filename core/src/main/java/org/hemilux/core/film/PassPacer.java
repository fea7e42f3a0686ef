package org.hemilux.core.film;

import java.util.function.LongPredicate;

/** Lets a stage begin a pass only if the speed so far says that the pass will end in time. */
final class PassPacer implements LongPredicate {
  /** The allowance for a pass that turns out slower than those before it. */
  private static final double MARGIN = 1.25;

  private final FilmStage stage;
  private final TimeBudget budget;
  private double startSeconds = Double.NaN;
  private double startSamples;
  private double secondsPerSample;
  private int passesChosen;

  /**
   * Takes the speed of earlier work. If that is 0, it is unknown, and one pass is made to find it.
   */
  PassPacer(FilmStage stage, TimeBudget budget, double secondsPerSample) {
    this.stage = stage;
    this.budget = budget;
    this.secondsPerSample = secondsPerSample;
  }

  double secondsPerSample() {
    return secondsPerSample;
  }

  /** Tells whether it allowed a pass because there seemed to be time for it. */
  boolean choseToGoOn() {
    return passesChosen > 0;
  }

  @Override
  public boolean test(long job) {

    double samples = stage.samplesBefore(job);
    if (Double.isNaN(startSeconds)) {
      startSeconds = budget.elapsed().getAsDouble();
      startSamples = samples;
    }
    if (job % stage.film().tiles() > 0) {
      return true;
    }
    if (samples > startSamples) {
      // The mean of all passes, since a cluster's results come in waves.
      secondsPerSample = (budget.elapsed().getAsDouble() - startSeconds) / (samples - startSamples);
    }
    boolean speedIsUnknown = secondsPerSample == 0 && samples == startSamples;
    if (speedIsUnknown || job == stage.jobs()) {
      return true;
    }
    boolean fits =
        MARGIN * secondsPerSample * (stage.samplesBefore(job + stage.film().tiles()) - samples)
            < budget.left();
    passesChosen += fits ? 1 : 0;
    return fits;
  }
}
