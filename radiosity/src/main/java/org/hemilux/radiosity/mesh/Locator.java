package org.hemilux.radiosity.mesh;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.world.SurfaceInteraction;

/** Finds the element under a point that is being shaded. Each thread needs its own. */
public final class Locator {
  /**
   * A point is drawn back along its ray by this fraction of a pixel. At the very foot of a wall,
   * rounding could otherwise put it on the far side.
   */
  private static final double RETREAT = 0.02;

  private final LeafCursor cursor;
  private final SideFrame frame;
  private final MutableVec3 where = new MutableVec3();

  public Locator(Surfaces surfaces, Subdivision subdivision) {
    cursor = new LeafCursor(subdivision);
    frame = new SideFrame(surfaces.primitives());
  }

  /** Locates a point; the result is valid until the next call. */
  public Location locate(SurfaceInteraction point) {
    where
        .set(point.position)
        .addScaled(point.toEye, Math.max(RETREAT * point.width, 8 * point.epsilon));
    frame.load(point.primitive);
    double b1 = frame.b1(where);
    double b2 = frame.b2(where);
    if (b1 < 0 || b2 < 0 || b1 + b2 > 1) {
      b1 = Math.clamp(b1, 0, 1);
      b2 = Math.clamp(b2, 0, 1 - b1);
    }
    return cursor.locate(Sides.of(point.primitive, point.front), b1, b2);
  }
}
