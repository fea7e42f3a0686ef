package org.hemilux.core.raster.shadow;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.SurfaceInteraction;

/** One thread's part of a shadow technique. */
interface ShadowPass {
  /** Attenuates the receivers that lie in the shadows of the source with this index. */
  void cast(int source, Receivers receivers);

  /** May move the position at which a surface point, which the eye ray ends on, is tested. */
  default void move(SurfaceInteraction point, Ray eyeRay, MutableVec3 position) {}
}
