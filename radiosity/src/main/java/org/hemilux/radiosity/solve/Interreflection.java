package org.hemilux.radiosity.solve;

import java.util.Arrays;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.formfactor.FormFactorRows;
import org.hemilux.radiosity.formfactor.Hemicube;
import org.hemilux.radiosity.gather.ClusterLight;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.Gatherer;
import org.hemilux.radiosity.gather.Secondary;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.radiosity.system.Convergence;
import org.hemilux.radiosity.system.LinearSolver;
import org.hemilux.radiosity.system.ProgressiveSolver;
import org.hemilux.radiosity.system.RadiosityEquation;

/** Sets up the equation between the patches, and solves it. */
final class Interreflection {
  private static final String TASK = "sky light";

  /** The pixels across the hemicube by which a cluster sees the sky. */
  private static final int SKY_RESOLUTION = 4;

  /** A correction is small, and needs no more precision than this. */
  private static final double CORRECTION_RESIDUAL = 0.01;

  /** Each cluster's irradiance from the smooth sky. */
  final float[] sky;

  /** The fraction of each cluster's lines that stay in the scene. */
  final float[] enclosed;

  private final Patches patches;
  private final float[] reflectance;
  private final FormFactorRows rows;
  private final RadiosityEquation equation;

  Interreflection(SolveContext context, Patches patches, ClusterLight light) {
    this.patches = patches;
    reflectance = light.rhoIndirect;
    FaceClusters clusters = patches.clusters();
    float[] seen = skyLight(context, light);
    sky = Colours.column(seen, 4, 0);
    var reflected = new float[sky.length];
    enclosed = enclosure(seen);
    var colour = new MutableRgb();
    for (int c = 0; c < clusters.count(); c++) {
      Colours.set(reflected, c, light.reflected(c, colour));
    }
    var grey = new float[sky.length];
    for (int i = 0; i < sky.length; i++) {
      grey[i] = enclosed[i / 3];
      reflected[i] += light.rhoIndirect[i] * sky[i];
    }
    float[] radiosity = patches.means(reflected);
    var areas = new double[patches.count()];
    Arrays.setAll(areas, patches::area);
    var source = new double[radiosity.length];
    Arrays.setAll(source, i -> radiosity[i] * areas[i / 3]);
    var weights = new double[areas.length];
    Arrays.setAll(
        weights,
        patch -> Math.pow(patches.sites().metric().radius() / patches.sites().radius(patch), 2));
    double[] lines =
        allotLines(
            context.settings().quality().rowLines, areas, source, weights, patches.means(grey));
    rows =
        new FormFactorRows(
            patches,
            lines,
            (long) Settings.KEPT_FORM_FACTORS * clusters.count(),
            context.settings(),
            context.job());
    equation =
        new RadiosityEquation(
            rows::visit, areas, patches.means(light.rhoIndirect), source, weights);
  }

  /** Returns each cluster's irradiance from the smooth sky, and the ΔF of its lines that escape. */
  static float[] skyLight(SolveContext context, ClusterLight light) {
    FaceClusters clusters = light.clusters;
    int finest = context.sky().exists() ? SKY_RESOLUTION : 2;
    var black = ClusterRadiosity.black(light);
    record Meter(Gatherer gatherer, FaceClusters.PointSampler area, SobolSampler sampler) {}
    return context.measure(
        TASK,
        clusters.count(),
        4,
        () ->
            new Meter(
                new Gatherer(context, black, new Hemicube(context.surfaces()), Secondary.NEVER),
                clusters.newSampler(),
                context.newSampler()),
        (meter, c, out) -> {
          meter.gatherer.gather(
              meter.area.sample(c, meter.sampler, 0),
              clusters.fullness(c) < Settings.NARROW ? 2 : finest,
              0,
              meter.sampler);
          Colours.set(out, 0, meter.gatherer.sky);
          out[3] = (float) meter.gatherer.escaped;
        });
  }

  static float[] enclosure(float[] skyLight) {
    var enclosed = new float[skyLight.length / 4];
    for (int c = 0; c < enclosed.length; c++) {
      enclosed[c] = Math.max(0, 1 - skyLight[4 * c + 3]);
    }
    return enclosed;
  }

  /**
   * Returns each cluster's irradiance from the sky and from so many bounces between the patches.
   */
  float[] diffuse(int bounces, LinearSolver solver, Convergence convergence) {
    if (bounces <= 0) {
      return sky;
    }
    double[] power =
        bounces == Settings.ENDLESS
            ? solver.solve(equation, convergence)
            : equation.afterBounces(bounces - 1, convergence);
    float[] diffuse = patches.toClusters(equation.irradiance(power));
    for (int i = 0; i < diffuse.length; i++) {
      diffuse[i] += sky[i];
    }
    return diffuse;
  }

  /**
   * Returns the irradiance that each patch gains once a change in the clusters' irradiance has
   * bounced for good. This is the coarse step of Atkinson and Brakhage's two-grid iteration, which
   * leaves the patches' error only in the correction.
   */
  float[] correction(float[] before, float[] after) {
    var change = new float[before.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = reflectance[i] * (after[i] - before[i]);
    }
    float[] radiosity = patches.means(change);
    var irradiance = new float[radiosity.length];
    for (int sign : new int[] {1, -1}) { // the ambient term needs a source of one sign
      var source = new double[radiosity.length];
      Arrays.setAll(source, i -> Math.max(0, sign * radiosity[i]) * patches.area(i / 3));
      RadiosityEquation part = equation.withSource(source);
      float[] found =
          part.irradiance(
              new ProgressiveSolver()
                  .solve(part, new Convergence(CORRECTION_RESIDUAL, Monitor.SILENT, _ -> {})));
      for (int i = 0; i < found.length; i++) {
        irradiance[i] += sign * found[i];
      }
    }
    return irradiance;
  }

  /** Returns each patch's irradiance from other patches, given its power so far: (P − S)/(ρ·A). */
  float[] bouncedSoFar(double[] power) {
    var irradiance = new float[power.length];
    for (int i = 0; i < power.length; i++) {
      double reflecting = equation.reflectance()[i] * equation.areas()[i / 3];
      irradiance[i] =
          reflecting > 0
              ? Colours.narrow(Math.max(0, power[i] - equation.source()[i]) / reflecting)
              : 0;
    }
    return irradiance;
  }

  long hemicubes() {
    return rows.hemicubes();
  }

  /** Half of the lines go by area and half by power, each as far as it stays in the scene. */
  private static double[] allotLines(
      double total, double[] areas, double[] source, double[] weights, float[] enclosed) {
    var byArea = new double[areas.length];
    var byPower = new double[areas.length];
    Arrays.setAll(byArea, p -> weights[p] * enclosed[3 * p] * areas[p]);
    Arrays.setAll(
        byPower,
        p ->
            weights[p] * enclosed[3 * p] * (source[3 * p] + source[3 * p + 1] + source[3 * p + 2]));
    double perArea = total / 2 / Math.max(Arrays.stream(byArea).sum(), Double.MIN_NORMAL);
    double perPower = total / 2 / Math.max(Arrays.stream(byPower).sum(), 1e-100);
    var lines = new double[areas.length];
    // Beyond a hundredth of all, the noise of one row no longer matters.
    Arrays.setAll(
        lines,
        p ->
            Math.min(
                (byArea[p] > 0 ? perArea * byArea[p] : 0) + perPower * byPower[p], total / 100));
    return lines;
  }
}
