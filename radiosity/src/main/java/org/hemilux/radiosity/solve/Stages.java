package org.hemilux.radiosity.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.ElementMesh;
import org.hemilux.radiosity.mesh.Overlay;
import org.hemilux.radiosity.mesh.Patches;
import org.hemilux.radiosity.mesh.Refiner;
import org.hemilux.radiosity.mesh.Subdivision;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/** Finds the light of a scene, from the first mesh to the last gather. */
public final class Stages {
  /** Direct light is unsettled where its error is this many times the tolerance. */
  private static final double UNSETTLED = 4;

  /** Noise in the dark counts against this share of the typical indirect light. */
  private static final double DARKNESS = 0.2;

  /** What all stages share. */
  record Context(Surfaces surfaces, Plan plan, RenderSettings settings, LongAdder hemicubes) {}

  /**
   * A solution, and what it took.
   *
   * @param residuals after each step of the solver
   */
  public record Result(Surfaces surfaces, LightMap map, long hemicubes, List<Double> residuals) {}

  private final Context context;
  private final Surfaces surfaces;
  private final Plan plan;

  /** The patches' mesh, which the final gather goes on to refine. */
  private final ElementMesh coarse;

  /** The mesh of the direct light, which in the end carries the indirect light too. */
  private final ElementMesh fine;

  private final Refiner direct;
  private final Patches patches;
  private float[] earlier = new float[0];
  private List<Double> residuals = List.of();

  private Stages(RenderContext shot, Surfaces surfaces, Plan plan) {
    this.surfaces = surfaces;
    this.plan = plan;
    context = new Context(surfaces, plan, shot.settings(), new LongAdder());

    report("meshing", 0);
    coarse = surfaces.mesh(plan.patchSize());
    var made =
        surfaces
            .loop()
            .both(
                () -> surfaces.divided(coarse, plan.directSize()),
                () -> new Patches(surfaces, coarse, plan.patchSize()));
    fine = made.first();
    patches = made.second();
    report("meshing", 1);
    direct =
        new Refiner(fine, surfaces, new DirectMeter(surfaces, fine, shot, plan.lightSamples()));
  }

  public static Result solve(RenderContext shot, Plan plan) {
    int[] segments = Surfaces.segments(shot.scene(), shot.world());
    var surfaces = Surfaces.of(shot.scene(), shot.world(), segments, shot.settings().threads());
    return new Stages(shot, surfaces, plan).solve(segments);
  }

  private Result solve(int[] segments) {
    report("direct light", 0);
    direct.refine(plan.direct());
    report("direct light", 1);
    float[] indirect = plan.bounces() == 0 ? new float[direct.values().length] : indirectLight();
    Subdivision subdivision = fine.freeze();
    var map =
        new LightMap(
            segments,
            subdivision,
            patches.ofElements(subdivision),
            direct.values(),
            indirect,
            plan.bounces() == Plan.ENDLESS ? indirect : earlier,
            direct.unsettled(UNSETTLED * plan.direct().tolerance()));
    return new Result(surfaces, map, context.hemicubes.sum(), residuals);
  }

  private float[] indirectLight() {
    var reflectors = new Reflectors(surfaces, fine.freeze(), direct.values());
    var targets =
        Targets.quick(
            surfaces, coarse, plan.patchSize(), reflectors.subdivision, reflectors::contrast);
    var interreflection = new Interreflection(context, patches, reflectors, targets);
    var convergence = new Convergence(plan.residual(), context.settings.monitor());
    var found =
        surfaces
            .loop()
            .both(
                () -> patches.toNodes(interreflection.irradiance(convergence)),
                () -> new Stations(surfaces, plan, coarse, atNodes(interreflection.reached())));
    float[] smooth = found.first();
    residuals = convergence.finish();

    float[] radiosity = reflectors.radiosity(fine.nodes().interpolate(smooth));
    var surroundings = new FinalGather.Surroundings(reflectors, targets, radiosity);
    var gather = new FinalGather(context, coarse, surroundings, found.second(), otherLight(smooth));
    var indirect = new Refiner(coarse, surfaces, gather);
    indirect.refine(plan.indirect());
    float[] gathered = indirect.values();
    gather.finish();

    float[] overlaid = new Overlay(surfaces, coarse, fine).carry(gathered, smooth.length / 3);
    earlier = fine.nodes().interpolate(smooth);
    return overlaid;
  }

  /** Returns, for each node of the patches' mesh, white as far as it lies on some patches. */
  private float[] atNodes(BitSet chosen) {
    var colours = new double[3 * patches.count()];
    Arrays.setAll(colours, i -> chosen.get(i / 3) ? 1 : 0);
    return patches.toNodes(colours);
  }

  /** Returns the light that hides the noise of a gather, at the nodes of the patches' mesh. */
  private float[] otherLight(float[] indirect) {
    var light = new MutableRgb();
    double typical =
        Math.exp(
            IntStream.range(0, indirect.length / 3)
                .mapToDouble(node -> Colours.get(indirect, node, light).max())
                .filter(value -> value > 0)
                .map(Math::log)
                .average()
                .orElse(Double.NEGATIVE_INFINITY));
    float[] other = Arrays.copyOf(direct.values(), indirect.length);
    for (int i = 0; i < other.length; i++) {
      other[i] += (float) (DARKNESS * typical);
    }
    return other;
  }

  private void report(String task, double fraction) {
    context.settings.monitor().progress(task, fraction, "");
  }
}
