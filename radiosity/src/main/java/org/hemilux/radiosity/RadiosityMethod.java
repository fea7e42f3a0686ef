package org.hemilux.radiosity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.formfactor.FormFactorSampler;
import org.hemilux.radiosity.formfactor.ViewFactors;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.radiosity.system.DirectSolver;
import org.hemilux.radiosity.system.GaussSeidelSolver;
import org.hemilux.radiosity.system.LinearSolver;
import org.hemilux.radiosity.system.ProgressiveSolver;

/** The one {@link Radiosity}, which keeps {@link IndirectSource} out of the public signature. */
final class RadiosityMethod implements Radiosity, IndirectSource {
  private final Settings settings;
  private final Solver solver;
  private final Style style;
  private final Gather gather;

  RadiosityMethod(Builder builder) {
    Settings.Limits quality = Settings.Limits.valueOf(builder.quality.name());
    settings =
        new Settings(
            quality,
            builder.patchSize.orElse(quality.patchSize),
            builder.hemicube.orElse(0),
            builder.formFactors == FormFactorMethod.HEMISPHERE,
            builder.bounces,
            builder.residual.orElse(quality.residual));
    solver = builder.solver;
    style = builder.style;
    gather = builder.gather;
  }

  @Override
  public Solution solve(Scene scene, RenderSettings job) {
    return solve(scene, job, _ -> {});
  }

  @Override
  public Solution solve(Scene scene, RenderSettings job, Consumer<Supplier<Solution>> afterStep) {
    return solve(RenderContext.of(scene, job).expanded(), afterStep);
  }

  @Override
  public Solved solve(RenderContext context) {
    return solve(context, _ -> {}).solve(context);
  }

  private SolvedScene solve(RenderContext context, Consumer<Supplier<Solution>> afterStep) {
    Omissions.reportSolver(solver, settings, context.settings().monitor());
    LinearSolver linear =
        switch (solver) {
          case PROGRESSIVE -> new ProgressiveSolver();
          case GAUSS_SEIDEL -> new GaussSeidelSolver();
          case DIRECT -> new DirectSolver();
        };
    return SolvedScene.solve(context, settings, linear, afterStep).with(gather);
  }

  @Override
  public Rendering render(Scene scene, RenderSettings job) {
    return solve(scene, job).render(job, style);
  }

  @Override
  public List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings job) {
    return solve(scene, job).irradiance(probes, job);
  }

  @Override
  public List<ViewFactor> viewFactors(Scene scene, RenderSettings job) {
    World exact = World.of(scene).expanded();
    int[] segments = Surfaces.segments(scene, exact, job.threads());
    Arrays.setAll(segments, i -> 2 * segments[i]); // areas matter more here than in a picture
    Surfaces surfaces = Surfaces.of(scene, exact, segments, job.threads());
    var finder = new ViewFactors(scene, surfaces, job);
    double[][] factors =
        finder.find(
            () -> FormFactorSampler.of(surfaces, settings),
            settings.hemicube() > 0 ? settings.hemicube() : settings.quality().viewFactorResolution,
            settings.quality().viewFactorPoints);
    List<String> names = finder.names();
    var pairs = new ArrayList<ViewFactor>();
    for (int from = 0; from < factors.length; from++) {
      for (int to = 0; to < factors.length; to++) {
        pairs.add(new ViewFactor(names.get(from), names.get(to), factors[from][to]));
      }
    }
    return List.copyOf(pairs);
  }
}
