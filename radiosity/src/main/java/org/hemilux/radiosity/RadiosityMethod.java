package org.hemilux.radiosity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.formfactor.Hemicube;
import org.hemilux.radiosity.formfactor.Hemisphere;
import org.hemilux.radiosity.formfactor.ViewFactors;
import org.hemilux.radiosity.mesh.Refiner;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;
import org.hemilux.radiosity.solve.DirectSolver;
import org.hemilux.radiosity.solve.GaussSeidelSolver;
import org.hemilux.radiosity.solve.Plan;
import org.hemilux.radiosity.solve.ProgressiveSolver;

/** The one {@link Radiosity}, which keeps {@link IndirectSource} out of the public signature. */
final class RadiosityMethod implements Radiosity, IndirectSource {
  private final Plan plan;
  private final Style style;

  RadiosityMethod(Builder builder) {
    plan = plan(builder);
    style = builder.style;
  }

  private static Plan plan(Builder builder) {
    Quality q = builder.quality;
    return new Plan(
        builder.patchSize.orElse(1.0 / by(q, 7, 12, 20)),
        1.0 / by(q, 24, 40, 72),
        new Refiner.Limits(
            by(q, 0.08, 0.04, 0.02), 1.0 / by(q, 120, 250, 500), by(q, 30_000, 120_000, 500_000)),
        by(q, 64, 128, 256),
        new Refiner.Limits(
            by(q, 0.15, 0.06, 0.03), 1.0 / by(q, 32, 80, 160), by(q, 2_000, 12_000, 50_000)),
        builder.hemicube.orElse(by(q, 24, 40, 64)),
        builder.hemicube.isEmpty(),
        switch (builder.formFactors) {
          case HEMICUBE -> Hemicube::new;
          case HEMISPHERE -> Hemisphere::new;
        },
        switch (builder.solver) {
          case PROGRESSIVE -> new ProgressiveSolver();
          case GAUSS_SEIDEL -> new GaussSeidelSolver();
          case DIRECT -> new DirectSolver();
        },
        builder.bounces,
        builder.residual.orElse(by(q, 1e-4, 1e-5, 1e-6)),
        by(q, 256, 1024, 4096));
  }

  private static <T> T by(Quality quality, T draft, T normal, T high) {
    return switch (quality) {
      case DRAFT -> draft;
      case NORMAL -> normal;
      case HIGH -> high;
    };
  }

  @Override
  public Solution solve(Scene scene, RenderSettings settings) {
    return SolvedScene.solve(RenderContext.of(scene, settings), plan);
  }

  @Override
  public Solved solve(RenderContext shot) {
    return SolvedScene.solve(shot, plan).solve(shot);
  }

  @Override
  public Rendering render(Scene scene, RenderSettings settings) {
    return solve(scene, settings).render(settings, style);
  }

  @Override
  public List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings settings) {
    return solve(scene, settings).irradiance(probes, settings);
  }

  @Override
  public List<ViewFactor> viewFactors(Scene scene, RenderSettings settings) {
    World exact = World.of(scene);
    int[] segments = Surfaces.segments(scene, exact);
    Arrays.setAll(segments, i -> 2 * segments[i]); // areas matter more here than in a picture
    Surfaces surfaces = Surfaces.of(scene, exact, segments, settings.threads());
    var finder = new ViewFactors(scene, surfaces, settings);
    Targets sides = Targets.sides(surfaces);
    double[][] factors =
        finder.find(
            () -> plan.lookouts().make(surfaces, sides, false),
            plan.resolution(),
            plan.viewFactorPoints());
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
