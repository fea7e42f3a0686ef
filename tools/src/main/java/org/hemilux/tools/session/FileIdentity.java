package org.hemilux.tools.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Tells files apart by what they are, and not by how their names are spelled. */
final class FileIdentity {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private FileIdentity() {}

  /** Tells whether two paths name one file, now or once it is written. */
  static boolean isSame(Path a, Path b) {
    try {
      if (Files.exists(a) || Files.exists(b)) {
        return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
      }
      Path first = resolved(a);
      Path second = resolved(b);
      return first.equals(second)
          || (first.toString().equalsIgnoreCase(second.toString()) && ignoresCase(first));
    } catch (IOException _) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  /** Returns the real path of a file that need not exist yet. */
  static Path resolved(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && isDangling(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : resolved(parent).resolve(String.valueOf(path.getFileName())).normalize();
  }

  /** Tells a terminal, a pipe or the like, which holds nothing that writing could destroy. */
  static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static boolean isDangling(Path path) {
    return Files.isSymbolicLink(path) && Files.notExists(path);
  }

  /** Java cannot ask a file system this, so it is tried with a file in the nearest folder. */
  private static boolean ignoresCase(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return ignoresCase(Objects.requireNonNull(path.getParent()));
    }
    Path trial = Files.createTempFile(path, ".hemilux-", ".part");
    try {
      return Files.exists(
          path.resolve(String.valueOf(trial.getFileName()).toUpperCase(Locale.ROOT)));
    } finally {
      Files.delete(trial);
    }
  }
}
