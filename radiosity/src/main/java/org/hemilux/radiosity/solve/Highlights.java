package org.hemilux.radiosity.solve;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Surfaces;
import org.jspecify.annotations.Nullable;

/** Measures the light from the brightest {@link Reflectors}. Each thread needs its own. */
final class Highlights {
  private final @Nullable SplitLightSampler light;
  private final IrradianceEstimator illumination;

  Highlights(Surfaces surfaces, Reflectors reflectors, int samples) {
    light =
        reflectors.highlights == null
            ? null
            : new SplitLightSampler(reflectors.highlights, samples);
    illumination = surfaces.newIrradianceEstimator();
  }

  MutableRgb irradiance(SurfaceInteraction point, SobolSampler sampler, MutableRgb out) {
    return light == null ? out.set(0) : illumination.measure(light, point, sampler, out);
  }
}
