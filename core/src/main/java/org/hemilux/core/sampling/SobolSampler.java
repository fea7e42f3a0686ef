package org.hemilux.core.sampling;

/**
 * Points in the unit square that depend only on the seed, the pixel and the sample. Each draw uses
 * the first two Sobol dimensions, shuffled and Owen-scrambled afresh, so over a pixel's samples
 * every draw is stratified. See Burley, "Practical Hash-based Owen Scrambling", JCGT 2020.
 */
public final class SobolSampler extends Sampler {
  /** The second Sobol dimension, bits reversed, for each byte of a bit-reversed index. */
  private static final int[] SOBOL = sobolTable();

  private final long seed;
  private long stream;
  private long scramble;
  private int sample;

  public SobolSampler(long seed) {
    this.seed = mix(seed + 0x9e3779b97f4a7c15L);
  }

  @Override
  public void start(long pixel, int sample) {
    stream = mix(seed ^ pixel);
    this.sample = sample;
  }

  @Override
  public void next() {
    nextSet();
    point(sample);
  }

  /** Starts the sample's next set of points, for {@link #member}. */
  public void nextSet() {
    stream += 0x9e3779b97f4a7c15L;
    scramble = mix(stream);
  }

  /** Draws one of {@code size} points that are stratified among themselves too. */
  public void member(int index, int size) {
    point(sample * size + index);
  }

  private void point(int index) {
    int shuffled = permute(Integer.reverse(index), (int) scramble); // stays reversed
    int second =
        SOBOL[shuffled & 255]
            ^ SOBOL[256 + (shuffled >>> 8 & 255)]
            ^ SOBOL[512 + (shuffled >>> 16 & 255)]
            ^ SOBOL[768 + (shuffled >>> 24)];
    u = fraction(permute(Integer.reverse(shuffled), (int) (scramble >>> 32)));
    v = fraction(permute(second, (int) ((scramble * 0xd1342543de82ef95L) >>> 32)));
  }

  private static double fraction(int reversed) {
    return (Integer.toUnsignedLong(Integer.reverse(reversed)) + 0.5) * 0x1p-32;
  }

  /** Each bit changes only by the bits below it, which on reversed bits is an Owen scramble. */
  private static int permute(int x, int key) {
    x ^= x * 0x3d20adea;
    x += key;
    x *= key >>> 16 | 1;
    x ^= x * 0x05526c56;
    return x ^ x * 0x53a22864;
  }

  private static int[] sobolTable() {
    var table = new int[4 * 256];
    for (int entry = 0; entry < table.length; entry++) {
      int index = Integer.reverse((entry & 255) << (8 * (entry >> 8)));
      for (int direction = 1; index != 0; index >>>= 1, direction ^= direction << 1) {
        table[entry] ^= (index & 1) * direction;
      }
    }
    return table;
  }
}
