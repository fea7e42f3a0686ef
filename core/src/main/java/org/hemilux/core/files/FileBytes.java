package org.hemilux.core.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.hemilux.core.report.InputException;

/** Reads whole files, gzipped or not. */
public final class FileBytes {
  private static final int MAX_SIZE = 2_000_000_000;
  private static final int PIECE = 1 << 16;

  // Real files shrink 3 to 50 times; deflate can reach 1000.
  private static final long MAX_INFLATION = 200;
  private static final long ALWAYS_INFLATED = 64 << 20;

  /** Bytes that can be read more than once. */
  private interface Source {
    InputStream open() throws IOException;
  }

  private FileBytes() {}

  /** Returns a file's content, inflated if it starts as gzip data does, whatever its name. */
  public static byte[] read(Path file) {
    try {
      long size = Files.size(realPath(file));
      if (size > MAX_SIZE) {
        throw new InputException(
            file, "the file is larger than 2 GB", "Split it, or scale it down");
      }
      Source source = () -> Files.newInputStream(file);
      return isGzip(source) ? inflate(source, size, file) : fill(source.open(), size);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Does the same for content that is already in memory. */
  public static byte[] unpacked(byte[] content, Path nameForErrors) {
    try {
      Source source = () -> new ByteArrayInputStream(content);
      return isGzip(source) ? inflate(source, content.length, nameForErrors) : content;
    } catch (IOException e) {
      throw unreadable(nameForErrors, e);
    }
  }

  /** Returns the one true name of a file, which must be a regular one. */
  public static Path realPath(Path file) {
    ReadLog.add(file);
    try {
      Path real = file.toRealPath();
      if (!Files.isRegularFile(real)) {
        throw new InputException(file, "this is a folder or a device", "Name a regular file");
      }
      return real;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static boolean isGzip(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return in.read() == 0x1f && in.read() == 0x8b && in.read() == 8;
    }
  }

  /** Inflates twice: first only to measure, so that no memory is reserved on trust. */
  private static byte[] inflate(Source source, long packedSize, Path file) throws IOException {
    long limit = Math.clamp(MAX_INFLATION * packedSize, ALWAYS_INFLATED, MAX_SIZE);
    long size = 0;
    try (InputStream in = inflating(source)) {
      var buffer = new byte[PIECE];
      for (int count = 0; count >= 0 && size <= limit; count = in.read(buffer)) {
        size += count;
      }
    }
    if (size > limit) {
      throw new InputException(
          file,
          "the gzip data inflates to more than " + limit / 1_000_000 + " MB",
          "If that is right, unpack the file first");
    }
    return fill(inflating(source), size);
  }

  /** Reads in pieces, since the JDK passes each read through a native buffer of its size. */
  private static byte[] fill(InputStream source, long size) throws IOException {
    try (source) {
      var bytes = new byte[(int) size];
      for (int at = 0; at < size; at += PIECE) {
        source.readNBytes(bytes, at, Math.min(PIECE, bytes.length - at));
      }
      return bytes;
    }
  }

  private static InputStream inflating(Source source) throws IOException {
    InputStream packed = source.open();
    try {
      return new GZIPInputStream(packed, PIECE);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  private static InputException unreadable(Path file, IOException e) {
    return switch (e) {
      case NoSuchFileException _ -> new InputException(file, "no such file", "Check the name");
      case AccessDeniedException _ ->
          new InputException(file, "permission to read is denied", "Check the file's permissions");
      default ->
          new InputException(
              file,
              "the file cannot be read (" + Objects.toString(e.getMessage(), "it ends early") + ")",
              "Check that it is whole, or copy it again");
    };
  }
}
