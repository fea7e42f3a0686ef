package org.hemilux.core.image.codec;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes 8-bit sRGB PNG files. Unlike ImageIO it starts no AWT and uses every core: strips of rows
 * are deflated apart and joined. Strips depend only on the picture's size, and so do the bytes.
 */
public final class PngWriter {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte TRUE_COLOUR = 2;
  private static final byte FILTER_UP = 2;
  private static final short ZLIB_HEADER = 0x785e;
  private static final int STRIP_BYTES = 1 << 18;

  /** Higher levels take much longer to save a few per cent. */
  private static final int DEFLATE_LEVEL = 2;

  private static final int ADLER_MODULUS = 65521;

  /** Some rows, deflated, with the length and the checksum of what went in. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Strip(byte[] deflated, int length, long adler) {}

  private final int width;
  private final int height;
  private final SrgbRows rgb;
  private final DataOutputStream out;

  private PngWriter(int width, int height, SrgbRows rgb, OutputStream out) {
    this.width = width;
    this.height = height;
    this.rgb = rgb;
    this.out = new DataOutputStream(out);
  }

  public static void write(
      int width, int height, SrgbRows rgb, Map<String, String> text, OutputStream out)
      throws IOException {
    new PngWriter(width, height, rgb, out).writeFile(text);
  }

  private void writeFile(Map<String, String> text) throws IOException {
    out.writeLong(SIGNATURE);
    var header =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(TRUE_COLOUR);
    writeChunk("IHDR", header.array());
    writeChunk("sRGB", new byte[] {0});
    for (var entry : text.entrySet()) {
      writeText(entry.getKey(), entry.getValue());
    }
    writePixels();
    writeChunk("IEND", new byte[0]);
  }

  /** More programs read tEXt, but only iTXt holds every character. */
  private void writeText(String key, String value) throws IOException {
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(value);
    String separator = ascii ? "\0" : "\0\0\0\0\0"; // Uncompressed, in no stated language.
    writeChunk(ascii ? "tEXt" : "iTXt", (key + separator + value).getBytes(StandardCharsets.UTF_8));
  }

  private void writePixels() throws IOException {
    int rows = Math.ceilDiv(STRIP_BYTES, 3 * width);
    var strips = new Strip[Math.ceilDiv(height, rows)];
    IntStream.range(0, strips.length)
        .parallel()
        .forEach(i -> strips[i] = strip(i * rows, Math.min(height, (i + 1) * rows)));
    writeChunk("IDAT", ByteBuffer.allocate(2).putShort(ZLIB_HEADER).array());
    for (Strip strip : strips) {
      writeChunk("IDAT", strip.deflated);
    }
    writeChunk("IDAT", ByteBuffer.allocate(4).putInt(joinedChecksum(strips)).array());
  }

  private Strip strip(int fromRow, int toRow) {
    byte[] filtered = filter(fromRow, toRow);
    var checksum = new Adler32();
    checksum.update(filtered);
    return new Strip(deflate(filtered, toRow == height), filtered.length, checksum.getValue());
  }

  /**
   * Adler-32 is a = 1 + Σ bytes and b = Σ a, so a strip's b grows by what came before, per byte.
   */
  private static int joinedChecksum(Strip[] strips) {
    long a = 1;
    long b = 0;
    for (Strip strip : strips) {
      b = Math.floorMod(b + (strip.adler >> 16) + strip.length * (a - 1), ADLER_MODULUS);
      a = Math.floorMod(a + (strip.adler & 0xffff) - 1, ADLER_MODULUS);
    }
    return (int) (b << 16 | a);
  }

  /** Stores each row as its difference from the row above. */
  private byte[] filter(int fromRow, int toRow) {
    int stride = 3 * width;
    var filtered = new byte[(toRow - fromRow) * (stride + 1)];
    var row = new byte[stride];
    var above = new byte[stride];
    if (fromRow > 0) {
      rgb.copy(fromRow - 1, above, 0);
    }
    for (int y = fromRow, at = 0; y < toRow; y++, at += stride + 1) {
      rgb.copy(y, row, 0);
      subtractFrom(row, above);
      filtered[at] = FILTER_UP;
      System.arraycopy(above, 0, filtered, at + 1, stride);
      System.arraycopy(row, 0, above, 0, stride);
    }
    return filtered;
  }

  /** Turns above into row − above, in place, as the JIT vectorises only over equal indices. */
  private static void subtractFrom(byte[] row, byte[] above) {
    for (int i = 0; i < row.length; i++) {
      above[i] = (byte) (row[i] - above[i]);
    }
  }

  /** A sync flush ends a strip on a byte boundary, where the next can follow. */
  private static byte[] deflate(byte[] strip, boolean last) {
    try (var deflater = new Deflater(DEFLATE_LEVEL, true)) {
      deflater.setInput(strip);
      if (last) {
        deflater.finish();
      }
      var deflated = new ByteArrayOutputStream();
      var buffer = new byte[1 << 16];
      int count;
      do {
        count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        deflated.write(buffer, 0, count);
      } while (last ? !deflater.finished() : count == buffer.length);
      return deflated.toByteArray();
    }
  }

  private void writeChunk(String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}
