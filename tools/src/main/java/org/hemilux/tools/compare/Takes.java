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
import org.hemilux.core.image.Display;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.ImageOptions;
import org.hemilux.core.report.Monitor;
import org.hemilux.tools.studio.Studio;
import org.hemilux.tools.studio.Take;
import org.hemilux.tools.studio.Variant;

/**
 * The pictures of a comparison, as they come. If it is stopped, they are written under other names,
 * so that an earlier comparison in the folder stays whole.
 */
public final class Takes {
  private static final String PARTIAL = ".partial";

  private final Path folder;
  private final Function<Take, ImageOptions.Builder> describe;
  private final Map<Variant, Take> unwritten = new LinkedHashMap<>();

  /**
   * Starts with none.
   *
   * @param describe gives options that record how a picture was made
   */
  public Takes(Path folder, Function<Take, ImageOptions.Builder> describe) {
    this.folder = folder;
    this.describe = describe;
  }

  /** Returns all the pictures by their labels, or throws CancellationException if it is stopped. */
  Map<Variant, Take> render(Studio studio, Lineup lineup) {
    var all = new LinkedHashMap<Variant, Take>();
    lineup
        .variants()
        .forEach(
            (label, variant) -> {
              Take take = studio.render(variant);
              all.put(label, take);
              keep(label, take);
              endIfStopped();
            });
    return all;
  }

  /** Writes the pictures, in place of any that a stopped run has left. */
  synchronized void write(Display display) {
    unwritten.forEach(
        (label, take) -> {
          write(take, label.fileName(), describe.apply(take).display(display));
          fileNames(label.fileName() + PARTIAL).forEach(this::delete);
        });
    unwritten.clear();
  }

  /** Writes the pictures so far, if there are any, and says so. */
  public synchronized void writePartial(Display display, Monitor monitor) {
    unwritten.forEach(
        (label, take) ->
            write(
                take,
                label.fileName() + PARTIAL,
                describe
                    .apply(take)
                    .display(display)
                    .metadata("partial", "the comparison was stopped")));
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

  private synchronized void keep(Variant label, Take take) {
    unwritten.put(label, take);
  }

  private void write(Take take, String stem, ImageOptions.Builder options) {
    fileNames(stem)
        .forEach(name -> ImageFiles.write(take.image(), folder.resolve(name), options.build()));
  }

  private void delete(String name) {
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(folder.resolve(name) + ": could not be deleted.", e);
    }
  }
}
