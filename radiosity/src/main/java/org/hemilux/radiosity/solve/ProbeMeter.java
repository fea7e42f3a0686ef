package org.hemilux.radiosity.solve;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.radiosity.formfactor.Hemisphere;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/**
 * Measures irradiance anywhere in a solved scene: direct light and a gather at the point itself.
 */
public final class ProbeMeter {
  private static final int LIGHT_SAMPLES = 4096;
  private static final int HIGHLIGHT_SAMPLES = 1024;
  private static final int RESOLUTION = 64;

  /** A gather that is noisier than this share of the reading is repeated with more pixels. */
  private static final double NOISE = 0.002;

  private static final int MOST_REPEATS = 4;

  private final Surfaces surfaces;
  private final Lighting lighting;
  private final Reflectors reflectors;
  private final Targets targets;
  private final float[] radiosity;
  private final boolean bounced;

  public ProbeMeter(Surfaces surfaces, Lighting lighting, LightMap map) {
    this.surfaces = surfaces;
    this.lighting = lighting;
    bounced = map.earlier().length > 0;
    reflectors = new Reflectors(surfaces, map.subdivision(), map.direct());
    targets = Targets.exact(surfaces, map.subdivision());
    radiosity = reflectors.radiosity(bounced ? map.earlier() : map.indirect());
  }

  public List<Rgb> irradiance(List<Probe> probes, RenderSettings settings) {
    return ProbeReadings.measure(probes, settings, () -> new Reader(settings.seed()));
  }

  private final class Reader implements ProbeReadings.Meter {
    private final Tracer tracer = surfaces.newTracer();
    private final IrradianceEstimator illumination = surfaces.newIrradianceEstimator();
    private final SplitLightSampler direct = new SplitLightSampler(lighting, LIGHT_SAMPLES);
    private final Highlights highlights = new Highlights(surfaces, reflectors, HIGHLIGHT_SAMPLES);
    private final Gatherer gatherer =
        new Gatherer(new Hemisphere(surfaces, targets, true), radiosity);
    private final SurfaceInteraction point = new SurfaceInteraction();
    private final SobolSampler sampler;

    Reader(long seed) {
      sampler = new SobolSampler(seed);
    }

    @Override
    public Rgb read(Probe probe, int number) {
      tracer.place(probe.position(), probe.normal(), point);
      sampler.start(0, 0);
      MutableRgb sum = illumination.measure(direct, point, sampler, new MutableRgb());
      if (bounced) {
        sum.add(highlights.irradiance(point, sampler, new MutableRgb()));
        addGathered(sum);
      }
      return sum.toRgb();
    }

    private void addGathered(MutableRgb sum) {
      double light = gatherer.gather(point, RESOLUTION, sampler).max() + sum.max();
      double excess = gatherer.noise / (NOISE * light);
      if (!(excess > 1)) {
        sum.add(gatherer.irradiance);
        return;
      }
      int resolution = RESOLUTION * Gatherer.refinement(excess);
      double left = excess / Math.pow((double) resolution / RESOLUTION, 1.5);
      int repeats = Math.clamp((long) Math.ceil(left * left), 1, MOST_REPEATS);
      for (int i = 0; i < repeats; i++) {
        sampler.start(1, i);
        sum.addScaled(gatherer.gather(point, resolution, sampler), 1.0 / repeats);
      }
    }
  }
}
