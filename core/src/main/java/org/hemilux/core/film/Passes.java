package org.hemilux.core.film;

/**
 * Divides samples into passes, the same way however many there are in all. Passes lengthen as a
 * render goes on, so that a short one keeps to its time and a long one has little to merge.
 *
 * @param shortest the samples of the first passes
 * @param longest the most samples of a pass
 */
record Passes(int shortest, int longest) {

  /** A pass adds at least this fraction to the samples before it, up to the longest. */
  private static final int GROWTH = 16;

  /** Returns the samples of all the passes before one. */
  long start(long pass) {
    long start = 0;
    for (; pass > 0 && length(start) < longest; pass--) {
      start += length(start);
    }
    return start + pass * length(start);
  }

  /** Returns how many whole passes fit in so many samples. */
  long within(int samples) {
    long start = 0;
    long passes = 0;
    for (; length(start) < longest && start + length(start) <= samples; passes++) {
      start += length(start);
    }
    return passes + (samples - start) / length(start);
  }

  private int length(long start) {
    return Math.max(shortest, (int) Math.min(start / GROWTH, longest));
  }
}
