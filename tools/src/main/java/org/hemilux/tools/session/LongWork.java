package org.hemilux.tools.session;

import static org.hemilux.tools.method.Trait.INCIDENTAL;
import static org.hemilux.tools.method.Trait.RESUMABLE;
import static org.hemilux.tools.method.Trait.TYPED_ONLY;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.checkpoint.Checkpoint;
import org.hemilux.tools.checkpoint.Interruption;
import org.hemilux.tools.checkpoint.Purpose;
import org.hemilux.tools.cluster.Cluster;
import org.hemilux.tools.cluster.Master;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command's work with its checkpoint and its cluster, and stops it on a signal.
 *
 * @param flags those that the command has
 * @param err is told if the process ends between stages
 * @param debug whether to show Spark's log
 */
public record LongWork(
    String command,
    List<FlagSpec<?>> flags,
    FlagValues values,
    MethodRegistry registry,
    Monitor monitor,
    PrintWriter err,
    boolean debug) {
  public static final FlagSpec<Path> CHECKPOINT =
      FlagSpec.of(
          "checkpoint",
          "FILE",
          ValueType.PATH,
          "Save the work there as it goes, and go on from what is there.",
          RESUMABLE,
          INCIDENTAL,
          TYPED_ONLY);
  private static final FlagSpec<Duration> INTERVAL =
      FlagSpec.of(
          "checkpoint-interval",
          "TIME",
          ValueType.TIME,
          "Between saves, such as 30s or 5m (default: 5s, or longer if saving is slow).",
          RESUMABLE,
          INCIDENTAL,
          TYPED_ONLY);
  private static final FlagSpec<String> CLUSTER =
      FlagSpec.of(
          "cluster",
          "URL",
          ValueType.TEXT,
          "Spread the work over an Apache Spark cluster: spark://HOST:PORT or local[N].",
          RESUMABLE,
          INCIDENTAL,
          TYPED_ONLY);
  public static final List<FlagSpec<?>> FLAGS = List.of(CHECKPOINT, INTERVAL, CLUSTER);

  /** Runs work that makes one picture. If it is stopped, the method returns the picture so far. */
  public void runForPicture(Scene scene, Runnable work) {
    run(scene, true, work, () -> {});
  }

  /**
   * Runs any other work.
   *
   * @param writePartial writes what there is to show if it is stopped; any thread may run it
   */
  public void run(Scene scene, Runnable work, Runnable writePartial) {
    run(scene, false, work, writePartial);
  }

  private void run(Scene scene, boolean endsWithPicture, Runnable work, Runnable writePartial) {
    try (var _ = values.find(CHECKPOINT).map(this::lock).orElse(null)) {
      runLocked(scene, endsWithPicture, work, writePartial);
    }
  }

  private WriteLock lock(Path checkpoint) {
    return WriteLock.on(
        checkpoint,
        new InputException(
            checkpoint,
            "another run of hemilux is using this checkpoint",
            "Wait for it to end, or name another file"),
        monitor);
  }

  /** Throws {@link StoppedException} if a signal came. */
  private void runLocked(
      Scene scene, boolean endsWithPicture, Runnable work, Runnable writePartial) {
    Optional<Master> master = values.find(CLUSTER).map(Master::parse).or(Master::submitted);
    Checkpoint checkpoint = open(scene);
    Runnable save = checkpoint == null ? () -> {} : checkpoint::save;
    Runnable beforeExit =
        () -> {
          save.run();
          writePartial.run();
          err.println("hemilux: " + stopMessage());
        };
    try (Cluster cluster = master.map(m -> m.connect(debug)).orElse(null);
        var interruption = new Interruption(endsWithPicture, beforeExit)) {
      try {
        new ExecutorFactory(interruption, checkpoint, cluster).run(work);
      } catch (CancellationException e) {
        if (interruption.exitCode() == 0) {
          throw e;
        }
      } finally {
        save.run();
      }
      if (interruption.exitCode() != 0) {
        writePartial.run();
        throw new StoppedException(stopMessage(), interruption.exitCode());
      }
    }
  }

  private String stopMessage() {
    return values
        .find(CHECKPOINT)
        .map(file -> "stopped. The same command goes on from the checkpoint " + file + ".")
        .orElse("stopped. With --checkpoint FILE, work can go on from where it stops.");
  }

  private @Nullable Checkpoint open(Scene scene) {
    Duration interval = values.find(INTERVAL).orElse(null);
    if (values.find(CHECKPOINT).isEmpty()) {
      if (interval != null) {
        throw new InputException(
            "--checkpoint-interval has no checkpoint to save", "Add --checkpoint FILE");
      }
      return null;
    }
    Path file = values.get(CHECKPOINT);

    Map<String, String> fixed =
        values.identity(flags.stream().filter(flag -> !flag.is(RESUMABLE)).toList());
    // A plug-in counts by its code, and not by its path.
    registry.pluginFingerprint().ifPresent(code -> fixed.put("--plugin", code));
    return new Checkpoint(
        file,
        new Purpose(command, ExecutorFactory.fingerprint(scene), fixed),
        () -> ExecutorFactory.firstFingerprint(scene),
        interval,
        monitor);
  }
}
