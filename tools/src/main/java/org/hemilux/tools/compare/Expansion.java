package org.hemilux.tools.compare;

import java.util.Optional;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.World;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.session.HeapEstimate;

/** Finds whether the methods that expand instances can take part in a comparison. */
final class Expansion {
  private Expansion() {}

  /** Returns a sentence that says why they cannot, if so. */
  static Optional<String> obstacle(Scene scene) {
    return obstacle(scene, Runtime.getRuntime().maxMemory());
  }

  static Optional<String> obstacle(Scene scene, long heap) {
    World world = World.of(scene);
    if (!world.hasInstances()) {
      return Optional.empty();
    }
    String start =
        "The scene's instances expand to "
            + Numbers.count(world.expandedTriangleCount())
            + " triangles, ";
    if (world.expandedTriangleCount() > World.MOST_TRIANGLES) {
      return Optional.of(
          start
              + "and raster and radiosity take at most "
              + Numbers.count(World.MOST_TRIANGLES)
              + ".");
    }
    return HeapEstimate.of(scene).withExpandedInstances().fits(heap)
        ? Optional.empty()
        : Optional.of(start + "which may not fit in the heap of " + (heap >> 20) + " MB.");
  }
}
