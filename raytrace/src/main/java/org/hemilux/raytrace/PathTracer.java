package org.hemilux.raytrace;

import java.time.Duration;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.parallel.Workers;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.shot.Film;
import org.hemilux.core.shot.Stopwatch;
import org.hemilux.core.shot.Tally;
import org.hemilux.raytrace.path.Layers;
import org.hemilux.raytrace.path.PathMeter;
import org.hemilux.raytrace.path.PathRenderer;
import org.hemilux.raytrace.path.Scenery;

/**
 * Path tracing: an unbiased solution of the whole rendering equation, and so the reference for the
 * other methods. Nearby pixels share their indirect light, so their errors are not independent.
 *
 * <p>A rendering has the layers {@code albedo}, {@code normal}, {@code depth}, {@code direct} and
 * {@code indirect}, and the statistic {@code samples}: how many each pixel really had. With two or
 * more, the layer {@code variance} and the statistic {@code noise.relMse} estimate its own noise,
 * before any denoising.
 */
public final class PathTracer implements Method, Photometer {
  /** About a second's work. Checkpoints hold whole passes, so this is part of their format. */
  private static final int PATHS_PER_PASS = 1 << 19;

  private final int bounces;
  private final double clamp;
  private final double seconds;
  private final boolean denoise;

  private PathTracer(Builder builder) {
    bounces = builder.bounces;
    clamp = builder.clamp;
    seconds = builder.seconds;
    denoise = builder.denoise;
  }

  /** Starts from unbiased paths of any length, with no time budget. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Rendering render(Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    Scenery scenery = Scenery.of(scene, settings, bounces, clamp);
    stopwatch.built();
    int samplesPerPass =
        Math.clamp(PATHS_PER_PASS / (settings.width() * settings.height()), 2, 256);
    var film =
        new Film(settings, PathRenderer.channels(denoise), PathRenderer.TILE_SIZE, samplesPerPass);
    Tally rays =
        film.expose(
            "path tracing",
            () -> new PathRenderer(scenery, denoise),
            () -> (stopwatch.buildSeconds() + stopwatch.renderSeconds()) / seconds);
    var layers = new Layers(film, settings);
    Rendering rendering = layers.develop();
    if (denoise) {
      rendering = rendering.withImage(layers.denoised(settings.threads()));
    }
    return rays.report(rendering, stopwatch);
  }

  /**
   * Follows paths from each probe until its standard error is 0.3 %, or a million have been
   * followed. The samples of the settings play no part.
   */
  @Override
  public List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings settings) {
    Scenery scenery = Scenery.of(scene, settings, bounces, clamp);
    double secondsEach = seconds * Math.min(1, (double) settings.threads() / probes.size());
    var readings = new Rgb[probes.size()];
    new Workers<>(settings.threads(), () -> new PathMeter(scenery))
        .run(
            probes.size(),
            (meter, i) -> {
              settings.monitor().progress("measuring", (double) i / probes.size(), "");
              readings[i] = meter.read(probes.get(i), i, secondsEach);
            });
    settings.monitor().progress("measuring", 1, "");
    return List.of(readings);
  }

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  public static final class Builder {
    private int bounces = Integer.MAX_VALUE;
    private double clamp = Double.POSITIVE_INFINITY;
    private double seconds = Double.POSITIVE_INFINITY;
    private boolean denoise;

    private Builder() {}

    /**
     * How often light may bounce before it lights what the eye sees; without limit by default. 0
     * gives direct light alone. Mirrors and glass that the eye looks into do not count.
     */
    public Builder bounces(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("bounces must be at least 0, not " + count);
      }
      bounces = count;
      return this;
    }

    /**
     * The most radiance that indirect light may add to one sample. It trades fireflies for a darker
     * picture, and is off by default.
     */
    public Builder clamp(double radiance) {
      if (!(radiance > 0)) {
        throw new IllegalArgumentException("clamp must be above 0, not " + radiance);
      }
      clamp = radiance;
      return this;
    }

    /**
     * Stops after the pass in which this much time has gone by, unless the samples of the settings
     * are reached sooner. The first pass is always made: about half a million paths, and at least
     * two for each pixel. The picture is the one that so many samples give without a budget.
     */
    public Builder time(Duration budget) {
      if (!budget.isPositive()) {
        throw new IllegalArgumentException("the time must be above 0");
      }
      seconds = budget.toSeconds() + budget.toNanosPart() / 1e9;
      return this;
    }

    /**
     * Whether an edge-aware filter removes noise from the picture, but not its layers; off by
     * default.
     */
    public Builder denoise(boolean on) {
      denoise = on;
      return this;
    }

    /** Returns a tracer that later changes to this builder leave alone. */
    public PathTracer build() {
      return new PathTracer(this);
    }
  }
}
