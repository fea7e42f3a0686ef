package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceInteraction;

/** Carries values from one mesh to another that grew from the same coarsest mesh. */
public final class Overlay {
  private final Surfaces surfaces;
  private final ElementMesh from;
  private final Subdivision source;
  private final ElementMesh to;

  public Overlay(Surfaces surfaces, ElementMesh from, ElementMesh to) {
    this.surfaces = surfaces;
    this.from = from;
    this.to = to;
    source = from.freeze();
  }

  /**
   * Refines the second mesh to be at least as fine as the first, and returns colours for its nodes.
   *
   * @param shared how many nodes the two have in common
   */
  public float[] carry(float[] colours, int shared) {
    match();
    float[] carried = Arrays.copyOf(colours, 3 * to.nodes().count());
    record Scratch(Standpoints standpoints, Location location, MutableRgb colour) {}
    surfaces
        .loop()
        .forEach(
            to.nodes().count() - shared,
            () -> new Scratch(new Standpoints(surfaces), new Location(), new MutableRgb()),
            (scratch, i) -> {
              SurfaceInteraction point = scratch.standpoints.of(to, shared + i);
              source.locate(
                  Sides.of(point.primitive, point.front), point.b1, point.b2, scratch.location);
              Colours.set(
                  carried,
                  shared + i,
                  source.interpolate(colours, scratch.location, scratch.colour));
            });
    return carried;
  }

  /** Threads judge the leaves that there are, one splits them, and then the new ones are judged. */
  private void match() {
    for (int known = 0; known < to.size(); ) {
      int first = known;
      known = to.size();
      var tooLarge = new boolean[known - first];
      surfaces
          .loop()
          .forWork(tooLarge.length)
          .forEach(
              tooLarge.length, Judge::new, (judge, i) -> tooLarge[i] = judge.isTooLarge(first + i));
      for (int i = 0; i < tooLarge.length; i++) {
        if (tooLarge[i]) {
          to.bisect(first + i);
        }
      }
    }
  }

  /** One thread's way to compare a leaf of the second mesh with the first mesh at its centre. */
  private final class Judge {
    private final SideFrame frame = new SideFrame(surfaces.primitives());
    private final Location location = new Location();
    private final Facet leaf = new Facet();
    private final Facet other = new Facet();

    boolean isTooLarge(int element) {
      if (!to.isLeaf(element) || from.isLeaf(to.load(element, leaf).side) || !(leaf.area() > 0)) {
        return false;
      }
      frame.load(Sides.triangle(leaf.side));
      MutableVec3 centre = leaf.centre();
      source.locate(leaf.side, frame.b1(centre), frame.b2(centre), location);
      double area = from.load(location.element, other).area();
      return leaf.area() > 1.5 * area && leaf.longest() > 1.01 * other.longest() && area > 0;
    }
  }
}
