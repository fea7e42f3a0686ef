package org.hemilux.core.image;

import static org.hemilux.core.image.Samples.assertPixels;
import static org.hemilux.core.image.Samples.read;
import static org.hemilux.core.image.Samples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.hemilux.core.colour.Rgb;
import org.junit.jupiter.api.Test;

class TiffTest {
  private static final int DEFLATE = 8;

  @Test
  void sixteenBitsWithHorizontalDifferencing() throws IOException {
    var row = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    row.putChar((char) 65535).putChar((char) (128 * 257)); // the second pixel differs by 0
    byte[] file = tiff(row.array(), Map.of(258, 16, 259, DEFLATE, 317, 2));
    assertPixels((_, _) -> new Rgb(1, 0.21586, 0), read(file), 1e-5);
  }

  @Test
  void floatsWithTheirPredictorAreNotClamped() throws IOException {
    float[] values = {100, 0.5f, -2, 100, 0.5f, -2};
    // The bytes are sorted by significance, and each is taken from the one a pixel before.
    var row = new byte[24];
    for (int i = 0; i < row.length; i++) {
      row[i] = (byte) (Float.floatToIntBits(values[i % 6]) >> (24 - 8 * (i / 6)));
    }
    for (int i = row.length - 1; i >= 3; i--) {
      row[i] -= row[i - 3];
    }
    byte[] file = tiff(row, Map.of(258, 32, 259, DEFLATE, 317, 3, 339, 3));
    assertPixels((_, _) -> new Rgb(100, 0.5, -2), read(file), 0);
  }

  @Test
  void halfFloats() throws IOException {
    var row = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 6).forEach(i -> row.putShort(Float.floatToFloat16(8f * (i % 3))));
    assertPixels((_, _) -> new Rgb(0, 8, 16), read(tiff(row.array(), Map.of(258, 16, 339, 3))), 0);
  }

  @Test
  void associatedAlphaIsDividedOut() throws IOException {
    byte[] row = {51, 0, 0, 51, 51, 0, 0, 51};
    Image image = read(tiff(row, Map.of(258, 8, 277, 4, 338, 1)));
    assertPixels((_, _) -> new Rgb(1, 0, 0), image, 0);
    assertEquals(0.2f, image.alpha(0, 0));
  }

  @Test
  void anUnknownCompressionIsNamedAndNotCalledDamage() throws IOException {
    String message = refusal(tiff(new byte[6], Map.of(258, 8, 259, 50000)));
    assertTrue(message.contains("Zstandard compression is not supported"), message);
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    byte[] whole = tiff(new byte[24], Map.of(258, 32, 339, 3));
    for (int length = 4; length < whole.length - 4; length += 5) {
      refusal(Arrays.copyOf(whole, length));
    }
  }

  /** Writes two RGB pixels in one strip, with further fields by their tags. */
  private static byte[] tiff(byte[] row, Map<Integer, Integer> more) throws IOException {
    var strip = new ByteArrayOutputStream();
    try (var out = more.getOrDefault(259, 1) == DEFLATE ? new DeflaterOutputStream(strip) : strip) {
      out.write(row);
    }
    var fields =
        new TreeMap<>(
            Map.of(256, 2, 257, 1, 259, 1, 262, 2, 273, 8, 277, 3, 278, 1, 279, strip.size()));
    fields.putAll(more);
    var file =
        ByteBuffer.allocate(14 + strip.size() + 12 * fields.size()).order(ByteOrder.LITTLE_ENDIAN);
    file.put(Samples.bytes("II*\0")).putInt(8 + strip.size()).put(strip.toByteArray());
    file.putShort((short) fields.size());
    fields.forEach(
        (tag, value) ->
            file.putShort(tag.shortValue()).putShort((short) 3).putInt(1).putInt(value));
    return file.array();
  }
}
