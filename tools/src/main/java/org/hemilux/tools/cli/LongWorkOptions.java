package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.checkpoint.Checkpoint;
import org.hemilux.tools.checkpoint.Interruption;
import org.hemilux.tools.checkpoint.Purpose;
import org.hemilux.tools.cluster.Cluster;
import org.hemilux.tools.cluster.Master;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags that keep long work safe and spread it out. */
final class LongWorkOptions {
  /** Beside those of the display, the flags that may change when work goes on from a checkpoint. */
  private static final Set<String> FREE =
      Set.of(
          "--output",
          "--stats",
          "--threads",
          "--debug",
          "--spp",
          "--reference-spp",
          "--time",
          "--checkpoint",
          "--checkpoint-interval",
          "--cluster");

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the work there as it goes, and go on from what is there.")
  private @Nullable Path file;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "TIME",
      converter = PathOptions.TimeConverter.class,
      description = "Between saves, such as 30s or 5m (default: 5s, or longer if saving is slow).")
  private @Nullable Duration interval;

  @Option(
      names = "--cluster",
      paramLabel = "URL",
      description = "Spread the work over an Apache Spark cluster: spark://HOST:PORT or local[N].")
  private @Nullable String url;

  /** Runs work that makes one picture. If it is stopped, the method returns the picture so far. */
  void runForPicture(SceneCommand command, Scene scene, Runnable work) {
    run(command, scene, true, work, () -> {});
  }

  /**
   * Runs any other work.
   *
   * @param salvage writes what there is to show if it is stopped; any thread may run it
   */
  void run(SceneCommand command, Scene scene, Runnable work, Runnable salvage) {
    run(command, scene, false, work, salvage);
  }

  /** Throws {@link Stopped} if a signal came. */
  private void run(
      SceneCommand command, Scene scene, boolean endsWithPicture, Runnable work, Runnable salvage) {
    Optional<Master> master = Optional.ofNullable(url).map(Master::parse).or(Master::submitted);
    Checkpoint checkpoint = open(command, scene);
    Runnable save = checkpoint == null ? () -> {} : checkpoint::save;
    Runnable lastWords =
        () -> {
          save.run();
          salvage.run();
          command.spec.commandLine().getErr().println("hemilux: " + farewell());
        };
    boolean debug = command.spec.root().findOption("--debug").getValue();
    try (Cluster cluster = master.map(m -> m.connect(debug)).orElse(null);
        var interruption = new Interruption(endsWithPicture, lastWords)) {
      try {
        new Dispatcher(interruption, checkpoint, cluster).run(work);
      } catch (CancellationException e) {
        if (interruption.exitCode() == 0) {
          throw e;
        }
      } finally {
        save.run();
      }
      if (interruption.exitCode() != 0) {
        salvage.run();
        throw new Stopped(farewell(), interruption.exitCode());
      }
    }
  }

  private String farewell() {
    return file == null
        ? "stopped. With --checkpoint FILE, work can go on from where it stops."
        : "stopped. The same command goes on from the checkpoint " + file + ".";
  }

  private @Nullable Checkpoint open(SceneCommand command, Scene scene) {
    if (file == null) {
      if (interval != null) {
        throw new InputException(
            "--checkpoint-interval has no checkpoint to save", "Add --checkpoint FILE");
      }
      return null;
    }
    CommandSpec display = CommandSpec.forAnnotatedObject(new DisplayOptions());
    var flags = new TreeMap<String, String>();
    for (OptionSpec option : command.spec.options()) {
      String flag = option.longestName();
      Object value = option.getValue();
      if (value instanceof Path other && !flag.equals("--checkpoint") && isSame(file, other)) {
        throw new InputException(file, "this is both --checkpoint and " + flag, "Name two files");
      }
      if (!FREE.contains(flag)
          && display.findOption(flag) == null
          && !Objects.equals(value, option.initialValue())) {
        flags.put(flag, String.valueOf(value));
      }
    }
    var purpose = new Purpose(command.spec.name(), Dispatcher.fingerprint(scene), flags);
    return new Checkpoint(file, purpose, interval, command.terminal());
  }

  private static boolean isSame(Path a, Path b) {
    return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }
}
