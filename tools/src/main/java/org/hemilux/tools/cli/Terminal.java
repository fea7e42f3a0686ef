package org.hemilux.tools.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.report.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Shows each warning once on standard error, and progress: as a bar on a terminal, else as lines.
 */
final class Terminal implements Monitor {
  private static final int STEPS = 1000;

  private final PrintWriter err;
  private final boolean interactive = isInteractive();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final ProgressLines lines = new ProgressLines(new Stopwatch()::renderSeconds);
  private @Nullable ProgressBar bar;

  Terminal(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void warn(String warning) {
    if (warnings.add(warning)) {
      closeBar();
      print("hemilux: warning: " + warning);
    }
  }

  @Override
  public void progress(String task, double fraction, String detail) {
    if (interactive) {
      show(task, fraction, detail);
    } else {
      lines.update(task, fraction, detail).ifPresent(this::print);
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Names from a file must not reach the terminal as control codes. */
  private void print(String line) {
    err.println(line.replaceAll("\\p{Cntrl}", "?"));
  }

  private synchronized void show(String task, double fraction, String detail) {
    if (bar == null || !bar.getTaskName().equals(task)) {
      closeBar();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(STEPS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .clearDisplayOnFinish()
              .build();
    }
    bar.stepTo((long) (fraction * STEPS)).setExtraMessage(detail);
    if (fraction >= 1) {
      closeBar();
    }
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /**
   * Java tells only of standard input and output, so standard error is looked up where it can be.
   */
  private static boolean isInteractive() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent();
    }
  }
}
