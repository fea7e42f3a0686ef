package org.hemilux.tools.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.files.FileGroup;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.report.Monitor;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/**
 * The pictures of a comparison, as they come. If it is stopped, they are written under other names,
 * so that an earlier comparison in the folder stays whole.
 */
public final class ResultFiles {
  static final String PARTIAL = ".partial";

  private final Path folder;
  private final Function<RenderResult, ImageOptions.Builder> describe;
  private final Map<Variant, RenderResult> unwritten = new LinkedHashMap<>();
  private boolean finished;
  private boolean stopped;

  /**
   * Starts with none.
   *
   * @param describe gives options that record how a picture was made
   */
  public ResultFiles(Path folder, Function<RenderResult, ImageOptions.Builder> describe) {
    this.folder = folder;
    this.describe = describe;
  }

  /** Returns all the pictures by their labels, or throws CancellationException if it is stopped. */
  Map<Variant, RenderResult> render(RenderSession session, ComparisonPlan plan) {
    var all = new LinkedHashMap<Variant, RenderResult>();
    plan.variants()
        .forEach(
            (label, variant) -> {
              RenderResult result = session.render(variant);
              all.put(label, result);
              keep(label, result);
              endIfStopped();
            });
    return all;
  }

  /**
   * Writes the pictures and the rest of the report as one group, and deletes those of a stopped
   * run. A signal's {@link #writePartial} comes wholly before or after this.
   */
  synchronized void write(Display display, Runnable writeRest) {
    if (stopped) {
      throw new CancellationException("the comparison was stopped");
    }
    FileGroup.write(
        () -> {
          unwritten.forEach(
              (label, result) ->
                  write(result, label.fileName(), describe.apply(result).display(display)));
          writeRest.run();
        });
    finished = true;
    unwritten
        .keySet()
        .forEach(label -> fileNames(label.fileName() + PARTIAL).forEach(this::delete));
    unwritten.clear();
  }

  /** Writes the pictures so far, if there are any, and says so. */
  public synchronized void writePartial(Display display, Monitor monitor) {
    stopped = true;
    if (finished) {
      monitor.warn(
          "The comparison was finished before it could stop: " + folder + " holds all of it.");
    }
    FileGroup.write(
        () ->
            unwritten.forEach(
                (label, result) ->
                    write(
                        result,
                        label.fileName() + PARTIAL,
                        describe
                            .apply(result)
                            .display(display)
                            .metadata("partial", "the comparison was stopped"))));
    if (!unwritten.isEmpty()) {
      monitor.warn(
          "The comparison is partial: the pictures so far are "
              + folder.resolve("METHOD" + PARTIAL)
              + ".png and .exr.");
    }
    unwritten.clear();
  }

  static List<String> fileNames(String stem) {
    return List.of(stem + ".exr", stem + ".png");
  }

  static void endIfStopped() {
    if (StageExecutor.current().isStopped()) {
      throw new CancellationException("the comparison was stopped");
    }
  }

  private synchronized void keep(Variant label, RenderResult result) {
    unwritten.put(label, result);
  }

  private void write(RenderResult result, String stem, ImageOptions.Builder options) {
    fileNames(stem)
        .forEach(name -> ImageFiles.write(result.image(), folder.resolve(name), options.build()));
  }

  private void delete(String name) {
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(folder.resolve(name) + ": could not be deleted.", e);
    }
  }
}
