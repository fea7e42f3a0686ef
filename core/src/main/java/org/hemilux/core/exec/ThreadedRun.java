package org.hemilux.core.exec;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/** Runs a stage on threads. A result that comes early is buffered, so that all merge in order. */
final class ThreadedRun {
  static final ScopedValue<StageExecutor> CURRENT = ScopedValue.newInstance();

  /** How many results of each thread may wait behind a slow job. */
  private static final int MAX_PENDING_PER_THREAD = 256;

  private static final long NONE = -1;

  private final Stage stage;
  private final LongPredicate shouldContinue;
  private final Map<Long, byte[]> waiting = new HashMap<>();
  private long started;
  private long merged;
  private boolean over;

  ThreadedRun(Stage stage, long first, LongPredicate shouldContinue) {
    this.stage = stage;
    this.shouldContinue = shouldContinue;
    started = first;
    merged = first;
  }

  long run() {
    if (merged < stage.jobs() && shouldContinue.test(merged)) {
      int threads = (int) Math.min(stage.threads(), stage.jobs() - merged);
      try {
        new ParallelLoop(threads).onPool(threads, stage::newWorker, (worker, _) -> work(worker));
      } finally {
        end();
      }
    }
    return merged;
  }

  private void work(LongFunction<byte[]> worker) {
    try {
      for (long job = take(); job != NONE; job = take()) {
        deliver(job, worker.apply(job));
      }
    } catch (RuntimeException | Error e) {
      end();
      throw e;
    }
  }

  private synchronized long take() {
    try {
      while (!over && started - merged >= (long) MAX_PENDING_PER_THREAD * stage.threads()) {
        wait();
      }
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
    return over || started == stage.jobs() ? NONE : started++;
  }

  private synchronized void deliver(long job, byte[] result) {
    waiting.put(job, result);
    byte[] next;
    while (!over && (next = waiting.remove(merged)) != null) {
      stage.merge(merged++, next);
      over = !shouldContinue.test(merged);
      notifyAll();
    }
  }

  private synchronized void end() {
    over = true;
    notifyAll();
  }
}
