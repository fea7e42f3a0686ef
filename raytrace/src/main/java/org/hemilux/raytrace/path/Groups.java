package org.hemilux.raytrace.path;

import org.hemilux.core.sampling.Sampler;

/**
 * Deals the pixels of a tile into groups that share their light. The pixels of a group have much
 * the same noise, so they are scattered: side by side they would show as blotches.
 */
final class Groups {
  static final int SIZE = 16;

  private final Sampler sampler;
  private final int[] pixels = new int[PathRenderer.TILE_SIZE * PathRenderer.TILE_SIZE];

  Groups(long seed) {
    sampler = new Sampler(seed);
  }

  /** Shuffles so many pixels, the same way whenever the deal has the same number. */
  void deal(int count, long number) {
    sampler.start(~number, 0);
    for (int i = 0; i < count; i++) {
      sampler.next();
      int other = (int) (sampler.u * (i + 1));
      pixels[i] = pixels[other];
      pixels[other] = i;
    }
  }

  /** Returns the pixel at a place in the deal; each run of {@link #SIZE} places is a group. */
  int pixel(int place) {
    return pixels[place];
  }
}
