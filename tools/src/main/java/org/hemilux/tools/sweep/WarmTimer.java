package org.hemilux.tools.sweep;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.RenderSession;

/** Times a render once the JIT compiler has settled. New settings reach new code, so each waits. */
final class WarmTimer {
  /** The fraction of the time for which a settled compiler may still work. */
  private static final double SETTLED_FRACTION = 0.05;

  /** The compiler reports work only as it ends, so a shorter window may miss it. */
  private static final double WINDOW_SECONDS = 0.25;

  private final RenderSession session;
  private final double maxSeconds;
  private final Set<Map<String, String>> warm = new HashSet<>();

  /** A picture, and how long the compiler worked while it was made. */
  record Timed(RenderResult result, double jitSeconds) {}

  /** Spends about so many seconds at most on warming each setting; 0 times the first attempt. */
  WarmTimer(RenderSession session, double maxSeconds) {
    this.session = session;
    this.maxSeconds = maxSeconds;
  }

  Timed time(Plan.Run run) {
    if (maxSeconds == 0) {
      return once(run);
    }
    if (!warm.add(run.values())) {
      Timed repeat = once(run);
      if (repeat.jitSeconds <= SETTLED_FRACTION * repeat.result.seconds()) {
        return repeat;
      }
    }
    for (double spent = 0; ; ) {
      double seconds = 0;
      double compiling = 0;
      Timed last;
      do {
        last = once(run);
        seconds += last.result.seconds();
        compiling += last.jitSeconds;
      } while (seconds < WINDOW_SECONDS);
      if (compiling <= SETTLED_FRACTION * seconds || spent >= maxSeconds) {
        return last;
      }
      spent += seconds;
    }
  }

  private Timed once(Plan.Run run) {
    session.clearSolution();
    double before = jitSeconds();
    RenderResult result = session.render(run.variant());
    return new Timed(result, Math.round(1000 * (jitSeconds() - before)) / 1000.0);
  }

  private static double jitSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean known = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return known ? compiler.getTotalCompilationTime() / 1000.0 : 0;
  }
}
