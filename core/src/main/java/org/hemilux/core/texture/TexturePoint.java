package org.hemilux.core.texture;

import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/** Where a texture is looked up, and how much of it one pixel covers there. */
public final class TexturePoint {
  public double u;
  public double v;

  // The two axes of the pixel's footprint in (u, v). Zeros ask for the value at the point itself.
  public double dudx;
  public double dvdx;
  public double dudy;
  public double dvdy;

  /** The point in its object's coordinates, for solid textures. */
  public final MutableVec3 position = new MutableVec3();

  /** The same point in the mesh's next set of texture coordinates, if it has one. */
  public @Nullable TexturePoint next;

  /** Returns the same point in a further set, or this one if the mesh lacks that. */
  public TexturePoint inSet(int set) {
    TexturePoint point = this;
    for (int i = 0; i < set && point != null; i++) {
      point = point.next;
    }
    return point == null ? this : point;
  }
}
