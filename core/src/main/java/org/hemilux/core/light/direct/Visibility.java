package org.hemilux.core.light.direct;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.world.SurfaceInteraction;

/** The visibility term: the transmittance between a point and a light sample. */
public interface Visibility {
  /** Nothing casts a shadow. */
  Visibility FULL = (_, _, out) -> out.set(1);

  /** Gives S, from 0 to 1 in each channel. */
  void of(SurfaceInteraction point, LightSample sample, MutableRgb out);
}
