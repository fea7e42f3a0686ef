package org.hemilux.raytrace.path;

import org.hemilux.core.sampling.LatticeSampler;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.sampling.SobolSampler;

/** Assigns the dimensions of a lattice to the decisions of a path. Each may be drawn once. */
final class PathSampler {
  private static final int PIXEL = 0;
  private static final int ROULETTE = 1;
  private static final int FIRST_LIGHT = 2;
  private static final int FIRST_BSDF = 3;

  /** Gives the numbers that only some paths need. */
  final Sampler extras;

  private final LatticeSampler lattice;

  PathSampler(long seed) {
    lattice = new LatticeSampler(seed);
    extras = new SobolSampler(seed);
  }

  void start(long stream, int sample) {
    lattice.start(stream, sample);
    extras.start(stream, sample);
  }

  Sampler pixel() {
    return lattice.draw(PIXEL);
  }

  double roulette() {
    return lattice.draw(ROULETTE).u;
  }

  Sampler light(int vertex) {
    if (vertex > 0) {
      return lattice.draw(FIRST_LIGHT + 2 * vertex);
    }
    extras.next(); // direct light is smooth, and on that scrambled points converge faster
    return extras;
  }

  Sampler bsdf(int vertex) {
    return lattice.draw(FIRST_BSDF + 2 * vertex);
  }
}
