package org.hemilux.radiosity.gather;

import java.util.HashMap;
import java.util.Map;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Measures the direct light that casts shadows with edges: that of the punctual lights, and that of
 * the extended ones, which are the area lights and the excess of the {@link Sky}. Each thread needs
 * its own.
 */
public final class DirectLight {
  /** The bits of {@link #visibility}: some shadow ray got through, or was blocked. */
  public static final int REACHED = 1, BLOCKED = 2;

  /** With fewer samples, the ratio estimator would be biased in a penumbra. */
  private static final int LEAST_FOR_RATIO = 8;

  /** What the rays of the latest extended estimate found. */
  public int visibility;

  private final PunctualLight[] punctual;
  private final @Nullable LightTree tree;
  private final Sky sky;
  private final boolean skyHasExcess;
  private final Map<Integer, SplitLightSampler> samplers = new HashMap<>();
  private final Tracer tracer;
  private final ShadowRule rule;
  private final IrradianceEstimator estimator;
  private final LightSample sample = new LightSample();
  private @Nullable EmitterGroups groups;
  private final Ray shadow = new Ray();
  private final MutableRgb passed = new MutableRgb();

  public DirectLight(Surfaces surfaces, Lighting lighting, Sky sky) {
    this.sky = sky;
    skyHasExcess = sky.hasExcess();
    punctual = lighting.punctual().toArray(PunctualLight[]::new);
    tree = lighting.tree();
    tracer = surfaces.newTracer();
    rule = surfaces.transport().shadowRule();
    estimator = new IrradianceEstimator(tracer, rule);
  }

  /**
   * Tells whether there are punctual lights, and so few that every pixel and line can test them.
   */
  public boolean hasFewPunctual() {
    return punctual.length > 0 && punctual.length <= Settings.EXACT_LIGHTS;
  }

  /** Gives the exact irradiance from the punctual lights. */
  public MutableRgb punctual(SurfaceInteraction point, MutableRgb out) {
    out.set(0);
    for (PunctualLight light : punctual) {
      light.sampleLi(point.position, sample);
      add(point, out);
    }
    return out;
  }

  /** Estimates the irradiance from the extended lights, with about so many shadow rays. */
  public MutableRgb extended(
      SurfaceInteraction point, int samples, SobolSampler sampler, MutableRgb out) {
    return extended(point, samples, samples >= LEAST_FOR_RATIO, sampler, out);
  }

  /** As above: either exact where nothing is in the way, or unbiased in a penumbra. */
  MutableRgb extended(
      SurfaceInteraction point,
      int samples,
      boolean byRatio,
      SobolSampler sampler,
      MutableRgb out) {
    out.set(0);
    visibility = 0;
    LightTree emitters = tree;
    if (emitters != null) {
      SplitLightSampler lights =
          samplers.computeIfAbsent(
              byRatio ? samples : -samples,
              key -> new SplitLightSampler(emitters, Math.abs(key), key > 0));
      estimator.measure(lights, point, sampler, out);
      // Among very many emitters, the choice is as noisy as a penumbra.
      boolean noisy =
          estimator.blocked > 0 || (estimator.reached > 0 && !lights.isExactInTheOpen());
      visibility = (estimator.reached > 0 ? REACHED : 0) | (noisy ? BLOCKED : 0);
    }
    if (skyHasExcess) {
      sky.sampleExcess(
          samples,
          sampler,
          sample,
          () -> visibility |= add(point, out) ? REACHED | BLOCKED : BLOCKED);
    }
    return out;
  }

  /**
   * As above, with as many rays as a standard error in luminance needs, up to a limit for each
   * light.
   */
  public MutableRgb extendedWithin(
      SurfaceInteraction point, double tolerance, int most, SobolSampler sampler, MutableRgb out) {
    out.set(0);
    if (tree != null) {
      groups = groups == null ? new EmitterGroups(tree, estimator, most) : groups;
      groups.add(point, tolerance, sampler, out);
    }
    if (skyHasExcess) {
      sampler.start(-1, 0); // all points draw the same, so that their error makes no mottle
      sky.sampleExcess(most, sampler, sample, () -> add(point, out));
    }
    return out;
  }

  private boolean add(SurfaceInteraction point, MutableRgb sum) {
    double cos = point.normal.dot(sample.direction);
    if (!(cos > 0) || sample.irradiance.isBlack()) {
      return false;
    }
    point.spawnShadowRay(sample.direction, sample.distance, shadow);
    tracer.transmittance(shadow, rule, passed);
    sum.addProduct(passed, sample.irradiance, cos);
    return !passed.isBlack();
  }
}
