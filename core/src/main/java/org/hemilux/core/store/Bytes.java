package org.hemilux.core.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Writes and reads values in memory. */
public final class Bytes {
  /** Takes values in. */
  public interface Consumer {
    void read(Input in) throws IOException;
  }

  /** Reads one value. */
  public interface Reader<T> {
    T read(Input in) throws IOException;
  }

  private Bytes() {}

  public static byte[] of(Envelope.Writer writer) {
    var bytes = new ByteArrayOutputStream();
    write(bytes, writer);
    return bytes.toByteArray();
  }

  /** Returns the SHA-256 of what is written, which is never held in memory. */
  public static String fingerprint(Envelope.Writer writer) {
    try {
      var digest = MessageDigest.getInstance("SHA-256");
      write(
          new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)),
          writer);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public static void read(byte[] bytes, Consumer consumer) {
    var _ =
        value(
            bytes,
            in -> {
              consumer.read(in);
              return bytes;
            });
  }

  public static <T> T value(byte[] bytes, Reader<T> reader) {
    try {
      return reader.read(new Input(new DataInputStream(new ByteArrayInputStream(bytes))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(OutputStream stream, Envelope.Writer writer) {
    try (var data = new DataOutputStream(stream)) {
      writer.write(new Output(data));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
