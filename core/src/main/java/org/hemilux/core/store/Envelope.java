package org.hemilux.core.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.hemilux.core.report.InputException;

/**
 * The frame of a stored file: eight bytes that name its kind, a version, the deflated body, and a
 * CRC-32C of all that.
 *
 * @param version the one that is written; those from 1 up to it are read
 * @param kind what to call the file in a message
 * @param remedy what to tell the user to do about a damaged one
 */
public record Envelope(long magic, int version, String kind, String remedy) {
  private static final int HEADER = Long.BYTES + Integer.BYTES;

  /** Writes a body. */
  public interface Writer {
    void write(Output out) throws IOException;
  }

  /** Reads a body of the given version. */
  public interface Reader<T> {
    T read(Input in, int version) throws IOException;
  }

  public void write(OutputStream stream, Writer writer) throws IOException {
    var checked = new CheckedOutputStream(stream, new CRC32C());
    var frame = new DataOutputStream(checked);
    frame.writeLong(magic);
    frame.writeInt(version);
    try (var deflater = new Deflater(Deflater.BEST_SPEED)) {
      var deflated = new DeflaterOutputStream(checked, deflater, 1 << 16);
      var body = new DataOutputStream(new BufferedOutputStream(deflated));
      writer.write(new Output(body));
      body.flush();
      deflated.finish();
    }
    frame.writeInt((int) checked.getChecksum().getValue());
  }

  /** Reads a file, or throws an {@link InputException} that says what is wrong with it. */
  public <T> T read(Path file, Reader<T> reader) {
    byte[] bytes = checkedBytes(file);
    var deflated = new ByteArrayInputStream(bytes, HEADER, bytes.length - HEADER - Integer.BYTES);
    try (var body =
        new DataInputStream(new BufferedInputStream(new InflaterInputStream(deflated)))) {
      return reader.read(new Input(body), ByteBuffer.wrap(bytes).getInt(Long.BYTES));
    } catch (UnknownTagException e) {
      throw new InputException(file, String.valueOf(e.getMessage()), "Use a newer hemilux");
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, Objects.requireNonNullElse(e.getMessage(), "it ends early"));
    }
  }

  private InputException damaged(Path file, String sign) {
    return new InputException(file, "the " + kind + " is damaged: " + sign, remedy);
  }

  private byte[] checkedBytes(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(
          file, "the file cannot be read (" + e + ")", "Check its path and permissions");
    }
    var buffer = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    if (end < HEADER || buffer.getLong(0) != magic) {
      throw new InputException(
          file, "byte 0", "this does not begin like a hemilux " + kind, remedy);
    }
    var checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    if ((int) checksum.getValue() != buffer.getInt(end)) {
      throw damaged(file, "its checksum does not match");
    }
    int found = buffer.getInt(Long.BYTES);
    if (found < 1 || found > version) {
      throw new InputException(
          file,
          "byte 8",
          "this is version "
              + found
              + " of the format, and this hemilux reads up to version "
              + version,
          "Use a newer hemilux");
    }
    return bytes;
  }
}
