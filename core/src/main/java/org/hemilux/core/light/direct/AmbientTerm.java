package org.hemilux.core.light.direct;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.material.LocalReflection;
import org.hemilux.core.world.SurfaceInteraction;

/** Stands for the light that does not come straight from a light. */
public interface AmbientTerm {
  /** Adds the radiance that a point reflects of that light. */
  void add(SurfaceInteraction point, MutableRgb radiance);

  /** Returns the classic term, ka·Ia. */
  static AmbientTerm constant(Rgb ia) {
    return (point, radiance) -> LocalReflection.addAmbient(point, ia, radiance);
  }
}
