package org.hemilux.core.texture;

import org.hemilux.core.geometry.MutableVec3;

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
}
