package org.hemilux.tools.session;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.store.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second run from the file that holds the work of the first. Each save replaces that file,
 * so the lock is on an empty one beside it. The system frees the lock however the process ends.
 */
public final class WriteLock implements AutoCloseable {
  /** With up to four bytes for each, the lock's name stays within the usual 255. */
  private static final int LONGEST_NAME = 60;

  /** Closing any channel to a file frees a process's POSIX locks on it, so none is opened twice. */
  private static final Map<Path, WriteLock> HELD = new HashMap<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(WriteLock::closeAll));
  }

  private final Path path;
  private final @Nullable FileChannel channel;

  private WriteLock(Path path, @Nullable FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /**
   * Locks a file, which need not exist. Where the file system has no locks, it warns instead.
   *
   * @param refusal is thrown if another run holds the lock
   */
  public static WriteLock on(Path file, InputException refusal, Monitor monitor) {
    AtomicFile.checkWritable(file);
    if (FileIdentity.isDevice(file)) {
      return new WriteLock(file, null);
    }
    try {
      return acquire(beside(FileIdentity.resolved(file))).orElseThrow(() -> refusal);
    } catch (IOException e) {
      monitor.warn(
          file
              + " cannot be locked ("
              + e.getMessage()
              + "). Take care that no other run uses it.");
      return new WriteLock(file, null);
    }
  }

  private static Path beside(Path file) {
    String name = String.valueOf(file.getFileName());
    return file.resolveSibling(
        ".hemilux-"
            + (name.length() > LONGEST_NAME ? Bytes.fingerprint(out -> out.text(name)) : name)
            + ".lock");
  }

  private static synchronized Optional<WriteLock> acquire(Path path) throws IOException {
    while (!HELD.containsKey(path)) {
      Optional<Object> before = key(path);
      FileChannel channel =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (channel.tryLock() == null) {
          break;
        }
        // A run that ended meanwhile has deleted the file that was opened, and a lock on that is
        // void.
        if (before.isPresent() && before.equals(key(path))) {
          var lock = new WriteLock(path, channel);
          HELD.put(path, lock);
          return Optional.of(lock);
        }
      } finally {
        if (!HELD.containsKey(path)) {
          channel.close();
        }
      }
    }
    return Optional.empty();
  }

  /** Returns what identifies the file of this name, if there is one. */
  private static Optional<Object> key(Path path) throws IOException {
    try {
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      return Optional.of(Objects.requireNonNullElse(key, path));
    } catch (NoSuchFileException _) {
      return Optional.empty();
    }
  }

  private static synchronized void closeAll() {
    List.copyOf(HELD.values()).forEach(WriteLock::close);
  }

  @Override
  public void close() {
    synchronized (WriteLock.class) {
      if (HELD.remove(path, this)) {
        try (var _ = channel) {
          Files.deleteIfExists(path);
        } catch (IOException _) {
          // A file that stays behind is not locked, and the next run takes it over.
        }
      }
    }
  }
}
