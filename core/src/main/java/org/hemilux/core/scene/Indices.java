package org.hemilux.core.scene;

import java.util.Arrays;

/** Indices into a table, in 16 bits each if it is small enough, as it is in most meshes. */
final class Indices {
  // One of these is empty.
  private final char[] narrow;
  private final int[] wide;

  /** Throws IllegalArgumentException for an index that lies outside so many entries. */
  Indices(int[] indices, int entries) {
    for (int index : indices) {
      if (index < 0 || index >= entries) {
        throw new IllegalArgumentException(
            "index " + index + " is outside the " + entries + " entries");
      }
    }
    boolean fits = entries <= 1 << Character.SIZE;
    wide = fits ? new int[0] : indices.clone();
    narrow = new char[fits ? indices.length : 0];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (char) indices[i];
    }
  }

  int length() {
    return narrow.length + wide.length;
  }

  int get(int place) {
    return wide.length > 0 ? wide[place] : narrow[place];
  }

  int[] toArray() {
    var indices = new int[length()];
    Arrays.setAll(indices, this::get);
    return indices;
  }

  boolean isSameAs(Indices other) {
    return Arrays.equals(narrow, other.narrow) && Arrays.equals(wide, other.wide);
  }
}
