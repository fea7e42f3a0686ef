package org.hemilux.core.exec;

import java.io.IOException;
import java.util.function.LongFunction;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/**
 * Numbered jobs whose results are merged in order. A result depends on nothing but the scene, the
 * settings and the stage's inputs, so it does not matter who finds it, where or when.
 */
public interface Stage {
  /** Returns what to call the stage in a message. */
  String name();

  long jobs();

  /** Returns how many threads of this machine may work on it. */
  int threads();

  /** Returns one thread's way to find the result of a job. */
  LongFunction<byte[]> newWorker();

  /** Takes the result of the next job. Calls never overlap. */
  void merge(long job, byte[] result);

  /** Writes all that has been merged. */
  void save(Output out) throws IOException;

  /** Takes what {@link #save} wrote, in place of merging those jobs. */
  void restore(Input in) throws IOException;

  /** Writes what the results depend on, beyond the scene, the settings and earlier results. */
  void describeInputs(Output out) throws IOException;

  /** Does a little of the work and writes the outcome, which shows if the code has changed. */
  void spotCheck(Output out) throws IOException;

  /** Returns the samples per pixel if the results hold for that count alone, and otherwise 0. */
  default int onlyForSamples() {
    return 0;
  }

  /** Tells whether the jobs of later stages depend on these results. */
  boolean feedsLaterStages();
}
