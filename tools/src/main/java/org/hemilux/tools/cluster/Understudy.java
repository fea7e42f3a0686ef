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
 * An executor's copy of the driver's work. A thread performs the script and pauses at each stage,
 * which then either takes the driver's results or lends its workers to Spark's tasks. So the BVH,
 * the meshes and all else are built once for each executor, by the method's own code.
 */
final class Understudy implements StageExecutor {
  private static @Nullable Understudy latest;

  private final long sceneSerial;
  private final long scriptSerial;
  private final Scene scene;
  private final Thread performer;
  private final BlockingQueue<Supplier<Stage>> reached = new LinkedBlockingQueue<>();
  private final Semaphore cue = new Semaphore(0);
  private @Nullable Team team;
  private int stage = -1;

  /** The workers of a stage, which tasks borrow. */
  record Team(Stage stage, String inputs, Queue<LongFunction<byte[]>> idle) {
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

  private Understudy(Order order, Scene scene) {
    this.scene = scene;
    sceneSerial = order.scene().serial();
    scriptSerial = order.script().serial();
    Script script = order.script().content().value();
    performer =
        Thread.ofPlatform().name("hemilux-understudy").daemon().unstarted(() -> perform(script));
  }

  /** Brings this executor to the stage of an order. */
  static synchronized Team at(Order order) {
    if (latest == null || latest.scriptSerial < order.script().serial()) {
      boolean sameScene = latest != null && latest.sceneSerial == order.scene().serial();
      Scene scene =
          latest != null && sameScene ? latest.scene : read(order.scene().content().value());
      if (latest != null) {
        latest.performer.interrupt();
      }
      latest = new Understudy(order, scene);
      latest.performer.start();
    }
    return latest.advanceTo(order);
  }

  private static Scene read(byte[] bytes) {
    return Bytes.value(bytes, in -> new SceneReader(in).scene());
  }

  private Team advanceTo(Order order) {
    if (scriptSerial > order.script().serial() || stage > order.stage()) {
      throw new CancellationException("the driver has moved on");
    }
    while (team == null || stage < order.stage()) {
      if (team != null) {
        Broadcast<byte[]> results = order.finished().get(stage);
        if (results != null) {
          Bytes.read(results.value(), team.stage::restore);
        }
        team = null;
        cue.release();
      }
      Stage next = nextStage();
      team = new Team(next, Bytes.fingerprint(next::describeInputs), new ConcurrentLinkedQueue<>());
      stage++;
    }
    if (!team.inputs.equals(order.inputs())) {
      throw new IllegalStateException(
          "a worker's arithmetic differs from the driver's; use one JDK and one kind of processor");
    }
    return team;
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

  private void perform(Script script) {
    Throwable end;
    try {
      end =
          serve(
              () -> {
                script.perform(scene);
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
      cue.acquire();
    } catch (InterruptedException e) {
      throw new CancellationException("the driver has moved on");
    }
    return next.jobs();
  }
}
