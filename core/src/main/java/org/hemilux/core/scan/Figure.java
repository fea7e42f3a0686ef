package org.hemilux.core.scan;

import java.util.function.IntConsumer;
import org.hemilux.core.world.World;

/** What is drawn for a triangle of a world: itself, or other triangles that stand for it. */
public interface Figure {
  /** Loads each part that may cover a sample, and hands the triangle's number on for each. */
  void draw(int triangle, ScanConverter scan, IntConsumer loaded);

  /**
   * Returns the figure that is the triangle itself, unless that shows the back of a one-sided face.
   */
  static Figure filled(World world) {
    return (triangle, scan, loaded) -> {
      if (scan.load(world.primitives(), triangle)
          && (scan.front() || !world.objectOf(triangle).material.oneSided)) {
        loaded.accept(triangle);
      }
    };
  }
}
