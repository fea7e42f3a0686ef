package org.hemilux.raytrace.path;

import java.util.Arrays;
import org.hemilux.core.light.Beam;
import org.hemilux.core.light.EnvironmentMap;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.Surround;
import org.hemilux.core.sampling.Lattice;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.raytrace.bsdf.Bsdf;
import org.jspecify.annotations.Nullable;

/**
 * The light that comes straight from the lights to a vertex of a path. It is found both by sampling
 * the lights and by the next ray, and the power heuristic weighs the two. See Veach and Guibas,
 * "Optimally Combining Sampling Techniques", SIGGRAPH 1995. Each thread needs its own.
 */
final class Lights {
  private final @Nullable AreaLights areaLights;
  private final @Nullable PunctualLights punctual;
  private final Surround[] surrounds;
  private final EnvironmentMap[] maps;
  private final Lattice lattice;
  private final Shadows shadows;
  private final Medium medium;
  private final Beam beam = new Beam();
  private final MutableRgb reflected = new MutableRgb();

  /** The vertex whose lights were sampled last. */
  private final Receiver receiver = new Receiver();

  /** The one that last spread the path. */
  private final Receiver departure = new Receiver();

  Lights(Scenery scenery, Lattice lattice, Shadows shadows, Medium medium) {
    Lighting lighting = scenery.shot().lighting();
    LampChoice lamps = scenery.lamps();
    areaLights = lamps == null ? null : new AreaLights(lamps, scenery.shot().world());
    punctual =
        lighting.punctual().isEmpty()
            ? null
            : new PunctualLights(lighting.punctual(), shadows, medium);
    surrounds = lighting.surrounds().toArray(Surround[]::new);
    // The next ray samples an even sky as well as anything could.
    maps =
        Arrays.stream(surrounds)
            .filter(EnvironmentMap.class::isInstance)
            .toArray(EnvironmentMap[]::new);
    this.lattice = lattice;
    this.shadows = shadows;
    this.medium = medium;
  }

  /**
   * Gives the light sampling's part of the direct light that a point reflects.
   *
   * @param seen whether the eye sees the point, directly or by mirrors and glass
   */
  MutableRgb sample(SurfacePoint point, Bsdf bsdf, boolean seen, int vertex, MutableRgb out) {
    out.set(0);
    double glint = seen ? bsdf.glint() : 0;
    if (punctual != null && (bsdf.spreads() || glint > 0)) {
      punctual.gather(point, bsdf, glint, lattice.extras, out);
    }
    if (!bsdf.spreads()) {
      return out;
    }
    if (areaLights != null) {
      receiver.set(point, bsdf, seen);
      lattice.lamp(vertex);
      add(areaLights.sample(lattice.u, lattice.v, receiver, beam), point, bsdf, out);
    }
    for (EnvironmentMap map : maps) {
      add(sample(map, lattice.extras), point, bsdf, out);
    }
    return out;
  }

  private double sample(EnvironmentMap map, Sampler sampler) {
    sampler.next();
    beam.distance = Double.POSITIVE_INFINITY;
    return map.sample(sampler.u, sampler.v, beam.direction, beam.irradiance);
  }

  /** Notes that the next ray was spread where the lights were just sampled, and so is a rival. */
  void depart() {
    departure.set(receiver);
  }

  private void add(double density, SurfacePoint point, Bsdf bsdf, MutableRgb sum) {
    if (density <= 0) {
      return;
    }
    double rival = bsdf.evaluate(beam.direction, reflected);
    if (!reflected.multiply(beam.irradiance).isBlack()) {
      int side = bsdf.side(beam.direction);
      if (side > 0 && beam.distance < Double.POSITIVE_INFINITY) {
        medium.absorb(beam.distance, reflected);
      }
      sum.addProduct(
          shadows.cast(point, side, beam, shadows.exact),
          reflected,
          density / (density * density + rival * rival)); // the weight over the density
    }
  }

  /** Returns the weight of an emitter that a ray has hit, whose direction had some density. */
  double weightOfHit(int primitive, MutableVec3 direction, double density) {
    return areaLights == null
        ? 1
        : weight(density, areaLights.density(primitive, departure, direction));
  }

  /** Gives the weighted radiance of the surrounds along a ray, whose direction had some density. */
  MutableRgb surround(MutableVec3 direction, double density, MutableRgb out) {
    out.set(0);
    for (Surround surround : surrounds) {
      if (surround instanceof EnvironmentMap map) {
        double rival = map.look(direction, reflected);
        out.addScaled(reflected, weight(density, rival));
      } else {
        out.add(surround.radiance(direction, reflected));
      }
    }
    return out;
  }

  /** The power heuristic, p²/(p² + q²), in a form that gives 1 for an infinite p. */
  private static double weight(double density, double rival) {
    double ratio = rival / density;
    return 1 / (1 + ratio * ratio);
  }
}
