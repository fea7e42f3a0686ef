package org.hemilux.tools.session;

import java.util.function.Predicate;
import org.hemilux.core.report.Monitor;

/** Passes on all progress, and the warnings that meet a test. */
public record FilteredMonitor(Monitor inner, Predicate<String> test) implements Monitor {
  @Override
  public void warn(String warning) {
    if (test.test(warning)) {
      inner.warn(warning);
    }
  }

  @Override
  public void progress(String task, double fraction, String detail) {
    inner.progress(task, fraction, detail);
  }
}
