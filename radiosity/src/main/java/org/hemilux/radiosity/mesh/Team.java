package org.hemilux.radiosity.mesh;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.hemilux.core.exec.Workers;

/** Shares out work that is too brief for a checkpoint or a cluster among this machine's threads. */
public record Team(int threads) {
  private static final int JOB = 256;

  /** One thread deals with so many elements in the time that it takes to call on others. */
  private static final int FEW = 2000;

  /** The results of {@link #both}. */
  public record Both<A, B>(A first, B second) {}

  /** Returns a team of one thread, if there are just a few elements to look at. */
  public Team forWork(long elements) {
    return elements > FEW ? this : new Team(1);
  }

  /** Runs many small jobs, each with the scratch state of its thread. */
  public <S> void inParallel(int count, Supplier<S> newState, ObjIntConsumer<S> job) {
    if (threads == 1 || count == 1) {
      S state = newState.get();
      for (int i = 0; i < count; i++) {
        job.accept(state, i);
      }
      return;
    }
    int batch = Math.clamp(count / (16L * threads), 1, JOB);
    new Workers<>(threads, newState)
        .run(
            Math.ceilDiv(count, batch),
            (state, first) -> {
              for (int i = first * batch; i < Math.min(count, (first + 1) * batch); i++) {
                job.accept(state, i);
              }
            });
  }

  /** As above, for jobs that need no scratch state. */
  public void inParallel(int count, IntConsumer job) {
    inParallel(count, () -> job, IntConsumer::accept);
  }

  /** Finds two values at once. Neither piece of work may change what the other reads. */
  public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
    var a = new AtomicReference<A>();
    var b = new AtomicReference<B>();
    Runnable[] jobs = {() -> a.set(first.get()), () -> b.set(second.get())};
    inParallel(jobs.length, i -> jobs[i].run());
    return new Both<>(Objects.requireNonNull(a.get()), Objects.requireNonNull(b.get()));
  }
}
