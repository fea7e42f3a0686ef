package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells which element a line of sight has met. Threads may share it. */
public final class Targets {
  /**
   * The answer for a point so near an edge that rounding may have put it beyond a wall. Leaving
   * such points out is what keeps a sealed room exactly black.
   */
  public static final int DOUBTFUL = -1;

  /** The margin of an undivided side that touches no seam. */
  private static final float SAFE = Float.NEGATIVE_INFINITY;

  private final Subdivision subdivision;

  /** For each leaf, the least weight of a corner that is beyond doubt. */
  private final float[] margins;

  private final @Nullable Shortcuts shortcuts;

  private Targets(Subdivision subdivision, float[] margins, @Nullable Shortcuts shortcuts) {
    this.subdivision = subdivision;
    this.margins = margins;
    this.shortcuts = shortcuts;
  }

  /** Names whole sides, and doubts nothing. */
  public static Targets sides(Surfaces surfaces) {
    Subdivision sides = Subdivision.undivided(surfaces.primitives().triangleCount());
    var margins = new float[sides.size()];
    Arrays.fill(margins, SAFE);
    return new Targets(sides, margins, null);
  }

  /** Names the leaves of a finished mesh, each exactly. */
  public static Targets exact(Surfaces surfaces, Subdivision subdivision) {
    return new Targets(subdivision, margins(surfaces, subdivision), null);
  }

  /** Names the leaves of a subdivision that grew from the coarsest mesh, by {@link Shortcuts}. */
  public static Targets quick(
      Surfaces surfaces,
      ElementMesh coarse,
      double patchSize,
      Subdivision subdivision,
      Shortcuts.Contrast contrast) {
    float[] margins = margins(surfaces, subdivision);
    for (int side = 0; side < 2 * surfaces.primitives().triangleCount(); side++) {
      if (subdivision.children()[side] == Subdivision.LEAF
          && margins[side] < 1
          && coarse.isInland(side)) {
        margins[side] = SAFE;
      }
    }
    return new Targets(
        subdivision, margins, new Shortcuts(surfaces, coarse, patchSize, subdivision, contrast));
  }

  private static float[] margins(Surfaces surfaces, Subdivision subdivision) {
    var margins = new float[subdivision.size()];
    Arrays.fill(margins, 1);
    surfaces.forEachLeaf(
        subdivision,
        () ->
            leaf -> {
              double height = 2 * leaf.area() / leaf.longest();
              margins[leaf.element] = (float) (surfaces.scale().tolerance(leaf.centre()) / height);
            });
    return margins;
  }

  /** Tells whether a side is itself the answer, wherever it is met. */
  public boolean isWhole(int side) {
    return margins[side] == SAFE;
  }

  /** Returns the leaf at a point of a side, or DOUBTFUL. */
  public int find(int side, double b1, double b2, Location scratch) {
    int near = shortcuts == null ? Shortcuts.NONE : shortcuts.leafNear(side, b1, b2);
    if (near != Shortcuts.NONE) {
      return near;
    }
    Location at = subdivision.locate(side, b1, b2, scratch);
    float margin = margins[at.element];
    return at.w0 > margin && at.w1 > margin && at.w2 > margin ? at.element : DOUBTFUL;
  }
}
