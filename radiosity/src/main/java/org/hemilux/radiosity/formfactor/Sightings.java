package org.hemilux.radiosity.formfactor;

import java.util.Arrays;

/** What a point sees: runs of neighbouring lines of sight, each of which ends on one element. */
public final class Sightings {
  /** The element of lines that meet nothing. */
  public static final int NOTHING = -2;

  private DeltaFormFactors deltas = new DeltaFormFactors(0);
  private int count;
  private int[] elements = new int[0];

  // Run k has the lines from firsts[k] up to ends[k], of which glass has left shares[k].
  private int[] firsts = new int[0];
  private int[] ends = new int[0];
  private float[] shares = new float[0];

  void clear(DeltaFormFactors lines) {
    deltas = lines;
    count = 0;
  }

  void add(int element, int first, int end, float share) {
    if (count == elements.length) {
      grow();
    }
    elements[count] = element;
    firsts[count] = first;
    ends[count] = end;
    shares[count++] = share;
  }

  private void grow() {
    int capacity = 2 * count + 1024;
    elements = Arrays.copyOf(elements, capacity);
    firsts = Arrays.copyOf(firsts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    shares = Arrays.copyOf(shares, capacity);
  }

  public int count() {
    return count;
  }

  /** Returns what a run meets: an element, {@link #NOTHING} or {@link Targets#DOUBTFUL}. */
  public int element(int run) {
    return elements[run];
  }

  /**
   * Returns Σ ΔF. They add up to 1, and to more where glass shows both itself and what lies behind
   * it.
   */
  public double factor(int run) {
    return sum(deltas.factors, run);
  }

  /** Returns the ΔF of a run's first line. */
  public double firstFactor(int run) {
    return shares[run] * (deltas.factors[firsts[run] + 1] - deltas.factors[firsts[run]]);
  }

  /** Returns what the factor gains as the normal tilts ahead; see {@link Lookout#alongSurface}. */
  public double leanAhead(int run) {
    return sum(deltas.ahead, run);
  }

  public double leanAside(int run) {
    return sum(deltas.aside, run);
  }

  private double sum(double[] upTo, int run) {
    return shares[run] * (upTo[ends[run]] - upTo[firsts[run]]);
  }
}
