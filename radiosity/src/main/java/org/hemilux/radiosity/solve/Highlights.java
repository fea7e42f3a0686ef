package org.hemilux.radiosity.solve;

import org.hemilux.core.light.DirectLight;
import org.hemilux.core.light.Illumination;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.radiosity.mesh.Surfaces;
import org.jspecify.annotations.Nullable;

/** Measures the light from the brightest {@link Reflectors}. Each thread needs its own. */
final class Highlights {
  private final @Nullable DirectLight light;
  private final Illumination illumination;

  Highlights(Surfaces surfaces, Reflectors reflectors, int samples) {
    light = reflectors.highlights == null ? null : new DirectLight(reflectors.highlights, samples);
    illumination = surfaces.newIllumination();
  }

  MutableRgb irradiance(SurfacePoint point, Sampler sampler, MutableRgb out) {
    return light == null ? out.set(0) : illumination.measure(light, point, sampler, out);
  }
}
