package org.hemilux.radiosity.display;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.PointGatherer;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Finds the irradiance that a picture shows at a point. Each thread needs its own. */
public final class Shader {
  /**
   * A solution, and how its pictures get their light.
   *
   * @param radiosity what each pixel gathers from, or null to interpolate
   */
  public record Source(
      SolveContext context, SurfaceLight light, @Nullable ClusterRadiosity radiosity) {}

  /** The irradiance from the smooth sky and from surfaces, after {@link #findDiffuse}. */
  final MutableRgb sky = new MutableRgb(), bounced = new MutableRgb();

  final SurfaceLight.Lookup lookup;

  private final @Nullable PointGatherer gatherer;
  private final boolean separatesLights;
  private final int lightSamples;
  private final int lines;
  private final MutableRgb scratch = new MutableRgb();

  /** Spreads the rays of a pixel over so many samples. */
  public Shader(Source source, int samples) {
    Settings.Limits quality = source.context.settings().quality();
    lookup = source.light.newLookup(source.context);
    gatherer =
        source.radiosity == null ? null : new PointGatherer(source.context, source.radiosity);
    separatesLights = source.light.separatesLights();
    lightSamples = Math.ceilDiv(quality.lightSamples, samples);
    lines = Math.ceilDiv(quality.pixelLines, samples);
  }

  /** Gives all the irradiance at a point. */
  public MutableRgb irradiance(SurfaceInteraction point, SobolSampler sampler, MutableRgb out) {
    lookup.locate(point);
    findDiffuse(point, sampler);
    return lookup.punctual(out).add(extended(sampler)).add(sky).add(bounced);
  }

  /** Returns the light of the extended lights at the located point; valid until the next call. */
  MutableRgb extended(SobolSampler sampler) {
    return lookup.extended(lightSamples, sampler, scratch);
  }

  void findDiffuse(SurfaceInteraction point, SobolSampler sampler) {
    if (gatherer == null) {
      lookup.diffuse(sampler, sky, bounced);
    } else {
      gatherer.gather(point, lines, sampler);
      sky.set(gatherer.sky).scale(separatesLights ? 1 : 0);
      bounced.set(gatherer.bounced);
    }
  }
}
