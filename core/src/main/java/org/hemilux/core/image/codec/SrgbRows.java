package org.hemilux.core.image.codec;

/** Gives a picture for the screen row by row, so that it need never be held whole. */
public interface SrgbRows {
  /** Writes one row's 8-bit red, green and blue from an offset on. Threads may call it at once. */
  void copy(int y, byte[] out, int at);
}
