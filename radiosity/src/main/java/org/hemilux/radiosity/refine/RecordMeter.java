package org.hemilux.radiosity.refine;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.Sites;
import org.hemilux.radiosity.formfactor.FormFactorSampler;
import org.hemilux.radiosity.gather.ClusterRadiosity;
import org.hemilux.radiosity.gather.Gatherer;
import org.hemilux.radiosity.gather.IrradianceCache;
import org.hemilux.radiosity.gather.Secondary;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.SurfacePoints;

/** Gathers at records. Each thread needs its own. */
final class RecordMeter {
  /** The place of the standard error of the luminance, after the floats of a record. */
  static final int NOISE = IrradianceCache.WIDTH;

  /** The places along a triangle that get their own random numbers. */
  private static final int STEPS = 1024;

  private final Sites sites;
  private final Gatherer gatherer;
  private final SurfacePoints points;
  private final SobolSampler sampler;

  RecordMeter(SolveContext context, Sites sites, ClusterRadiosity radiosity, Secondary secondary) {
    this.sites = sites;
    gatherer =
        new Gatherer(
            context,
            radiosity,
            FormFactorSampler.of(context.surfaces(), context.settings()),
            secondary);
    points = new SurfacePoints(context.surfaces());
    sampler = context.newSampler();
  }

  /** Gives the floats of a record and their noise. Each pass has its own random numbers. */
  Gatherer gather(int record, int pass, int resolution, boolean supersampled, float[] out) {
    SurfaceInteraction point = sites.point(record, points);
    // The stream stays the same if other records change, or the scene is moved.
    sampler.start(
        ((long) sites.side(record) << 32)
            + ((long) (point.b1 * STEPS) << 16)
            + (long) (point.b2 * STEPS),
        pass);
    gatherer.gather(point, resolution, supersampled ? 1 : 0, sampler);
    // The hemicube stands on the face, and the record is for the smooth normal.
    double turned = Math.max(0, 1 + gatherer.tilt.dot(point.normal));
    Colours.set(out, IrradianceCache.SKY, gatherer.sky.scale(turned));
    Colours.set(out, IrradianceCache.BOUNCED, gatherer.bounced.scale(turned));
    Colours.set(
        out,
        IrradianceCache.TILT,
        new MutableRgb().set(gatherer.tilt.x, gatherer.tilt.y, gatherer.tilt.z));
    out[NOISE] = (float) gatherer.noise;
    return gatherer;
  }

  /**
   * Returns the luminance of the sky's and the bounced light of the record that starts at a place.
   */
  static double luminance(float[] records, int at) {
    return Rgb.luminance(
        records[at] + records[at + 3],
        records[at + 1] + records[at + 4],
        records[at + 2] + records[at + 5]);
  }
}
