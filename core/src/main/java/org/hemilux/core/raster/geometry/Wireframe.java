package org.hemilux.core.raster.geometry;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.world.World;

/** Draws each edge as a line with one pixel in every column or, if it is steep, in every row. */
public final class Wireframe extends Strokes {
  /** A line that passes the eye is cut at this fraction of the depth of its other end. */
  private static final double NEAR = 1e-9;

  private final MutableVec3 near = new MutableVec3();
  private final MutableVec3 p = new MutableVec3();
  private final MutableVec3 q = new MutableVec3();

  public Wireframe(World world, Projection projection) {
    super(world, projection);
  }

  @Override
  boolean mark(MutableVec3 from, MutableVec3 to) {
    double fromDepth = depth(from);
    double toDepth = depth(to);
    if (fromDepth > toDepth) {
      return mark(to, from); // so that both triangles of an edge draw the very same line
    }
    if (toDepth <= 0) {
      return false;
    }
    near.set(from);
    if (fromDepth < NEAR * toDepth) {
      near.subtract(to).scale((1 - NEAR) * toDepth / (toDepth - fromDepth)).add(to);
    }
    boolean steep = isSteep(near, to);
    double right = steep ? 0.5 : 0;
    double up = steep ? 0 : 0.5;
    place(0, near, -right, -up);
    place(1, to, -right, -up);
    place(2, to, right, up);
    place(3, near, right, up);
    return true;
  }

  private boolean isSteep(MutableVec3 from, MutableVec3 to) {
    projection.project(p.set(from)).scale(1 / projection.w(p.z));
    projection.project(q.set(to)).scale(1 / projection.w(q.z));
    return Math.abs(q.y - p.y) > Math.abs(q.x - p.x);
  }
}
