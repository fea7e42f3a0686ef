package org.hemilux.raytrace;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.film.TimeBudget;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.path.PathContext;
import org.hemilux.raytrace.path.PathIntegrator;
import org.hemilux.raytrace.path.PathLayers;
import org.hemilux.raytrace.path.PathMeter;
import org.hemilux.raytrace.path.PathRenderer;
import org.hemilux.raytrace.path.RadianceEstimator;
import org.hemilux.raytrace.path.reuse.PathReuse;

/**
 * The path integrator, with next-event estimation and MIS: an unbiased solution of the whole
 * rendering equation, and so the reference for the other methods. By default nearby pixels reuse
 * their paths, so their errors are not independent.
 *
 * <p>A rendering has the layers {@code albedo}, {@code normal}, {@code depth}, {@code direct} and
 * {@code indirect}, and the statistic {@code samples}: how many each pixel really had. With two or
 * more, the layer {@code variance} and the statistic {@code noise.relMse} estimate its own noise,
 * before any denoising.
 */
public final class PathTracer implements Method, Photometer {
  /**
   * How the direct light of area lights and infinite lights is found. All converge to one picture.
   * Point and distant lights, which no ray can hit, always get light samples.
   */
  public enum Sampling {
    /** By next-event estimation alone. */
    LIGHT,
    /** By the rays that the BSDF draws, alone. */
    BSDF,
    /** By both, with multiple importance sampling and the power heuristic. */
    MIS
  }

  /** About a second's work. Checkpoints hold whole passes, so this is part of their format. */
  private static final int PATHS_PER_PASS = 1 << 19;

  private final int bounces;
  private final double clamp;
  private final double seconds;
  private final boolean denoise;
  private final boolean reuse;
  private final PathContext.Strategy strategy;

  private PathTracer(Builder builder) {
    bounces = builder.bounces;
    clamp = builder.clamp;
    seconds = builder.seconds;
    denoise = builder.denoise;
    reuse = builder.reuse;
    strategy =
        switch (builder.sampling) {
          case LIGHT -> PathContext.Strategy.LIGHT;
          case BSDF -> PathContext.Strategy.BSDF;
          case MIS -> PathContext.Strategy.MIS;
        };
  }

  /** Starts from unbiased paths of any length, with no time budget. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Rendering render(Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    PathContext context = PathContext.of(scene, settings, bounces, clamp, strategy);
    Function<PathIntegrator, RadianceEstimator> layer =
        reuse && PathReuse.helps(context.render())
            ? path -> new PathReuse(context, path)
            : path -> path;
    stopwatch.built();
    int samplesPerPass =
        Math.clamp(PATHS_PER_PASS / (settings.width() * settings.height()), 2, 256);
    var film =
        new Film(settings, PathRenderer.channels(denoise), PathRenderer.TILE_SIZE, samplesPerPass);
    RayStats rays =
        film.render(
            "path tracing",
            () -> new PathRenderer(context, layer, denoise),
            new TimeBudget(seconds, () -> stopwatch.buildSeconds() + stopwatch.renderSeconds()));
    var layers = new PathLayers(film, settings);
    Rendering rendering = layers.rendering();
    if (denoise) {
      rendering = rendering.withImage(layers.denoised(settings.threads()));
    }
    return rays.report(rendering, stopwatch);
  }

  /**
   * Follows paths from each probe until its standard error is 0.3 %, or else until the time is up
   * or, without a budget, a million have been followed; then it warns. The samples of the settings
   * play no part.
   */
  @Override
  public List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings settings) {
    PathContext context = PathContext.of(scene, settings, bounces, clamp, strategy);
    double secondsEach = seconds * Math.min(1, (double) settings.threads() / probes.size());
    return ProbeReadings.estimate(probes, settings, () -> new PathMeter(context, secondsEach));
  }

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  public static final class Builder {
    private int bounces = Integer.MAX_VALUE;
    private double clamp = Double.POSITIVE_INFINITY;
    private double seconds = Double.POSITIVE_INFINITY;
    private boolean denoise;
    private boolean reuse = true;
    private Sampling sampling = Sampling.MIS;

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
     * Stops when this much time has gone by, to within 10 % or one sample, unless the samples of
     * the settings are reached sooner. Each pixel gets at least two. The picture is the one that so
     * many samples give without a budget.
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

    /**
     * Whether nearby pixels reuse one another's paths, where that lowers the variance; on by
     * default. Without it, their errors are independent.
     */
    public Builder reuse(boolean on) {
      reuse = on;
      return this;
    }

    /** How direct light is found; {@link Sampling#MIS} by default. */
    public Builder sampling(Sampling strategy) {
      sampling = strategy;
      return this;
    }

    /** Returns a tracer that later changes to this builder leave alone. */
    public PathTracer build() {
      return new PathTracer(this);
    }
  }
}
