package org.hemilux.core.film;

/** Times a method from the moment it is made: first its preparation, then its rendering. */
public final class Stopwatch {
  private final long start = System.nanoTime();
  private long built = start;

  /** Marks the end of the preparation. */
  public void built() {
    built = System.nanoTime();
  }

  public double buildSeconds() {
    return (built - start) / 1e9;
  }

  public double renderSeconds() {
    return (System.nanoTime() - built) / 1e9;
  }
}
