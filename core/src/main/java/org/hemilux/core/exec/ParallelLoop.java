package org.hemilux.core.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * A parallel for, on this machine's threads, for work that is too brief to be a {@link Stage}. A
 * job must give the same result on any thread. The first failure is thrown to the caller.
 */
public final class ParallelLoop {
  /** Starting a thread can take a millisecond, and a solution runs dozens of short loops. */
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(Thread.ofPlatform().name("hemilux-", 0).daemon().factory());

  // A thread takes count/(threads·CHUNKS_PER_THREAD) jobs at a time, from 1 to MAX_CHUNK.
  private static final int CHUNKS_PER_THREAD = 16;
  private static final int MAX_CHUNK = 256;

  /**
   * One thread gets through about so many cheap elements in the time that it takes to wake others.
   */
  private static final int MAX_SERIAL_ELEMENTS = 2000;

  /** The results of {@link #both}. */
  public record Both<A, B>(A first, B second) {}

  private final int threads;

  /** Whether it runs within the fork-join pool of {@link #recursively}. */
  private final boolean forks;

  public ParallelLoop(int threads) {
    this(threads, false);
  }

  private ParallelLoop(int threads, boolean forks) {
    this.threads = threads;
    this.forks = forks;
  }

  public int threads() {
    return threads;
  }

  /** Returns a serial loop if there are just a few cheap elements to look at, and else this one. */
  public ParallelLoop forWork(long elements) {
    return elements > MAX_SERIAL_ELEMENTS ? this : new ParallelLoop(1);
  }

  /** Runs jobs 0 to count − 1, and waits for them. */
  public void forEach(int count, IntConsumer job) {
    if (!forks) {
      forEach(count, () -> job, IntConsumer::accept);
      return;
    }
    var tasks = new ArrayList<ForkJoinTask<?>>(count);
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(ForkJoinTask.adapt(() -> job.accept(index)));
    }
    ForkJoinTask.invokeAll(tasks);
  }

  /** As above, with scratch state for each thread. Calls of {@code newState} never overlap. */
  public <S> void forEach(int count, Supplier<S> newState, ObjIntConsumer<S> job) {
    if (count > 1 && threads > 1) {
      onPool(count, newState, job);
    } else if (count > 0) {
      S state = newState.get();
      for (int i = 0; i < count; i++) {
        job.accept(state, i);
      }
    }
  }

  /** Finds two values at once. Neither supplier may change what the other reads. */
  public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
    var a = new AtomicReference<A>();
    var b = new AtomicReference<B>();
    Runnable[] jobs = {() -> a.set(first.get()), () -> b.set(second.get())};
    forEach(jobs.length, i -> jobs[i].run());
    return new Both<>(Objects.requireNonNull(a.get()), Objects.requireNonNull(b.get()));
  }

  /**
   * Runs divide-and-conquer work. It is given a loop, valid during the call, whose {@link
   * #forEach(int, IntConsumer)} and {@link #both} nest to any depth by work stealing.
   */
  public <T> T recursively(Function<ParallelLoop, T> work) {
    if (threads == 1 || forks) {
      return work.apply(this);
    }
    try (var pool = new ForkJoinPool(threads)) {
      return pool.submit(() -> work.apply(new ParallelLoop(threads, true))).join();
    }
  }

  /** Runs even a lone job on another thread, so that an interrupt ends the caller's wait. */
  <S> void onPool(int count, Supplier<S> newState, ObjIntConsumer<S> job) {
    int chunk = Math.clamp(count / ((long) CHUNKS_PER_THREAD * threads), 1, MAX_CHUNK);
    int chunks = Math.ceilDiv(count, chunk);
    var next = new AtomicInteger();
    var failures = new ConcurrentLinkedQueue<Throwable>();
    var stateLock = new Object();
    Runnable worker =
        () -> {
          try {
            // Each thread makes its own, or the states would lie side by side: false sharing.
            S state;
            synchronized (stateLock) {
              state = newState.get();
            }
            for (int c = next.getAndIncrement();
                c < chunks && failures.isEmpty();
                c = next.getAndIncrement()) {
              for (int i = c * chunk, end = i + Math.min(chunk, count - i); i < end; i++) {
                job.accept(state, i);
              }
            }
          } catch (RuntimeException | Error failure) {
            failures.add(failure);
          }
        };
    var workers = new ArrayList<Future<?>>();
    for (int i = 0; i < Math.min(threads, chunks); i++) {
      workers.add(POOL.submit(worker));
    }
    await(workers, failures);
  }

  private static void await(List<Future<?>> workers, ConcurrentLinkedQueue<Throwable> failures) {
    try {
      for (Future<?> worker : workers) {
        worker.get();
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
}
