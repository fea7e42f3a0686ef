package org.hemilux.radiosity.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hemilux.core.report.Monitor;

/** Follows a solver's residual: the power not yet passed on, as a fraction of the first bounce. */
public final class Convergence {
  private static final String TASK = "bouncing light";

  private final double goal;
  private final Monitor monitor;
  private final Consumer<Supplier<double[]>> afterStep;
  private final List<Double> residuals = new ArrayList<>();

  /**
   * Starts with no residual.
   *
   * @param afterStep is given a way to find the power so far, which holds during that call
   */
  public Convergence(double goal, Monitor monitor, Consumer<Supplier<double[]>> afterStep) {
    this.goal = goal;
    this.monitor = monitor;
    this.afterStep = afterStep;
  }

  /** Notes a residual, and tells whether it is small enough. */
  boolean reaches(double residual) {
    residuals.add(residual);
    double done = residual > 0 ? Math.clamp(Math.log(residual) / Math.log(goal), 0, 0.999) : 0.999;
    monitor.progress(TASK, done, String.format(Locale.ROOT, "residual %.1e", residual));
    return !(residual > goal);
  }

  void offer(Supplier<double[]> power) {
    afterStep.accept(power);
  }

  /** Returns the residuals so far. */
  public List<Double> residuals() {
    return List.copyOf(residuals);
  }

  public void finish() {
    monitor.progress(TASK, 1, "");
  }
}
