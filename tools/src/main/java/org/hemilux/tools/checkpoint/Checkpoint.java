package org.hemilux.tools.checkpoint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.hemilux.core.exec.Stage;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.store.Bytes;
import org.hemilux.tools.checkpoint.CheckpointFile.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Saves how far each stage has come. A later run goes through the same steps, and each stage starts
 * from what was saved of it.
 */
public final class Checkpoint {
  // Without an interval, saves are this far apart and take at most one part in so many of the time.
  private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(5);
  private static final int WORK_PER_SAVE = 30;

  /** Ends the place of a finished solution, which takes that of its stages. */
  private static final String RESULT = "/result";

  /**
   * The place of the scene's whole fingerprint. A file without it knows only what its readers kept.
   */
  private static final String SCENE = "scene";

  private final boolean asFirstRead;
  private final Path path;
  private final CheckpointFile file;
  private final @Nullable Duration interval;
  private final Monitor monitor;
  private final Map<String, Integer> repeats = new HashMap<>();
  private Duration saving = Duration.ZERO;
  private long savedAt = System.nanoTime();
  private boolean changed;

  /**
   * Whether a solution is this checkpoint's own, so that its flags and scene are the same for good.
   */
  private boolean holdsSolution;

  private boolean backedUp;

  /**
   * Opens a file, or starts one.
   *
   * @param firstRead gives the fingerprint of the scene as the first release read it from its files
   * @throws InputException if it is damaged or for another purpose; it is then left untouched
   */
  public Checkpoint(
      Path path,
      Purpose purpose,
      Supplier<String> firstRead,
      @Nullable Duration interval,
      Monitor monitor) {
    this.path = path;
    this.interval = interval;
    this.monitor = monitor;
    AtomicFile.checkWritable(path);
    changed = !Files.isRegularFile(path) || path.toFile().length() == 0;
    file = changed ? new CheckpointFile(purpose, new LinkedHashMap<>()) : CheckpointFile.read(path);
    String known = file.purpose().scene();
    Progress whole =
        file.stages().putIfAbsent(SCENE, new Progress(0, purpose.scene(), 0, new byte[0]));
    asFirstRead =
        !known.equals(purpose.scene())
            && (whole == null
                ? known.equals(firstRead.get())
                : whole.fingerprint().equals(purpose.scene()));
    file.purpose()
        .conflictWith(
            asFirstRead ? new Purpose(purpose.command(), known, purpose.flags()) : purpose)
        .ifPresent(
            reason -> {
              throw new InputException(
                  path,
                  "this checkpoint " + reason,
                  "Repeat the command that made it, or name another file");
            });
  }

  /**
   * Returns an executor for one picture or solution. It restores what is saved, and delegates the
   * rest.
   *
   * @param key tells it from the command's other pictures and solutions
   * @param solution gives the solution that it shows, or no bytes, once its first stage starts
   */
  public StageExecutor around(StageExecutor inner, String key, Supplier<byte[]> solution) {
    return new CheckpointingExecutor(
        inner, key + "#" + repeats.merge(key, 1, Integer::sum), solution);
  }

  /** Tells whether the file names its work by the scene as the first release read it. */
  public boolean knowsSceneAsFirstRead() {
    return asFirstRead;
  }

  /** Writes what has been recorded since the last time. */
  public synchronized void save() {
    if (changed) {
      long start = System.nanoTime();
      file.write(path);
      changed = false;
      savedAt = System.nanoTime();
      saving = Duration.ofNanos(savedAt - start);
    }
  }

  /** Copies the file before work that no longer fits is dropped from it, and says so once. */
  private synchronized void backUp(Stage stage) {
    if (backedUp) {
      return;
    }
    backedUp = true;
    Path copy = path.resolveSibling(path.getFileName() + ".old");
    for (int number = 2; Files.exists(copy); number++) {
      copy = path.resolveSibling(path.getFileName() + ".old" + number);
    }
    AtomicFile.write(copy, out -> Files.copy(path, out));
    monitor.warn(
        path
            + ": what was saved of '"
            + stage.name()
            + "' no longer fits, as after an upgrade, so it is done again. The file as it was is kept as "
            + copy
            + ".");
  }

  private synchronized boolean isDue() {
    Duration since = Duration.ofNanos(System.nanoTime() - savedAt);
    return interval != null
        ? since.compareTo(interval) >= 0
        : since.compareTo(SHORTEST_INTERVAL) >= 0
            && since.compareTo(saving.multipliedBy(WORK_PER_SAVE)) >= 0;
  }

  private synchronized void record(String place, Stage stage, Fingerprint fingerprint, long jobs) {
    file.stages()
        .put(
            place,
            new Progress(stage.onlyForSamples(), fingerprint.text(), jobs, Bytes.of(stage::save)));
    changed = true;
  }

  /** Returns the saved progress of a stage, unless it was for another count of samples. */
  private synchronized @Nullable Progress find(String place, Stage stage) {
    Progress saved = file.stages().get(place);
    if (saved != null && saved.onlyForSamples() != stage.onlyForSamples()) {
      file.stages().remove(place);
      return null;
    }
    if (saved != null && saved.jobs() > stage.jobs() && !stage.feedsLaterStages()) {
      throw new InputException(
          path,
          "this checkpoint holds more samples than are asked for, and none can be taken out",
          "Raise --spp, or name another file");
    }
    return saved;
  }

  private final class CheckpointingExecutor implements StageExecutor {
    private final StageExecutor inner;
    private final String key;
    private final Supplier<byte[]> solution;
    private int stages;
    private boolean showsSolution;

    /** Of the latest stage; it covers all those before it. */
    private @Nullable Fingerprint chain;

    CheckpointingExecutor(StageExecutor inner, String key, Supplier<byte[]> solution) {
      this.inner = inner;
      this.key = key;
      this.solution = solution;
    }

    @Override
    public long run(Stage stage, long first, LongPredicate goOn) {
      String place = key + "/" + stages++;
      Progress saved = find(place, stage);
      if (stage.jobs() == 0) {
        return inner.run(stage, first, goOn);
      }
      Fingerprint fingerprint = fingerprint(stage);
      long restored = saved != null && restore(stage, saved, fingerprint) ? saved.jobs() : first;
      long done =
          inner.run(
              stage,
              restored,
              merged -> {
                if (merged > restored && isDue()) {
                  record(place, stage, fingerprint, merged);
                  save();
                }
                return goOn.test(merged);
              });
      if (done > restored) {
        record(place, stage, fingerprint, done);
      }
      return done;
    }

    private Fingerprint fingerprint(Stage stage) {
      if (chain == null) {
        byte[] shown = solution.get();
        showsSolution = shown.length > 0;
        chain = Fingerprint.of(shown);
      }
      chain = chain.then(stage);
      return chain;
    }

    private boolean restore(Stage stage, Progress saved, Fingerprint now) {
      Fingerprint then = Fingerprint.parse(saved.fingerprint());
      if (!then.all().equals(now.all())) {
        // Samples of the same picture stay valid, whichever code took them.
        boolean sameInputs =
            (showsSolution && holdsSolution)
                || (then.inputs().isEmpty() ? !showsSolution : then.inputs().equals(now.inputs()));
        if (stage.feedsLaterStages() || !sameInputs) {
          backUp(stage);
          return false;
        }
        monitor.warn(
            path
                + ": another release began '"
                + stage.name()
                + "'. Its samples are kept, so the picture will not be bit for bit that of a fresh run.");
      }
      Bytes.read(saved.state(), stage::restore);
      return true;
    }

    @Override
    public Optional<byte[]> result() {
      synchronized (Checkpoint.this) {
        holdsSolution = true;
        return Optional.ofNullable(file.stages().get(key + RESULT)).map(Progress::state);
      }
    }

    @Override
    public void keepResult(Supplier<byte[]> result) {
      synchronized (Checkpoint.this) {
        file.stages().keySet().removeIf(place -> place.startsWith(key + "/"));
        file.stages().put(key + RESULT, new Progress(0, "", 0, result.get()));
        changed = true;
      }
    }

    @Override
    public boolean saves() {
      return true;
    }
  }
}
