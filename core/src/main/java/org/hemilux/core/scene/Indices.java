package org.hemilux.core.scene;

import java.util.Arrays;

/** Indices into a table, each in as few bits as that table needs: about half of an int. */
final class Indices {
  private final int length;
  private final int bits;
  private final long[] words;

  /** Throws IllegalArgumentException for an index that lies outside so many entries. */
  Indices(int[] indices, int entries) {
    length = indices.length;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(entries);
    words = new long[(int) ((long) length * bits / Long.SIZE) + 2];
    long bit = 0;
    for (int index : indices) {
      if (index < 0 || index >= entries) {
        throw new IllegalArgumentException(
            "index " + index + " is outside the " + entries + " entries");
      }
      int word = (int) (bit >> 6);
      int shift = (int) bit & 63;
      words[word] |= (long) index << shift;
      words[word + 1] |= (long) index >>> 1 >>> (63 - shift); // Java has no shift by 64
      bit += bits;
    }
  }

  int length() {
    return length;
  }

  int get(int place) {
    if (place < 0 || place >= length) {
      throw new ArrayIndexOutOfBoundsException(place);
    }
    long bit = (long) place * bits;
    int word = (int) (bit >> 6);
    int shift = (int) bit & 63;
    long both = (words[word] >>> shift) | (words[word + 1] << 1 << (63 - shift));
    return (int) (both & ((1L << bits) - 1));
  }

  int[] toArray() {
    var indices = new int[length];
    Arrays.setAll(indices, this::get);
    return indices;
  }

  boolean isSameAs(Indices other) {
    return length == other.length && bits == other.bits && Arrays.equals(words, other.words);
  }
}
