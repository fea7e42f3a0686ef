package org.hemilux.radiosity.solve;

import org.hemilux.radiosity.formfactor.Lookout;
import org.hemilux.radiosity.mesh.Refiner;

/**
 * Every number that steers a solution. Sizes are shares of the scene's {@link Scale}.
 *
 * @param patchSize the longest edge of a patch
 * @param directSize the longest edge of an element, which catches shadows of about that width
 * @param direct how far elements are subdivided for direct light
 * @param lightSamples the shadow rays of a node that is partly in shadow
 * @param indirect how far they are subdivided for indirect light
 * @param resolution of a hemicube
 * @param adaptive whether a hemicube may be coarser for a tiny surface, and finer if it is noisy
 * @param bounces after how many to stop, or {@link #ENDLESS}
 * @param residual the share of the light that a solver may leave undistributed
 * @param viewFactorPoints the hemicubes on each object for its view factors
 */
public record Plan(
    double patchSize,
    double directSize,
    Refiner.Limits direct,
    int lightSamples,
    Refiner.Limits indirect,
    int resolution,
    boolean adaptive,
    Lookout.Maker lookouts,
    LinearSolver solver,
    int bounces,
    double residual,
    int viewFactorPoints) {
  public static final int ENDLESS = Integer.MAX_VALUE;

  private static final int COARSEST = 6;

  /** Returns the resolution of a hemicube that is worth a share of the usual pixels. */
  int resolution(double share) {
    int even = 2 * (int) Math.ceil(resolution * Math.sqrt(share) / 2);
    return Math.max(even, Math.min(resolution, COARSEST));
  }
}
