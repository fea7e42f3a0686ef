package org.hemilux.core.film;

import java.util.Optional;

/** One thread's part of a method. */
public interface TileRenderer {
  /**
   * Adds the tile's samples to the sums: the film's channels for each pixel of the tile, row by
   * row.
   */
  void render(Tile tile, double[] sums);

  /** Returns the rays of all its tiles so far. */
  RayStats rayStats();

  /** Returns where {@link #render} puts light for other pixels, on a film that takes splats. */
  default Optional<Splats> splats() {
    return Optional.empty();
  }
}
