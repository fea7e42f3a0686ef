package org.hemilux.core.exec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.Envelope;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/** A stage of independent items, such as hemicubes, all of which later stages need. */
public final class Batch<S> implements Stage {
  // Items are bundled into about so many jobs, whatever the threads.
  private static final int JOBS = 512;
  private static final int MOST_ITEMS = 64;

  private static final int SPOT_CHECKS = 6;

  /** Finds an item with the scratch state of a thread. It changes nothing that other items read. */
  public interface Finder<S> {
    void find(S state, int item, Output out) throws IOException;
  }

  /** Takes in what a finder wrote, item after item. */
  public interface Taker {
    void take(int item, Input in) throws IOException;
  }

  private final String name;
  private final int items;
  private final int itemsPerJob;
  private final int threads;
  private final Envelope.Writer inputs;
  private final Supplier<S> newState;
  private final Finder<S> finder;
  private final Taker taker;
  private final StageExecutor executor = StageExecutor.current();
  private final List<byte[]> kept = new ArrayList<>();

  /**
   * Prepares items 0 to {@code items} − 1.
   *
   * @param inputs see {@link Stage#describeInputs}
   */
  public Batch(
      String name,
      int items,
      int threads,
      Envelope.Writer inputs,
      Supplier<S> newState,
      Finder<S> finder,
      Taker taker) {
    this.name = name;
    this.items = items;
    this.threads = threads;
    this.inputs = inputs;
    this.newState = newState;
    this.finder = finder;
    this.taker = taker;
    itemsPerJob = Math.clamp(items / JOBS, 1, MOST_ITEMS);
  }

  /** Takes in every item, or throws CancellationException if the work is stopped. */
  public void run() {
    if (items > 0 && executor.run(this, 0, _ -> true) < jobs()) {
      throw new CancellationException(name + " was stopped");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long jobs() {
    return Math.ceilDiv(items, itemsPerJob);
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public LongFunction<byte[]> newWorker() {
    S state = newState.get();
    return job ->
        Bytes.of(
            out -> {
              for (int item = firstItem(job); item < firstItem(job + 1); item++) {
                finder.find(state, item, out);
              }
            });
  }

  @Override
  public void merge(long job, byte[] result) {
    if (executor.saves()) {
      kept.add(result);
    }
    Bytes.read(
        result,
        in -> {
          for (int item = firstItem(job); item < firstItem(job + 1); item++) {
            taker.take(item, in);
          }
        });
  }

  @Override
  public void save(Output out) throws IOException {
    out.count(kept.size());
    for (byte[] result : kept) {
      out.bytes(result);
    }
  }

  @Override
  public void restore(Input in) throws IOException {
    for (int job = 0, count = in.count(); job < count; job++) {
      merge(job, in.bytes());
    }
  }

  @Override
  public void describeInputs(Output out) throws IOException {
    out.numbers(items, itemsPerJob);
    inputs.write(out);
  }

  @Override
  public void spotCheck(Output out) throws IOException {
    S state = newState.get();
    int step = Math.ceilDiv(items, SPOT_CHECKS);
    for (int item = step / 2; item < items; item += step) {
      finder.find(state, item, out);
    }
  }

  @Override
  public boolean feedsLaterStages() {
    return true;
  }

  private int firstItem(long job) {
    return (int) Math.min(job * itemsPerJob, items);
  }
}
