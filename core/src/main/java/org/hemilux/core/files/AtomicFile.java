package org.hemilux.core.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.hemilux.core.report.InputException;

/** Writes a draft beside a file and renames it, so that a failure leaves the previous file. */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private AtomicFile() {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, which it may close or leave open. */
    void writeTo(OutputStream stream) throws IOException;
  }

  /**
   * Creates or replaces a file. A link is followed, and a device or pipe is written in place.
   *
   * @throws InputException if {@link #checkWritable} refuses the path
   * @throws UncheckedIOException if writing fails, as on a full disk; its message is for the user
   */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (isDevice(file)) {
        fill(Files.newOutputStream(file), content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw notWritten(file, e);
    }
  }

  static UncheckedIOException notWritten(Path file, IOException e) {
    return new UncheckedIOException(
        "%s: could not be written (%s). Free some space, or choose another place."
            .formatted(file, reason(e)),
        e);
  }

  /** Throws an {@link InputException} now for a file that could not be written after long work. */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder", "Name a file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new InputException(file, "the file is read-only", "Choose another name");
    }
    if (isDevice(file)) {
      return;
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          file, "there is no folder " + folder, "Create it, or choose another place");
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(
          file, "the folder " + folder + " is read-only", "Choose another place");
    }
    tryOut(file);
  }

  /**
   * Permissions do not tell all: a name can be too long, and a file system can refuse new files.
   */
  private static void tryOut(Path file) {
    try {
      Files.delete(Files.createFile(draftBeside(file)));
      Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      if (!file.toString().equals(e.getFile())) {
        throw new InputException(
            file, "no file can be made in that folder", "Choose another place");
      }
    } catch (IOException e) {
      throw new InputException(
          file, "it cannot be written (" + reason(e) + ")", "Choose another name or place");
    }
  }

  /** Files.createTempFile would make the result private to its owner. */
  private static Path draftBeside(Path file) {
    return file.resolveSibling(
        ".hemilux-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Within a {@link FileGroup}, the group renames the draft. */
  private static void replace(Path file, Content content) throws IOException {
    Path draft = draftBeside(file);
    draft.toFile().deleteOnExit();
    boolean deferred = false;
    try {
      fill(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), content);
      try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(false); // Some file systems report a full disk only now.
      }
      keepPermissions(file, draft);
      deferred = FileGroup.defer(draft, file);
      if (!deferred) {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      if (!deferred) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void fill(OutputStream target, Content content) throws IOException {
    try (var stream = new BufferedOutputStream(target, BUFFER_BYTES)) {
      content.writeTo(stream);
    }
  }

  private static void keepPermissions(Path previous, Path draft) throws IOException {
    var view = Files.getFileAttributeView(previous, PosixFileAttributeView.class);
    if (view != null && Files.exists(previous)) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }

  /** Returns the system's words for a failure, without the name of the draft. */
  private static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException _ -> "permission denied";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }
}
