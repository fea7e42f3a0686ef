package org.hemilux.core.sampling;

/**
 * The numbers that steer a path: one point of a randomly shifted rank-1 lattice, x = φ(i)·z + shift
 * mod 1, where φ mirrors the bits of the sample's number. Unlike a {@link Sampler}'s, its draws are
 * stratified against one another too, best at a power of two. See Hickernell et al., "Extensible
 * Lattice Sequences for Quasi-Monte Carlo Quadrature", SIAM J. Sci. Comput. 2000.
 *
 * <p>Each draw may be made once in a sample: a second time, it gives the same numbers.
 */
public final class Lattice {
  private static final int PIXEL = 0;
  private static final int ROULETTE = 1;
  private static final int FIRST_LAMP = 2;
  private static final int FIRST_BOUNCE = 3;

  // z, as a pair for each draw. A search, draw by draw, minimised the discrepancy of 16 to 65,536
  // points: on the sphere for bounces, on the square for the rest, and weighing early draws most.
  private static final int[] GENERATOR = {
    0x59e433c5, 0x36e070a1, 0x00000001, 0x00000001,
    0x95642d03, 0x8a31f911, 0xb3c942bd, 0x938bbd91,
    0x32ef5135, 0x36162729, 0xb6246f57, 0x771ef38d,
    0xd55e729b, 0x5cb525e7, 0x1f684887, 0xfbe7654b,
    0x48908497, 0xfb4ac913, 0x72d35753, 0xc1843be7,
    0xa0e4b331, 0xa34771a3, 0xf0de40db, 0x2cee59a3,
    0x1f2fb489, 0x1d9a34eb, 0xe723c46b, 0x967db5b7
  };

  /** The latest draw; each coordinate lies in (0, 1). */
  public double u;

  public double v;

  /** Gives the numbers that only some paths need, for the same sample. */
  public final Sampler extras;

  private final long seed;
  private long stream;
  private int mirrored;

  public Lattice(long seed) {
    this.seed = Sampler.mix(~seed);
    extras = new Sampler(seed);
  }

  /** Starts a sample of a pixel, or of anything else that has a number. */
  public void start(long pixel, int sample) {
    stream = Sampler.mix(seed ^ pixel);
    mirrored = Integer.reverse(sample);
    extras.start(pixel, sample);
  }

  /** Draws the place within the pixel. */
  public void pixel() {
    draw(PIXEL);
  }

  /** Returns the number that decides how far the path gets. */
  public double roulette() {
    draw(ROULETTE);
    return u;
  }

  /** Draws the light sample of a vertex; the first is vertex 0. */
  public void lamp(int vertex) {
    if (vertex > 0) {
      draw(FIRST_LAMP + 2 * vertex);
    } else {
      extras.next(); // direct light is smooth, and on that scrambled points converge faster
      u = extras.u;
      v = extras.v;
    }
  }

  /** Draws the way on from a vertex. */
  public void bounce(int vertex) {
    draw(FIRST_BOUNCE + 2 * vertex);
  }

  private void draw(int number) {
    long shift = Sampler.mix(stream + number * 0x9e3779b97f4a7c15L);
    if (2 * number < GENERATOR.length) {
      u = fraction(mirrored * GENERATOR[2 * number] + (int) shift);
      v = fraction(mirrored * GENERATOR[2 * number + 1] + (int) (shift >>> 32));
    } else {
      long random = Sampler.mix(shift + mirrored);
      u = fraction((int) random);
      v = fraction((int) (random >>> 32));
    }
  }

  private static double fraction(int bits) {
    return bits * 0x1p-32 + (0.5 + 0x1p-33);
  }
}
