package org.hemilux.tools.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/** Turns progress into a line now and then, for a log, where a bar cannot be redrawn. */
final class ProgressLines {
  static final String PREFIX = "hemilux: progress: ";

  // Lines are a quarter of the time so far apart, within these limits, so that a day gives few.
  private static final double SHORTEST_SECONDS = 10;
  private static final double LONGEST_SECONDS = 300;

  private record Task(String name, double fraction, String detail) {}

  private final DoubleSupplier seconds;

  /** The tasks under way, from the outermost in. */
  private final List<Task> open = new ArrayList<>();

  private double due = SHORTEST_SECONDS;

  /** Takes a clock that gives the seconds since the work began. */
  ProgressLines(DoubleSupplier seconds) {
    this.seconds = seconds;
  }

  /** Notes how far a task has come, and returns a line if one is due. */
  synchronized Optional<String> update(String task, double fraction, String detail) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).name.equals(task)) {
        open.subList(i, open.size()).clear();
      }
    }
    if (fraction < 1) {
      open.add(new Task(task, fraction, detail));
    }
    double now = seconds.getAsDouble();
    if (now < due || open.isEmpty()) {
      return Optional.empty();
    }
    due = now + Math.clamp(now / 4, SHORTEST_SECONDS, LONGEST_SECONDS);
    return Optional.of(
        open.stream()
            .map(ProgressLines::text)
            .collect(Collectors.joining(", ", PREFIX, ", after " + (long) now + " s")));
  }

  private static String text(Task task) {
    return task.name
        + " "
        + (int) (100 * task.fraction)
        + " %"
        + (task.detail.isEmpty() ? "" : " (" + task.detail + ")");
  }
}
