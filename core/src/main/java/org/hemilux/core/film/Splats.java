package org.hemilux.core.film;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;

/** Light that one tile's samples add to any pixels of the film, in the order that it was found. */
public final class Splats {
  private static final int BYTES = Integer.BYTES + 3 * Float.BYTES;

  private ByteBuffer entries = ByteBuffer.allocate(0);

  /** Adds to a pixel, counted row by row. */
  public void add(int pixel, MutableRgb value) {
    if (!entries.hasRemaining()) {
      entries = ByteBuffer.allocate(2 * entries.capacity() + 256 * BYTES).put(entries.flip());
    }
    entries
        .putInt(pixel)
        .putFloat((float) value.r)
        .putFloat((float) value.g)
        .putFloat((float) value.b);
  }

  /** Returns the entries, and starts again with none. */
  byte[] drain() {
    byte[] bytes = Arrays.copyOf(entries.array(), entries.position());
    entries.clear();
    return bytes;
  }

  /** Adds the entries that a buffer still holds to three sums for each pixel. */
  static void addAll(ByteBuffer drained, double[] sums) {
    drained.order(ByteOrder.BIG_ENDIAN);
    while (drained.hasRemaining()) {
      int at = 3 * drained.getInt();
      for (int channel = 0; channel < 3; channel++) {
        sums[at + channel] += drained.getFloat();
      }
    }
  }
}
