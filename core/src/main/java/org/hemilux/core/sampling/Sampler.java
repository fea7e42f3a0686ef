package org.hemilux.core.sampling;

/** A sequence of points in the unit square that depends only on a seed, a stream and a sample. */
public abstract sealed class Sampler permits SobolSampler, LatticeSampler {
  /** The latest point; each coordinate lies in (0, 1). */
  public double u;

  public double v;

  /** Starts a sample of a stream, which is a pixel or anything else that has a number. */
  public abstract void start(long stream, int sample);

  /** Draws the sample's next point, which is stratified over the samples of the stream. */
  public abstract void next();

  /** Draws the next point for its first coordinate alone. */
  public final double next1D() {
    next();
    return u;
  }

  /** The finaliser of SplitMix64. */
  static long mix(long x) {
    x = (x ^ x >>> 30) * 0xbf58476d1ce4e5b9L;
    x = (x ^ x >>> 27) * 0x94d049bb133111ebL;
    return x ^ x >>> 31;
  }
}
