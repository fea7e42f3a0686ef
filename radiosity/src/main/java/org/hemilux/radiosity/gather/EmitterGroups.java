package org.hemilux.radiosity.gather;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * Measures the light of the emitters to a tolerance. A pilot tells which branches of the light tree
 * are partly hidden, so that a bright lamp behind a wall does not take the rays that a dim one
 * needs. Each thread needs its own.
 */
final class EmitterGroups {
  /** The most branches, and the pilot rays to each. */
  private static final int GROUPS = 32, PILOT = 4;

  /**
   * The standard error of n stratified rays across an edge, times n^¾, per unshadowed irradiance.
   */
  private static final double EDGE_NOISE = 0.3;

  /** The same, if the pilot found no edge. */
  private static final double UNSEEN_NOISE = 0.1;

  private final IrradianceEstimator estimator;

  /** For each branch, its samplers of 1, 2, 4, … rays. */
  private final SplitLightSampler[][] samplers;

  private final MutableRgb value = new MutableRgb();

  EmitterGroups(LightTree tree, IrradianceEstimator estimator, int most) {
    this.estimator = estimator;
    var branches = new PriorityQueue<LightTree>(Comparator.comparingInt(branch -> -branch.size));
    for (branches.add(tree); branches.size() < GROUPS && branches.element().size > 1; ) {
      LightTree largest = branches.remove();
      branches.add(Objects.requireNonNull(largest.left));
      branches.add(Objects.requireNonNull(largest.right));
    }
    samplers =
        branches.stream()
            .map(
                branch ->
                    IntStream.rangeClosed(0, log2(most))
                        .mapToObj(k -> new SplitLightSampler(branch, 1 << k, true))
                        .toArray(SplitLightSampler[]::new))
            .toArray(SplitLightSampler[][]::new);
  }

  /** Adds the irradiance, with about this standard error in the luminance of each branch. */
  void add(SurfaceInteraction point, double tolerance, SobolSampler sampler, MutableRgb sum) {
    for (SplitLightSampler[] byRays : samplers) {
      estimator.measure(byRays[log2(PILOT)], point, sampler, value);
      double noise =
          estimator.unshadowed
              * (estimator.reached > 0 && estimator.blocked > 0 ? EDGE_NOISE : UNSEEN_NOISE);
      if (noise > 0) {
        double rays = Math.pow(noise / tolerance, 4.0 / 3);
        int level = Math.min(log2((int) Math.min(1.4 * rays + 1, 1 << 20)), byRays.length - 1);
        sum.add(
            level > log2(PILOT) ? estimator.measure(byRays[level], point, sampler, value) : value);
      }
    }
  }

  private static int log2(int n) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(n);
  }
}
