package org.hemilux.radiosity.solve;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.formfactor.Lookout;
import org.hemilux.radiosity.formfactor.Sightings;
import org.hemilux.radiosity.mesh.Targets;

/** Finds the indirect irradiance at a point, Σ ΔF·B over all it sees. Each thread needs its own. */
final class Gatherer {
  /** The result of the latest gather. */
  final MutableRgb irradiance = new MutableRgb();

  /**
   * For red, green and blue, how the irradiance changes as the normal tilts: by the dot product
   * with that tilt. See Ward and Heckbert, "Irradiance Gradients", EGWR 1992.
   */
  final MutableVec3[] gradients = {new MutableVec3(), new MutableVec3(), new MutableVec3()};

  /** The likely error of the irradiance, from the jumps between neighbouring lines of sight. */
  double noise;

  private final Lookout lookout;
  private final float[] radiosity;
  private final MutableRgb ahead = new MutableRgb();
  private final MutableRgb aside = new MutableRgb();

  /** Takes the radiosity of each of the elements that the lookout names. */
  Gatherer(Lookout lookout, float[] radiosity) {
    this.lookout = lookout;
    this.radiosity = radiosity;
  }

  /** Returns by what to multiply the resolution, up to 4, to divide the noise by a number. */
  static int refinement(double excess) {
    return Math.min(4, (int) Math.ceil(Math.pow(excess, 2.0 / 3)));
  }

  MutableRgb gather(SurfaceInteraction point, int resolution, SobolSampler sampler) {
    Sightings seen = lookout.look(point, resolution, sampler);
    irradiance.set(0);
    ahead.set(0);
    aside.set(0);
    double certain = 1;
    double variance = 0;
    double previous = 0;
    for (int k = 0; k < seen.count(); k++) {
      int element = seen.element(k);
      if (element == Targets.DOUBTFUL) {
        certain -= seen.factor(k);
      } else {
        double brightness = element == Sightings.NOTHING ? 0 : add(seen, k, 3 * element);
        double jump = seen.firstFactor(k) * (brightness - previous);
        variance += jump * jump;
        previous = brightness;
      }
    }
    lookout.alongSurface(ahead.r, aside.r, gradients[0]);
    lookout.alongSurface(ahead.g, aside.g, gradients[1]);
    lookout.alongSurface(ahead.b, aside.b, gradients[2]);
    noise = Math.sqrt(variance / 12) / 3; // an edge may lie anywhere in its pixel
    return irradiance.scale(1 / Math.max(certain, 0.5));
  }

  /** Adds the light of a run, and returns its brightness. */
  private double add(Sightings seen, int run, int at) {
    double r = radiosity[at];
    double g = radiosity[at + 1];
    double b = radiosity[at + 2];
    add(irradiance, seen.factor(run), r, g, b);
    add(ahead, seen.leanAhead(run), r, g, b);
    add(aside, seen.leanAside(run), r, g, b);
    return r + g + b;
  }

  private static void add(MutableRgb sum, double weight, double r, double g, double b) {
    sum.r += weight * r;
    sum.g += weight * g;
    sum.b += weight * b;
  }
}
