package org.hemilux.radiosity.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.store.Output;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.formfactor.FormFactors;
import org.hemilux.radiosity.formfactor.Lookout;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.Patches;
import org.hemilux.radiosity.mesh.Standpoints;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/** Sets up the equation between the patches, and solves it. */
final class Interreflection {
  private static final String TASK = "form factors";

  /** A row is the mean of four hemicubes, at the centres of the quarters of a triangle. */
  private static final double[][] QUARTERS = {
    {1.0 / 3, 1.0 / 3}, {1.0 / 6, 1.0 / 6}, {2.0 / 3, 1.0 / 6}, {1.0 / 6, 2.0 / 3}
  };

  /**
   * The share of a hemicube's pixels that a large patch gets. Its noise averages out in a gather.
   */
  private static final double PIXELS = 0.3;

  private static final int HIGHLIGHT_SAMPLES = 8;

  private final Surfaces surfaces;
  private final Patches patches;
  private final Reflectors reflectors;
  private final Plan plan;
  private final RenderSettings settings;
  private final LongAdder hemicubes;
  private final int[] patchOf;

  /** The irradiance of each patch from the highlights, which are left out of the equation's B. */
  private final double[] highlighted;

  /** What each patch reflects of direct light, less the highlights. */
  private final double[] firstBounce;

  private final Equation equation;

  Interreflection(Stages.Context context, Patches patches, Reflectors reflectors, Targets targets) {
    this.patches = patches;
    this.reflectors = reflectors;
    surfaces = context.surfaces();
    plan = context.plan();
    settings = context.settings();
    hemicubes = context.hemicubes();
    patchOf = patches.ofElements(reflectors.subdivision);
    highlighted = new double[3 * patches.count()];
    firstBounce = meanOfPatches(reflectors.firstBounce);
    FormFactors factors = findFormFactors(targets);
    double[] reflectance = meanOfPatches(reflectors.reflectance);
    var source = new double[highlighted.length];
    Arrays.setAll(source, i -> firstBounce[i] + reflectance[i] * highlighted[i]);
    var weights = new double[patches.count()];
    Arrays.setAll(weights, patches::weight);
    equation = new Equation(factors, reflectance, source, weights, surfaces.loop());
  }

  /** Returns the indirect irradiance of the patches, one bounce short of the plan's. */
  double[] irradiance(Convergence convergence) {
    if (plan.bounces() == Plan.ENDLESS) {
      return irradianceFrom(plan.solver().solve(equation, convergence));
    }
    var irradiance = new double[highlighted.length];
    double[] radiosity = firstBounce;
    for (int bounce = 1; bounce < plan.bounces(); bounce++) {
      irradiance = irradianceFrom(radiosity);
      double[] before = radiosity;
      radiosity = new double[before.length];
      for (int i = 0; i < radiosity.length; i++) {
        radiosity[i] = firstBounce[i] + equation.reflectance()[i] * irradiance[i];
      }
      double change = equation.shareBetween(radiosity, before);
      if (convergence.reaches(change) && change < Math.ulp(1f)) {
        break; // further bounces would be lost in rounding
      }
    }
    return irradiance;
  }

  private double[] irradianceFrom(double[] radiosity) {
    double[] irradiance = equation.irradiance(radiosity);
    Arrays.setAll(irradiance, i -> irradiance[i] + highlighted[i]);
    return irradiance;
  }

  /** Returns the patches that any reflected light can reach. */
  BitSet reached() {
    BitSet reached = equation.inSightOf(equation.sources());
    IntStream.range(0, highlighted.length)
        .filter(i -> highlighted[i] > 0)
        .forEach(i -> reached.set(i / 3));
    return reached;
  }

  private double[] meanOfPatches(float[] ofElements) {

    var means = new double[3 * patches.count()];
    var colour = new MutableRgb();
    for (int element = 0; element < patchOf.length; element++) {
      int patch = patchOf[element];
      if (patch >= 0 && reflectors.areas[element] > 0) {
        Colours.get(ofElements, element, colour)
            .scale(reflectors.areas[element] / patches.area(patch))
            .addTo(means, 3 * patch);
      }
    }

    return means;
  }

  private FormFactors findFormFactors(Targets targets) {
    var rows = new FormFactors.Row[patches.count()];

    new Batch<>(
            TASK,
            rows.length,
            settings.threads(),
            out -> {
              Parcels.describe(reflectors.subdivision, patchOf, out);
              out.floats(reflectors.firstBounce);
              out.count(plan.resolution());
            },
            () -> new Surveyor(targets),
            Surveyor::write,
            (patch, in) -> {
              rows[patch] = new FormFactors.Row(in.ints(), in.floats());
              System.arraycopy(in.doubles(), 0, highlighted, 3 * patch, 3);
              hemicubes.add(in.count());
              settings.monitor().progress(TASK, (double) patch / rows.length, "");
            })
        .run();
    settings.monitor().progress(TASK, 1, "");
    return new FormFactors(rows);
  }

  /** One thread's way to find rows of F. */
  private final class Surveyor {
    private final Lookout lookout;
    private final Highlights highlights = new Highlights(surfaces, reflectors, HIGHLIGHT_SAMPLES);
    private final FormFactors.RowBuilder row = new FormFactors.RowBuilder(patches.count());
    private final Standpoints standpoints = new Standpoints(surfaces);
    private final SobolSampler sampler = new SobolSampler(settings.seed());
    private final Facet member = new Facet();

    private final MutableRgb light = new MutableRgb();
    private final double[] highlight = new double[3];
    private int looks;

    Surveyor(Targets targets) {
      lookout = plan.lookouts().make(surfaces, targets, true);
    }

    /** Writes a patch's row, its irradiance from the highlights, and the hemicubes that it took. */
    void write(int patch, Output out) throws IOException {
      Arrays.fill(highlight, 0);
      FormFactors.Row found = row(patch);
      out.ints(found.columns());
      out.floats(found.factors());
      out.doubles(highlight);
      out.count(looks);
    }

    private FormFactors.Row row(int patch) {
      double size = patches.weight(patch) / (Patches.LARGE * plan.patchSize() * plan.patchSize());
      double pixels = plan.adaptive() ? PIXELS * Math.min(1, size) : 1;
      int points = pixels < PIXELS / 2 ? 1 : QUARTERS.length;
      int resolution = plan.resolution(pixels / points);
      double certain = points;
      for (int i = 0; i < points; i++) {
        patches.member(patch, (i + 0.5) / points, member);
        SurfaceInteraction point = standpoints.of(member, QUARTERS[i][0], QUARTERS[i][1]);
        sampler.start(patch, i);
        certain -= row.add(lookout.look(point, resolution, sampler), patchOf);
        highlights.irradiance(point, sampler, light).scale(1.0 / points).addTo(highlight, 0);
      }
      looks = points;
      return row.finish(1 / Math.max(certain, points / 2.0));
    }
  }
}
