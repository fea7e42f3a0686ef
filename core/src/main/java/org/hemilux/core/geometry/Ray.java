package org.hemilux.core.geometry;

/** The points origin + t·direction for t between tMin and tMax, both excluded. */
public final class Ray {
  /** The {@link #layer} of a ray that has passed nothing, or a face that hides its whole plane. */
  public static final int NO_LAYER = -1;

  /** Rounding can order three coincident faces in a cycle, which this limit ends. */
  private static final int MAX_LAYERS = 32;

  public final MutableVec3 origin = new MutableVec3();

  /** Of unit length, except in the coordinates of an instance. */
  public final MutableVec3 direction = new MutableVec3();

  public double tMin;

  /** A closest-hit query shortens this to the distance of the hit. */
  public double tMax = Double.POSITIVE_INFINITY;

  /** The ray stands for a cone that is width + t·spread wide, over which textures are averaged. */
  public double width;

  public double spread;

  /** The distances at which a camera's clipping planes cut the ray. It sees only between them. */
  public double nearClip, farClip = Double.POSITIVE_INFINITY;

  /**
   * The last primitive met, if faces that coincide with it can show through it, as a wall does
   * through a decal. A resumed ray still meets those, though they lie before tMin.
   */
  public long layer = NO_LAYER;

  public double layerDistance;

  /** How many coincident faces came before that one. */
  public int layersPassed;

  /** Makes the ray endless again. */
  public Ray unbounded() {
    tMin = 0;
    tMax = Double.POSITIVE_INFINITY;
    nearClip = 0;
    farClip = Double.POSITIVE_INFINITY;
    layer = NO_LAYER;
    return this;
  }

  /** Tells whether the ray was resumed beyond its {@link #layer}. */
  public boolean hasPassedLayer() {
    return layer != NO_LAYER && layerDistance < tMin && layersPassed < MAX_LAYERS;
  }

  public MutableVec3 pointAt(double t, MutableVec3 out) {
    return out.set(origin).addScaled(direction, t);
  }

  /** Tells whether the ray ends outside its clipping planes. */
  public boolean endsClipped() {
    return tMax < nearClip || tMax > farClip;
  }
}
