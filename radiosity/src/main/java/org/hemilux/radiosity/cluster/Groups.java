package org.hemilux.radiosity.cluster;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Items in numbered groups, from which one can be drawn in proportion to its weight. */
public final class Groups {
  // Group g owns members[k] for k in [starts[g], starts[g + 1]); upTo[k] sums their weights up to
  // k.
  private final int[] starts;
  private final int[] members;
  private final double[] upTo;

  /** Leaves out the items of a negative group, and those without weight. */
  public Groups(int groups, int[] groupOf, IntToDoubleFunction weight) {
    starts = new int[groups + 1];
    for (int item = 0; item < groupOf.length; item++) {
      if (groupOf[item] >= 0 && weight.applyAsDouble(item) > 0) {
        starts[groupOf[item] + 1]++;
      }
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    members = new int[starts[groups]];
    upTo = new double[members.length];
    int[] next = starts.clone();
    for (int item = 0; item < groupOf.length; item++) {
      if (groupOf[item] >= 0 && weight.applyAsDouble(item) > 0) {
        int k = next[groupOf[item]]++;
        members[k] = item;
        upTo[k] = weight.applyAsDouble(item) + (k > starts[groupOf[item]] ? upTo[k - 1] : 0);
      }
    }
  }

  public double weight(int group) {
    return starts[group + 1] > starts[group] ? upTo[starts[group + 1] - 1] : 0;
  }

  /** Maps u in [0, 1) to a member of a group that has weight. */
  public int draw(int group, double u) {
    int found = Arrays.binarySearch(upTo, starts[group], starts[group + 1], u * weight(group));
    return members[Math.min(found < 0 ? -found - 1 : found, starts[group + 1] - 1)];
  }
}
