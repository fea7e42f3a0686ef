package org.hemilux.radiosity.solve;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.gather.CachedLight;
import org.hemilux.radiosity.gather.ClusterLight;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.ElementLight;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.Portals;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.gather.SurfaceLight;
import org.hemilux.radiosity.refine.FinalGather;
import org.hemilux.radiosity.refine.MeshRefiner;
import org.hemilux.radiosity.refine.Pilots;
import org.hemilux.radiosity.refine.SelfCheck;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.radiosity.system.Convergence;
import org.hemilux.radiosity.system.LinearSolver;

/**
 * Finds the light of a scene. Each step starts from the one before, at a finer scale:
 *
 * <ol>
 *   <li>Direct light on the face clusters, by area sampling.
 *   <li>The radiosity equation between the patches.
 *   <li>Pilot gathers from the patches into the irradiance cache, which then relights the clusters.
 *   <li>The final gather from the clusters.
 *   <li>The mesh of elements, for Gouraud shading.
 *   <li>The self-check, and one more refinement if it fails.
 * </ol>
 */
public final class RadiositySolve {
  /**
   * A solution, and what it took.
   *
   * @param residuals after each step of the solver
   * @param error the self-check's estimate, or NaN if there was none
   */
  public record Result(SurfaceLight light, long hemicubes, List<Double> residuals, double error) {}

  private final SolveContext context;
  private final Settings settings;
  private final boolean endless;
  private final LitClusters clusters;
  private final Patches patches;
  private final Interreflection interreflection;
  private final Convergence convergence;

  /** Each cluster's irradiance from the smooth sky and from other surfaces, so far. */
  private float[] diffuse = new float[0];

  /**
   * Makes the first step.
   *
   * @param afterStep is offered the solution so far after each step of the solver
   */
  public RadiositySolve(SolveContext context, Consumer<Supplier<Result>> afterStep) {
    this.context = context;
    settings = context.settings();
    endless = settings.bounces() == Settings.ENDLESS;

    clusters = LitClusters.of(context);
    patches = clusters.patches();

    interreflection = new Interreflection(context, patches, clusters.light());
    convergence =
        new Convergence(
            settings.residual(),
            context.job().monitor(),
            power -> afterStep.accept(() -> soFar(power.get())));
  }

  public LitClusters clusters() {
    return clusters;
  }

  public Result solve(LinearSolver solver) {
    int bounces = settings.bounces();
    // The pilot gather and the final gather each add a bounce.
    diffuse = interreflection.diffuse(endless ? bounces : bounces - 2, solver, convergence);
    convergence.finish();

    ClusterLight direct =
        bounces == 0 ? clusters.light() : clusters.light().refined(context, diffuse);
    ClusterRadiosity black = ClusterRadiosity.black(direct);
    Supplier<ClusterRadiosity> unguided =
        () -> bounces == 0 ? black : ClusterRadiosity.of(direct, diffuse);
    Portals portals = Portals.find(context, unguided.get(), interreflection.enclosed);
    Supplier<ClusterRadiosity> radiosity = () -> unguided.get().with(portals);

    int[] lit = lit();
    var pilots =
        new Pilots(
            context, direct.clusters, lit, bounces > 1 ? radiosity.get() : black.with(portals));

    relight(pilots.cache());
    var gather = new FinalGather(context, pilots, radiosity.get());

    for (int round = 0; ; round++) {
      if (endless) {
        gather.scale(relight(gather.cache()));
      }
      var light =
          new CachedLight(
              MeshRefiner.light(context, gather.cache()),
              gather.cache(),
              patches.sites(),
              patchLight(diffuse));

      SelfCheck check = SelfCheck.of(context, light, radiosity.get(), direct.clusters, lit, round);

      if (round > 0 || !(check.error() > settings.quality().promise)) {
        return new Result(
            light,
            interreflection.hemicubes() + gather.hemicubes(),
            convergence.residuals(),
            check.error());
      }
      gather.improve(radiosity.get(), check.failed());
    }
  }

  /**
   * Gives the clusters the light of a cache, and that which its change will bring by further
   * bounces. Returns the factor that the latter makes on each patch's light.
   */
  private IrradianceCache relight(IrradianceCache gathered) {
    float[] after = clusters.diffuse(context, gathered, diffuse);
    float[] factors =
        endless ? interreflection.correction(diffuse, after) : new float[3 * patches.count()];
    float[] means = patches.means(after);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = means[i] > 0 ? Math.clamp(1 + factors[i] / means[i], 0.5f, 2) : 1;
    }
    diffuse = patches.toClusters(factors);
    for (int i = 0; i < diffuse.length; i++) {
      diffuse[i] *= after[i];
    }
    return atPatches(new float[factors.length], factors);
  }

  /** Returns the clusters that may have light. With few bounces, the patches cannot tell. */
  private int[] lit() {
    FaceClusters all = patches.clusters();
    return IntStream.range(0, all.count())
        .filter(c -> all.area(c) > 0)
        .filter(
            c ->
                !endless
                    || diffuse[3 * c] + diffuse[3 * c + 1] + diffuse[3 * c + 2] > 0
                    || all.fullness(c) >= Settings.NARROW)
        .toArray();
  }

  /** Returns a cache whose records are the patches. */
  private IrradianceCache atPatches(float[] sky, float[] bounced) {
    var records = new float[IrradianceCache.WIDTH * patches.count()];
    for (int i = 0; i < sky.length; i++) {
      int at = IrradianceCache.WIDTH * (i / 3) + i % 3;
      records[at + 3 * IrradianceCache.SKY] = sky[i];
      records[at + 3 * IrradianceCache.BOUNCED] = bounced[i];
    }
    return new IrradianceCache(patches.sites(), records);
  }

  private float[] patchLight(float[] ofClusters) {
    float[] all = ofClusters.clone();
    for (int i = 0; i < all.length; i++) {
      all[i] += clusters.light().punctual[i] + clusters.light().extended[i];
    }
    return patches.means(all);
  }

  /** The patches serve as the records of a cache, and all direct light is measured at the pixel. */
  private Result soFar(double[] power) {
    float[] sky = patches.means(interreflection.sky);
    float[] bounced = interreflection.bouncedSoFar(power);
    IrradianceCache cache = atPatches(sky, bounced);
    for (int i = 0; i < sky.length; i++) {
      bounced[i] += sky[i];
    }
    var light =
        new CachedLight(
            ElementLight.none(context.surfaces().primitives().triangleCount()),
            cache,
            patches.sites(),
            patchLight(patches.toClusters(bounced)));
    return new Result(light, interreflection.hemicubes(), convergence.residuals(), Double.NaN);
  }
}
