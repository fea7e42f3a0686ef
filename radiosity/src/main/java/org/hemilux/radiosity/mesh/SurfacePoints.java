package org.hemilux.radiosity.mesh;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;

/**
 * Makes the points from which light is measured. Each is valid until the next call, and each thread
 * needs its own.
 */
public final class SurfacePoints {
  // In tolerances: how far a point keeps from its surface, and from the edges of its element.
  private static final double LIFT = 1.5;
  private static final double INSET = 3;

  private final Scale scale;
  private final SurfaceReader reader;
  private final SideFrame frame;
  private final SurfaceInteraction point = new SurfaceInteraction();
  private final Nodes.Chooser chooser = new Nodes.Chooser();
  private final Facet home = new Facet();
  private final MutableVec3 where = new MutableVec3();
  private final Ray ray = new Ray();

  public SurfacePoints(Surfaces surfaces) {
    scale = surfaces.scale();
    reader = new SurfaceReader(surfaces.world());
    frame = new SideFrame(surfaces.primitives());
  }

  /** Returns a point of a side, without its material. */
  public SurfaceInteraction on(int side, MutableVec3 position) {
    frame.load(Sides.triangle(side));
    reader.readShape(
        Sides.triangle(side), frame.b1(position), frame.b2(position), Sides.isFront(side), point);
    point.epsilon = Math.max(point.epsilon, LIFT * scale.tolerance(point.position));
    return point;
  }

  /** As above, for the point of an element at which its last two corners have these weights. */
  public SurfaceInteraction on(Facet facet, double w1, double w2) {
    return on(facet.side, facet.at(w1, w2, where));
  }

  /** Returns the point of a node, just inside one of its elements: on its own side of any seam. */
  public SurfaceInteraction atNode(ElementMesh mesh, int node) {
    int corner = mesh.nodes().home(node, chooser);
    return atCorner(mesh.load(corner / 3, home), corner % 3);
  }

  /** Returns the point just inside a corner of an element. */
  public SurfaceInteraction atCorner(Facet facet, int corner) {
    double radius = facet.inscribe(where);
    MutableVec3 tip = facet.corners[corner];
    double inset = INSET * scale.tolerance(tip);
    if (inset < radius) {
      where.subtract(tip).scale(inset / radius).add(tip);
    }
    return on(facet.side, where);
  }

  /**
   * Returns the point where a ray meets a side, drawn back along the ray. At the very foot of a
   * wall, rounding could otherwise put it on the far side.
   */
  public SurfaceInteraction seenAlong(int side, MutableVec3 position, MutableVec3 direction) {
    return seenAlong(side, position, direction, Double.POSITIVE_INFINITY);
  }

  /** As above, for a ray that may be shorter than that. */
  public SurfaceInteraction seenAlong(
      int side, MutableVec3 position, MutableVec3 direction, double length) {
    frame.load(Sides.triangle(side));
    reader.readShape(
        Sides.triangle(side), frame.b1(position), frame.b2(position), Sides.isFront(side), point);
    point.toEye.set(direction).negate();
    point.position.addScaled(point.toEye, retreat(position, length));
    return point;
  }

  /** Returns how far such a point is drawn back. */
  public double retreat(MutableVec3 position, double length) {
    return Math.min(2 * INSET * scale.tolerance(position), length / 2);
  }

  /** Returns a point of a side with its material, whose textures are averaged over a width. */
  public SurfaceInteraction withMaterial(int side, MutableVec3 position, double width) {
    ray.origin.set(position);
    frame.load(Sides.triangle(side)).normal(side, ray.direction).negate();
    ray.tMax = 0;
    ray.width = width;
    reader.read(Sides.triangle(side), ray, point);
    return point;
  }
}
