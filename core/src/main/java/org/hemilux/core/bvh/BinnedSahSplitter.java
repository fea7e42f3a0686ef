package org.hemilux.core.bvh;

import static org.hemilux.core.bvh.Kernel.WIDTH;

import java.util.Arrays;
import java.util.List;

/**
 * Splits a run of primitives in two by the surface area heuristic (SAH), evaluated at the borders
 * of bins. See Wald, "On fast Construction of SAH-based Bounding Volume Hierarchies", 2007. Each
 * thread needs its own.
 */
final class BinnedSahSplitter {
  private static final int BINS = 32;

  /** A long run bins a strided subsample of about this many entries, and all its large ones. */
  private static final int SUBSAMPLE_SIZE = 160;

  /** An entry is large above this fraction of the run's surface area. */
  private static final float LARGE = 1f / 1024;

  /** If the subsample's bounds have less than this fraction of the run's area, all are binned. */
  private static final double MIN_SUBSAMPLE_AREA = 0.8;

  private final BuildOrder order;
  private final Axis[] axes = {new Axis(0), new Axis(1), new Axis(2)};
  private final double[] costAbove = new double[BINS];
  private final int[] spare = new int[BuildOrder.STRIDE];
  private final Box sweep = new Box();
  private int bins;

  BinnedSahSplitter(BuildOrder order) {
    this.order = order;
  }

  /** Reorders a node's primitives around the split of least SAH cost, and returns the two sides. */
  List<BuildNode> split(BuildNode node) {
    bins = Math.min(BINS, 4 + node.size() / 6);
    int step = Math.max(1, node.size() / SUBSAMPLE_SIZE);
    fillBins(node, step);
    if (step > 1 && axes[0].union(0, bins).halfArea() < MIN_SUBSAMPLE_AREA * node.area) {
      step = 1;
      fillBins(node, step);
    }
    Axis best = axes[0];
    for (Axis axis : axes) {
      axis.findCheapestSplit();
      best = axis.cost < best.cost ? axis : best;
    }
    boolean coincide = best.cost == Double.POSITIVE_INFINITY;
    int middle = coincide ? node.from + node.size() / 2 : best.partition(node);
    if (coincide || step > 1) {
      return List.of(order.run(node.from, middle), order.run(middle, node.to));
    }
    return List.of(
        new BuildNode(node.from, middle, best.union(0, best.splitBin)),
        new BuildNode(middle, node.to, best.union(best.splitBin, bins)));
  }

  private void fillBins(BuildNode node, int step) {
    for (Axis axis : axes) {
      axis.span(node);
    }
    float large = LARGE * node.area;
    for (int place = node.from, nextSampled = place; place < node.to; place++) {
      int multiplicity = order.isLargerThan(place, large) ? 1 : place == nextSampled ? step : 0;
      nextSampled += place == nextSampled ? step : 0;
      if (multiplicity > 0) {
        int weight = multiplicity * order.lanes(place);
        axes[0].add(place, weight);
        axes[1].add(place, weight);
        axes[2].add(place, weight);
      }
    }
  }

  /** The bins along one axis. */
  private final class Axis {
    private final int axis;
    private final Box[] boxes = new Box[BINS];
    private final int[] weights = new int[BINS];
    private float start;

    private float binsPerUnit;
    private double cost;
    private int splitBin;

    Axis(int axis) {
      this.axis = axis;
      Arrays.setAll(boxes, _ -> new Box());
    }

    /**
     * Spreads the bins over the centres of about as many places; any beyond fall in the outer bins.
     */
    void span(BuildNode node) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int place = node.from, step = 1 + node.size() / bins; place < node.to; place += step) {
        int centre = Box.key(order.centre(place, axis));
        least = Math.min(least, centre);
        most = Math.max(most, centre);
      }
      start = Box.value(least);
      binsPerUnit = least < most ? bins / (Box.value(most) - start) : 0;
      for (int bin = 0; bin < bins; bin++) {
        boxes[bin].clear();
        weights[bin] = 0;
      }
    }

    private int bin(int place) {
      return Math.max(
          0, Math.min((int) ((order.centre(place, axis) - start) * binsPerUnit), bins - 1));
    }

    void add(int place, int weight) {
      int bin = bin(place);
      order.addTo(boxes[bin], place);
      weights[bin] += weight;
    }

    void findCheapestSplit() {
      sweep.clear();
      for (int at = bins - 1, weight = 0; at > 0; at--) {
        sweep.grow(boxes[at]);
        weight += weights[at];
        costAbove[at] = sweptCost(weight);
      }
      sweep.clear();
      cost = Double.POSITIVE_INFINITY;
      for (int at = 1, weight = 0; at < bins; at++) {
        sweep.grow(boxes[at - 1]);
        weight += weights[at - 1];
        double both = sweptCost(weight) + costAbove[at];
        if (both < cost) {
          cost = both;
          splitBin = at;
        }
      }
    }

    /** A part-filled leaf costs as much to test as a full one. */
    private double sweptCost(int weight) {
      int leaves = (weight + WIDTH - 1) / WIDTH;
      return weight == 0 ? Double.POSITIVE_INFINITY : sweep.halfArea() * leaves;
    }

    int partition(BuildNode node) {
      int low = node.from;
      for (int high = node.to - 1; low <= high; ) {
        if (bin(low) < splitBin) {
          low++;
        } else {
          while (high > low && bin(high) >= splitBin) {
            high--;
          }
          order.swap(low, high--, spare);
        }
      }
      return low;
    }

    Box union(int fromBin, int toBin) {
      var union = new Box();
      for (int bin = fromBin; bin < toBin; bin++) {
        union.grow(boxes[bin]);
      }
      return union;
    }
  }
}
