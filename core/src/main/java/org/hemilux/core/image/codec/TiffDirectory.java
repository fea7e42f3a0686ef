package org.hemilux.core.image.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads and changes the fields of type SHORT in the first directory of a TIFF or BigTIFF file. */
final class TiffDirectory {
  private static final int SHORT = 3;

  private final ByteBuffer file;
  private final boolean big;

  /** The place of each field's entry, by its tag. */
  private final Map<Integer, Integer> entries = new HashMap<>();

  /** Works in the given bytes. Throws IndexOutOfBoundsException if an offset leads out of them. */
  TiffDirectory(byte[] bytes) {
    file =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    big = file.getShort(2) == 43;
    int start = word(wordBytes());
    int count = big ? word(start) : file.getChar(start);
    for (int i = 0, at = start + (big ? 8 : 2); i < count; i++, at += 4 + 2 * wordBytes()) {
      if (file.getShort(at + 2) == SHORT) {
        entries.put((int) file.getChar(at), at);
      }
    }
  }

  /** Returns a field's first value, or 0 if it is absent. */
  int first(int tag) {
    return places(tag).map(file::getChar).findFirst().orElse(0);
  }

  void setAll(int tag, int value) {
    places(tag).forEach(at -> file.putChar(at, (char) value));
  }

  /** Values stand in the entry itself if they fit, and otherwise where it points. */
  private IntStream places(int tag) {
    Integer entry = entries.get(tag);
    if (entry == null) {
      return IntStream.empty();
    }
    int count = word(entry + 4);
    int inline = entry + 4 + wordBytes();
    int start = count <= wordBytes() / 2 ? inline : word(inline);
    return IntStream.range(0, count).map(i -> start + 2 * i);
  }

  private int wordBytes() {
    return big ? 8 : 4;
  }

  private int word(int at) {
    return big ? (int) file.getLong(at) : file.getInt(at);
  }
}
