package org.hemilux.core.world;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;

/**
 * Follows a ray through faces that lie in one another. Where the first is cut away, the next shows,
 * as a wall does through a decal; but a surface that is stored twice counts once. Each thread needs
 * its own.
 */
public final class CoincidentFaces {
  private final World world;
  private final Primitives primitives;
  private final MutableVec3 first = new MutableVec3();
  private final MutableVec3 second = new MutableVec3();

  public CoincidentFaces(World world) {
    this.world = world;
    primitives = world.primitives();
  }

  /** Notes the primitive that a ray now ends on, and tells whether it is a new surface. */
  public boolean meet(long primitive, Ray ray) {
    boolean coincides = ray.tMax <= ray.tMin && ray.hasPassedLayer();
    boolean repeats = coincides && isSameSurface(primitive, ray.layer);
    ray.layersPassed = coincides ? ray.layersPassed + 1 : 0;
    WorldObject object = world.objectOf(primitive);
    boolean isSheet = object.material.transmits() && !object.material.refracts();
    ray.layer = repeats || !object.solid || isSheet ? primitive : Ray.NO_LAYER;
    ray.layerDistance = ray.tMax;
    return !repeats;
  }

  /** A decal may have its wall's material, if both are painted from one texture atlas. */
  private boolean isSameSurface(long a, long b) {
    WorldObject one = world.objectOf(a);
    WorldObject other = world.objectOf(b);
    if (!one.material.equals(other.material)) {
      return false;
    }
    return (one.uniform && other.uniform)
        || !primitives.isTriangle(a)
        || !primitives.isTriangle(b)
        || primitives.areaNormal(a, first).dot(primitives.areaNormal(b, second)) < 0
        || haveCommonCorner(a, b);
  }

  /** True for a copy of a triangle, and for its neighbour when the ray runs through their edge. */
  private boolean haveCommonCorner(long a, long b) {
    for (int pair = 0; pair < 9; pair++) {
      primitives.corner(a, pair / 3, first).subtract(primitives.corner(b, pair % 3, second));
      if (first.magnitude() == 0) {
        return true;
      }
    }
    return false;
  }
}
