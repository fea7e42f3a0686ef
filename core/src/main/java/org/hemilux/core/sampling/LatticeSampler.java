package org.hemilux.core.sampling;

/**
 * A randomly shifted rank-1 lattice, x = φ(i)·z + shift mod 1, where φ is the radical inverse.
 * Unlike those of a {@link SobolSampler}, its draws are stratified against one another too, best at
 * a power of two. See Hickernell et al., "Extensible Lattice Sequences for Quasi-Monte Carlo
 * Quadrature", SIAM J. Sci. Comput. 2000.
 */
public final class LatticeSampler extends Sampler {
  // z, as a pair for each draw. A search, draw by draw, minimised the discrepancy of 16 to 65,536
  // points: on the sphere for BSDF samples (draws 3, 5, …), on the square for the rest, and
  // weighing early draws most.
  private static final int[] GENERATOR = {
    0x59e433c5, 0x36e070a1, 0x00000001, 0x00000001,
    0x95642d03, 0x8a31f911, 0xb3c942bd, 0x938bbd91,
    0x32ef5135, 0x36162729, 0xb6246f57, 0x771ef38d,
    0xd55e729b, 0x5cb525e7, 0x1f684887, 0xfbe7654b,
    0x48908497, 0xfb4ac913, 0x72d35753, 0xc1843be7,
    0xa0e4b331, 0xa34771a3, 0xf0de40db, 0x2cee59a3,
    0x1f2fb489, 0x1d9a34eb, 0xe723c46b, 0x967db5b7
  };

  private final long seed;
  private long stream;
  private int mirrored;
  private int draws;

  public LatticeSampler(long seed) {
    this.seed = mix(~seed);
  }

  @Override
  public void start(long pixel, int sample) {
    stream = mix(seed ^ pixel);
    mirrored = Integer.reverse(sample);
    draws = 0;
  }

  @Override
  public void next() {
    draw(draws++);
  }

  /** Draws a pair of dimensions by its number, out of turn. */
  public LatticeSampler draw(int number) {
    long shift = mix(stream + number * 0x9e3779b97f4a7c15L);
    if (2 * number < GENERATOR.length) {
      u = fraction(mirrored * GENERATOR[2 * number] + (int) shift);
      v = fraction(mirrored * GENERATOR[2 * number + 1] + (int) (shift >>> 32));
    } else {
      long random = mix(shift + mirrored);
      u = fraction((int) random);
      v = fraction((int) (random >>> 32));
    }
    return this;
  }

  private static double fraction(int bits) {
    return bits * 0x1p-32 + (0.5 + 0x1p-33);
  }
}
