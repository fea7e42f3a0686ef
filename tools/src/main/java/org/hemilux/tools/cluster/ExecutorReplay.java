package org.hemilux.tools.cluster;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.apache.spark.broadcast.Broadcast;
import org.hemilux.core.exec.Stage;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneReader;
import org.jspecify.annotations.Nullable;

/**
 * An executor's copy of the driver's work. A thread runs the same work and pauses at each stage,
 * which then either takes the driver's results or provides workers for Spark's tasks. So the BVH,
 * the meshes and all else are built once for each executor, by the method's own code.
 */
final class ExecutorReplay implements StageExecutor {
  private static @Nullable ExecutorReplay latest;

  private final long sceneSerial;
  private final long workSerial;
  private final Scene scene;
  private final Thread thread;
  private final BlockingQueue<Supplier<Stage>> reached = new LinkedBlockingQueue<>();
  private final Semaphore proceed = new Semaphore(0);
  private @Nullable WorkerPool pool;
  private int stage = -1;

  /** The workers of a stage, which tasks reuse. */
  record WorkerPool(Stage stage, String inputs, Queue<LongFunction<byte[]>> idle) {
    <T> T withWorker(Function<LongFunction<byte[]>, T> task) {
      LongFunction<byte[]> worker = Objects.requireNonNullElseGet(idle.poll(), this::newWorker);
      T result = task.apply(worker);
      idle.add(worker);
      return result;
    }

    private synchronized LongFunction<byte[]> newWorker() {
      return stage.newWorker();
    }
  }

  private ExecutorReplay(StageTask task, Scene scene) {
    this.scene = scene;
    sceneSerial = task.scene().serial();
    workSerial = task.work().serial();
    ReplayableWork work = task.work().content().value();
    thread = Thread.ofPlatform().name("hemilux-replay").daemon().unstarted(() -> replay(work));
  }

  /** Brings this executor to the stage of a task. */
  static synchronized WorkerPool at(StageTask task) {
    if (latest == null || latest.workSerial < task.work().serial()) {
      boolean sameScene = latest != null && latest.sceneSerial == task.scene().serial();
      Scene scene =
          latest != null && sameScene ? latest.scene : read(task.scene().content().value());
      if (latest != null) {
        latest.thread.interrupt();
      }
      latest = new ExecutorReplay(task, scene);
      latest.thread.start();
    }
    return latest.advanceTo(task);
  }

  private static Scene read(byte[] bytes) {
    return Bytes.value(bytes, in -> new SceneReader(in).scene());
  }

  private WorkerPool advanceTo(StageTask task) {
    if (workSerial > task.work().serial() || stage > task.stage()) {
      throw new CancellationException("the driver has moved on");
    }
    while (pool == null || stage < task.stage()) {
      if (pool != null) {
        Broadcast<byte[]> results = task.finished().get(stage);
        if (results != null) {
          Bytes.read(results.value(), pool.stage::restore);
        }
        pool = null;
        proceed.release();
      }
      Stage next = nextStage();
      pool =
          new WorkerPool(
              next, Bytes.fingerprint(next::describeInputs), new ConcurrentLinkedQueue<>());
      stage++;
    }
    if (!pool.inputs.equals(task.inputs())) {
      throw new IllegalStateException(
          "a worker's arithmetic differs from the driver's; use one JDK and one kind of processor");
    }
    return pool;
  }

  private Stage nextStage() {
    try {
      return reached.take().get();
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    } catch (RuntimeException e) {
      reached.add(
          () -> {
            throw e;
          }); // for the tasks that follow
      throw e;
    }
  }

  private void replay(ReplayableWork work) {
    Throwable end;
    try {
      end =
          serve(
              () -> {
                work.run(scene);
                return new IllegalStateException(
                    "the work ended before it reached the driver's stage");
              });
    } catch (RuntimeException | Error e) {
      end = e;
    }
    var failure = new IllegalStateException(end.toString(), end);
    reached.add(
        () -> {
          throw failure;
        });
  }

  @Override
  public long run(Stage next, long first, LongPredicate goOn) {
    reached.add(() -> next);
    try {
      proceed.acquire();
    } catch (InterruptedException e) {
      throw new CancellationException("the driver has moved on");
    }
    return next.jobs();
  }
}
