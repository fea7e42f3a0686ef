package org.hemilux.core.raster.geometry;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.world.World;

/** Draws each corner as a square. */
public final class CornerPoints extends Strokes {
  private final double half;

  /** Draws squares with sides of so many pixels. */
  public CornerPoints(World world, Projection projection, double size) {
    super(world, projection);
    half = size / 2;
  }

  @Override
  boolean mark(MutableVec3 from, MutableVec3 to) {
    place(0, from, -half, -half);
    place(1, from, half, -half);
    place(2, from, half, half);
    place(3, from, -half, half);
    return true;
  }
}
