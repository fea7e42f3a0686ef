package org.hemilux.raytrace;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.Film;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Stopwatch;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.LocalModel;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.material.OmittedTransport;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.render.IndirectLight;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.render.Term;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.raytrace.whitted.DepthCutoff;
import org.hemilux.raytrace.whitted.RayTree;
import org.jspecify.annotations.Nullable;

/**
 * Recursive ray tracing: the local model with shadows, plus mirror reflection and refraction. See
 * Whitted, "An Improved Illumination Model for Shaded Display", CACM 1980.
 */
public final class Whitted implements Method, Photometer {
  private static final int TILE_SIZE = 32;
  private static final int PROBE_LIGHT_SAMPLES = 16384;

  private final RayTree.Rules rules;
  private final @Nullable IndirectSource indirect;

  private Whitted(Builder builder) {
    rules = new RayTree.Rules(builder.local, builder.depth, builder.cutoff, builder.shadows);
    indirect = builder.indirect;
  }

  /** Starts from a depth of 10, a cutoff of 0.002, shadows, and every term of the local model. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Rendering render(Scene scene, RenderSettings settings) {
    var stopwatch = new Stopwatch();
    RenderContext shared = RenderContext.of(scene, settings);
    // Radiosity's light is looked up by triangle, so each copy of one needs its own number.
    RenderContext context = indirect == null ? shared : shared.expanded();
    context.world().bvh(settings.threads());
    stopwatch.built();
    OmittedTransport.warn(indirect == null ? "whitted" : "two-pass", scene, settings.monitor());
    IndirectSource.Solved bounced = indirect == null ? null : indirect.solve(context);
    Set<Term> terms = rules.local().terms();
    var film = new Film(settings, 3, TILE_SIZE);
    if (bounced != null && bounced.dependsOnSamples()) {
      film.forTheseSamplesOnly();
    }
    Supplier<AmbientTerm> ambient =
        () ->
            bounced == null
                ? AmbientTerm.constant(context.lighting().ambient())
                : bounced.newAmbientTerm(
                    terms.contains(Term.AMBIENT), rules.shadows() && terms.contains(Term.DIFFUSE));
    RayStats rays = film.render("ray tracing", () -> new RayTree(context, rules, ambient.get()));
    Rendering rendering = rays.report(Rendering.of(film.image(0)), stopwatch);
    if (rules.depth() == 1 || rays.reflection + rays.refraction > 0) {
      DepthCutoff.report(context, rules, ambient, rendering.image());
    }
    return bounced == null ? rendering : rendering.withStatistics(bounced.statistics());
  }

  /** Measures direct light alone. */
  @Override
  public List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings settings) {
    RenderContext context = RenderContext.of(scene, settings);
    return ProbeReadings.measure(probes, settings, () -> newMeter(context));
  }

  private static ProbeReadings.Meter newMeter(RenderContext context) {
    Tracer tracer = context.newTracer();
    var lights = new SplitLightSampler(context.lighting(), PROBE_LIGHT_SAMPLES);
    var estimator = new IrradianceEstimator(tracer, ShadowRule.TINT);
    var point = new SurfaceInteraction();
    var sampler = new SobolSampler(context.settings().seed());
    return (probe, number) -> {
      tracer.place(probe.position(), probe.normal(), point);
      sampler.start(number, 0);
      return estimator.measure(lights, point, sampler, new MutableRgb()).toRgb();
    };
  }

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  public static final class Builder {
    private LocalModel local = LocalModel.DEFAULT;
    private int depth = 10;
    private double cutoff = 0.002;
    private boolean shadows = true;
    private @Nullable IndirectSource indirect;

    private Builder() {}

    /** The deepest ray of the tree, where the eye ray is 1; 10 by default. */
    public Builder depth(int depth) {
      if (depth < 1 || depth > 1000) {
        throw new IllegalArgumentException("depth must be from 1 to 1000, not " + depth);
      }
      this.depth = depth;
      return this;
    }

    /** The least weight for which a ray is spawned; 0.002 by default, and 0 spawns every ray. */
    public Builder cutoff(double weight) {
      if (!(weight >= 0 && weight <= 1)) {
        throw new IllegalArgumentException("cutoff must be from 0 to 1, not " + weight);
      }
      cutoff = weight;
      return this;
    }

    /** Whether shadow rays are cast, as they are by default. */
    public Builder shadows(boolean cast) {
      shadows = cast;
      return this;
    }

    /** The terms of the local model that count; all by default. */
    public Builder terms(Set<Term> terms) {
      local = local.withTerms(terms);
      return this;
    }

    /** Takes the place of every material's own reflection model. */
    public Builder model(ReflectionModel model) {
      local = local.withOverride(model);
      return this;
    }

    /**
     * The shadow rays that each hit spends on area lights, and on each infinite (sky or
     * environment) light; 16 by default.
     */
    public Builder lightSamples(int count) {
      local = local.withLightSamples(count);
      return this;
    }

    /** Puts radiosity's bounced light in the place of the ambient term: the two-pass method. */
    public Builder indirect(IndirectLight light) {
      if (!(light instanceof IndirectSource source)) {
        throw new IllegalArgumentException("indirect light must come from the radiosity module");
      }
      indirect = source;
      return this;
    }

    /** Returns a method that later changes to this builder leave alone. */
    public Whitted build() {
      return new Whitted(this);
    }
  }
}
