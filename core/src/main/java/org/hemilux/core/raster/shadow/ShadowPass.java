package org.hemilux.core.raster.shadow;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;

/** One thread's share of a shadow technique. */
interface ShadowPass {
  /** Dims the receivers that lie in the shadows of the stage's source with this index. */
  void cast(int source, Receivers receivers);

  /** May move the position at which a surface point, which the eye ray ends on, is tested. */
  default void move(SurfaceInteraction point, Ray eyeRay, MutableVec3 position) {}
}
