package org.hemilux.core.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Files that belong together: none is replaced until all have been written. */
public final class FileGroup {
  private static final ScopedValue<FileGroup> CURRENT = ScopedValue.newInstance();

  /** Each draft, and the file that it will become. */
  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  private FileGroup() {}

  /**
   * Does work, and holds back each {@link AtomicFile} that it writes on this thread until it ends.
   * If it fails, or a signal ends the process first, all the previous files stay.
   */
  public static void write(Runnable work) {
    var group = new FileGroup();
    try {
      ScopedValue.where(CURRENT, group).run(work);
      group.commit();
    } finally {
      group.drafts.keySet().forEach(draft -> draft.toFile().delete());
    }
  }

  /** Hands a finished draft to the current group, and tells whether there is one. */
  static boolean defer(Path draft, Path file) {
    if (CURRENT.isBound()) {
      CURRENT.get().drafts.put(draft, file);
    }
    return CURRENT.isBound();
  }

  /** The JVM waits for its shutdown hooks, and this one waits for the last rename. */
  private void commit() {
    var renamed = new CompletableFuture<Boolean>();
    var hook = new Thread(renamed::join);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException _) {
      throw new CancellationException("the process is ending");
    }
    try {
      drafts.forEach(FileGroup::rename);
    } finally {
      renamed.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException _) {
        // The process is ending, and the hook has done its job.
      }
    }
  }

  private static void rename(Path draft, Path file) {
    try {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw AtomicFile.notWritten(file, e);
    }
  }
}
