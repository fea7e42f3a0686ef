package org.hemilux.core.exec;

import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/** Gets the jobs of a stage done. No method knows which executor runs its stages. */
public interface StageExecutor {
  /** The threads of this machine. */
  StageExecutor THREADS =
      (stage, first, shouldContinue) -> new ThreadedRun(stage, first, shouldContinue).run();

  /**
   * Merges the jobs from {@code first} on, and returns the number of the first that is not merged.
   *
   * @param shouldContinue is given that number between merges, and ends the work early by saying no
   */
  long run(Stage stage, long first, LongPredicate shouldContinue);

  /** Tells whether the executor may call {@link Stage#save}, for which a stage must keep more. */
  default boolean saves() {
    return false;
  }

  /**
   * Returns what {@link #keepResult} was given for the same work in an earlier run, if anything.
   */
  default Optional<byte[]> result() {
    return Optional.empty();
  }

  /**
   * Offers the result of all its stages, in a form that does not depend on the code that ran them.
   */
  default void keepResult(Supplier<byte[]> result) {}

  /** Tells whether the user has asked for the work to end. */
  default boolean isStopped() {
    return false;
  }

  /** Does some work, and takes on each stage that it starts on this thread. */
  default <T> T serve(Supplier<T> work) {
    return ScopedValue.where(ThreadedRun.CURRENT, this).call(work::get);
  }

  /** Returns the executor that serves this thread. */
  static StageExecutor current() {
    return ThreadedRun.CURRENT.orElse(THREADS);
  }
}
