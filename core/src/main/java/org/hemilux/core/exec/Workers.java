package org.hemilux.core.exec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * A team of threads, each with scratch state of its own that lasts from one batch to the next. A
 * job must give the same result on any worker.
 */
public final class Workers<S> {
  /** Starting a thread can take a millisecond, and a solution has dozens of short batches. */
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(Thread.ofPlatform().name("hemilux-", 0).daemon().factory());

  private final int threads;
  private final Supplier<S> newState;
  private final Map<Integer, S> states = new HashMap<>();

  public Workers(int threads, Supplier<S> newState) {
    this.threads = threads;
    this.newState = newState;
  }

  /**
   * Runs jobs 0 to count − 1 and waits for them. The first failure stops the rest and is thrown.
   */
  public void run(int count, ObjIntConsumer<S> job) {
    var next = new AtomicInteger();
    var failures = new ConcurrentLinkedQueue<Throwable>();
    var team = new ArrayList<Future<?>>();
    for (int i = 0; i < Math.min(threads, count); i++) {
      int member = i;
      team.add(
          POOL.submit(
              () -> {
                try {
                  S state = stateOf(member);
                  for (int j = next.getAndIncrement();
                      j < count && failures.isEmpty();
                      j = next.getAndIncrement()) {
                    job.accept(state, j);
                  }
                } catch (RuntimeException | Error failure) {
                  failures.add(failure);
                }
              }));
    }
    try {
      for (Future<?> work : team) {
        work.get();
      }
    } catch (ExecutionException e) {
      failures.add(e);
    } catch (InterruptedException e) {
      failures.add(new CancellationException("interrupted"));
      Thread.currentThread().interrupt();
    }
    switch (failures.peek()) {
      case null -> {}
      case Error error -> throw error;
      case RuntimeException exception -> throw exception;
      case Throwable other -> throw new IllegalStateException(other);
    }
  }

  /** Each thread makes its own, or the states would lie side by side and share cache lines. */
  private synchronized S stateOf(int member) {
    return states.computeIfAbsent(member, _ -> newState.get());
  }
}
