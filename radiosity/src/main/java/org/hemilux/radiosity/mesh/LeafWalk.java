package org.hemilux.radiosity.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;

/** Works out the shapes of the leaves of a {@link Subdivision}. Each thread needs its own. */
public final class LeafWalk {
  private final Primitives primitives;
  private final Subdivision subdivision;
  private final List<Facet> waiting = new ArrayList<>(List.of(new Facet()));
  private final MutableVec3 middle = new MutableVec3();

  public LeafWalk(Primitives primitives, Subdivision subdivision) {
    this.primitives = primitives;
    this.subdivision = subdivision;
  }

  /** Visits every leaf that has an area. The facet is reused. */
  public void forEach(Consumer<Facet> action) {
    for (int side = 0; side < 2 * primitives.triangleCount(); side++) {
      forEach(side, action);
    }
  }

  /** As above, for one side. */
  public void forEach(int side, Consumer<Facet> action) {
    waiting.getFirst().load(primitives, side);
    for (int top = 0; top >= 0; ) {
      Facet facet = waiting.get(top);
      if (subdivision.children()[facet.element] != Subdivision.LEAF) {
        if (++top == waiting.size()) {
          waiting.add(new Facet());
        }
        split(facet, waiting.get(top));
      } else {
        top--;
        if (facet.area() > 0) {
          action.accept(facet);
        }
      }
    }
  }

  /** Gives an element's first child, and turns the element into its second. */
  private void split(Facet facet, Facet first) {
    int edge = subdivision.edges()[facet.element];
    for (int k = 0; k < 3; k++) {
      first.corners[k].set(facet.corners[(edge + k) % 3]);
    }
    double t = subdivision.cuts()[facet.element];
    middle.set(first.corners[0]).scale(1 - t).addScaled(first.corners[1], t);
    facet.corners[0].set(middle);
    facet.corners[1].set(first.corners[1]);
    facet.corners[2].set(first.corners[2]);
    first.corners[1].set(middle);
    first.side = facet.side;
    first.element = subdivision.children()[facet.element];
    facet.element = first.element + 1;
  }
}
