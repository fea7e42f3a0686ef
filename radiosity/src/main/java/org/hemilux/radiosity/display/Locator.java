package org.hemilux.radiosity.display;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.SideFrame;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Trail;

/** Finds the element under a point that is being shaded. Each thread needs its own. */
final class Locator {
  /**
   * A point is drawn back towards the eye by this share of a pixel. At the very foot of a wall,
   * rounding could otherwise put it on the far side.
   */
  private static final double RETREAT = 0.02;

  private final Subdivision subdivision;
  private final Trail trail;
  private final SideFrame frame;
  private final Location location = new Location();
  private final MutableVec3 where = new MutableVec3();

  Locator(Surfaces surfaces, Subdivision subdivision) {
    this.subdivision = subdivision;
    trail = new Trail(subdivision);
    frame = new SideFrame(surfaces.primitives());
  }

  /** Locates a point that lies on a side; the result is valid until the next call. */
  Location locate(int side, SurfaceInteraction point) {
    return locate(side, point, 0);
  }

  /** As above, drawing the point back by at least a length. */
  Location locate(int side, SurfaceInteraction point, double least) {
    double back = Math.max(least, retreat(point.width, point.epsilon));
    where.set(point.position).addScaled(point.toEye, back);
    return locate(side);
  }

  /**
   * As above, for the point at a depth behind a place of a picture in perspective, given a point
   * near it.
   */
  Location locate(
      int side, Projection view, double x, double y, double depth, SurfaceInteraction near) {
    double nearer = depth - retreat(depth * near.spread, near.epsilon);
    view.direction(x, y, where).scale(nearer).addScaled(view.eye(), 1);
    return locate(side);
  }

  private static double retreat(double pixelWidth, double epsilon) {
    return Math.max(RETREAT * pixelWidth, 8 * epsilon);
  }

  private Location locate(int side) {
    frame.load(Sides.triangle(side));
    double b1 = frame.b1(where);
    double b2 = frame.b2(where);
    if (b1 < 0 || b2 < 0 || b1 + b2 > 1) {
      b1 = Math.clamp(b1, 0, 1);
      b2 = Math.clamp(b2, 0, 1 - b1);
    }
    return trail.locate(side, b1, b2);
  }

  /** Returns the element of a side that a ray meets, or −1 if it passes that side by. */
  int elementAlong(int side, Ray ray) {
    ray.pointAt(frame.load(Sides.triangle(side)).distanceAlong(ray), where);
    double b1 = frame.b1(where);
    double b2 = frame.b2(where);
    return b1 >= 0 && b2 >= 0 && b1 + b2 <= 1
        ? subdivision.locate(side, b1, b2, location).element
        : -1;
  }
}
