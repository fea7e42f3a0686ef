package org.hemilux.core.light.direct;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.material.LocalReflection;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;

/** Stands for the light that does not come straight from a light. */
public interface AmbientTerm {
  /** Adds the radiance that a point reflects of that light. */
  void add(SurfaceInteraction point, SobolSampler sampler, MutableRgb radiance);

  /** Tells whether it also adds the diffuse term of the area lights and the infinite lights. */
  default boolean hasExtendedLights() {
    return false;
  }

  /** Tells whether it reflects by the glossy lobe, so that a rough metal needs no mirror ray. */
  default boolean tracesGloss() {
    return false;
  }

  /** Returns the classic term, ka·Ia. */
  static AmbientTerm constant(Rgb ia) {
    return (point, _, radiance) -> LocalReflection.addAmbient(point, ia, radiance);
  }
}
