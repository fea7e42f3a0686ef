package org.hemilux.tools.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.hemilux.core.exec.Stage;
import org.hemilux.core.exec.StageExecutor;

/**
 * Handles Ctrl-C and SIGTERM. A running stage then stops after the running jobs, and the command
 * ends in its own way. Between stages, and on a second signal, the process ends at once.
 */
public final class Interruption implements AutoCloseable {
  /** A shell expects 128 plus the signal's number. */
  private static final Map<String, Integer> EXIT_CODES = Map.of("INT", 130, "TERM", 143);

  private final boolean endsWithPicture;
  private final Runnable beforeExit;
  private final List<SignalHook> hooks = new ArrayList<>();
  private final AtomicInteger exitCode = new AtomicInteger();
  private volatile boolean inStage;
  private volatile boolean hasPicture;

  /**
   * Starts to listen.
   *
   * @param endsWithPicture whether the work ends with its first picture, which is then waited for
   * @param beforeExit runs before the process ends between stages
   */
  public Interruption(boolean endsWithPicture, Runnable beforeExit) {
    this.endsWithPicture = endsWithPicture;
    this.beforeExit = beforeExit;
    EXIT_CODES.forEach((signal, code) -> hooks.add(new SignalHook(signal, () -> onSignal(code))));
  }

  /** Returns the exit code of the signal that came, or 0. */
  public int exitCode() {
    return exitCode.get();
  }

  /** Returns an executor that delegates until a signal comes. */
  public StageExecutor around(StageExecutor inner) {
    return new StageExecutor() {
      @Override
      public long run(Stage stage, long first, LongPredicate goOn) {
        inStage = true;
        long done = inner.run(stage, first, merged -> !isStopped() && goOn.test(merged));
        hasPicture |= endsWithPicture && !stage.feedsLaterStages();
        inStage = false;
        if (isStopped() && stage.feedsLaterStages()) {
          throw new CancellationException(stage.name() + " was stopped");
        }
        return done;
      }

      @Override
      public boolean saves() {
        return inner.saves();
      }

      @Override
      public Optional<byte[]> result() {
        return inner.result();
      }

      @Override
      public void keepResult(Supplier<byte[]> result) {
        inner.keepResult(result);
      }

      @Override
      public boolean isStopped() {
        return exitCode.get() != 0;
      }
    };
  }

  private void onSignal(int code) {
    if (!exitCode.compareAndSet(0, code)) {
      System.exit(code);
    }
    if (!inStage && !hasPicture) {
      try {
        beforeExit.run();
      } finally {
        System.exit(code);
      }
    }
  }

  @Override
  public void close() {
    hooks.forEach(SignalHook::close);
  }
}
