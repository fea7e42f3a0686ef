package org.hemilux.radiosity.gather;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.formfactor.Hemisphere;

/**
 * Gathers at one point with no interpolation, for a probe or a pixel. Each thread needs its own.
 */
public final class PointGatherer {
  /** The irradiance from the smooth sky, and from surfaces. */
  public final MutableRgb sky = new MutableRgb(), bounced = new MutableRgb();

  // A probe gathers this often at this resolution, and stops sooner at this relative standard
  // error.
  private static final int PROBE_GATHERS = 24;
  private static final int PROBE_RESOLUTION = 48;
  private static final double PROBE_PRECISION = 3e-4;

  private final Gatherer gatherer;
  private final LineRadiosity line;
  private final PortalSampler portals;
  private final MutableVec3 eye = new MutableVec3();
  private final MutableVec3 direction = new MutableVec3();

  public PointGatherer(SolveContext context, ClusterRadiosity radiosity) {
    gatherer =
        new Gatherer(context, radiosity, new Hemisphere(context.surfaces()), Secondary.OF_PROBE);
    line = new LineRadiosity(context, radiosity, Secondary.OF_PIXEL);
    portals = new PortalSampler(radiosity.portals);
  }

  /** Gathers until the result is precise beside some other light. */
  public void gatherPrecisely(SurfaceInteraction point, double otherLight, SobolSampler sampler) {
    sky.set(0);
    bounced.set(0);
    double sum = 0;
    double squares = 0;
    int n = 0;
    do {
      sampler.start(0, n++);
      gatherer.gather(point, PROBE_RESOLUTION, 1, sampler);
      sky.add(gatherer.sky);
      bounced.add(gatherer.bounced);
      sum += gatherer.luminance();
      squares += gatherer.luminance() * gatherer.luminance();
    } while (n < PROBE_GATHERS
        && (n < 4
            || Math.sqrt((squares - sum * sum / n) / (n * (n - 1)))
                > PROBE_PRECISION * (sum / n + otherLight)));
    sky.scale(1.0 / n);
    bounced.scale(1.0 / n);
  }

  /**
   * Gathers along so many lines, which are stratified over the samples of the sampler's pixel too.
   */
  public void gather(SurfaceInteraction point, int lines, SobolSampler sampler) {
    sky.set(0);
    bounced.set(0);
    eye.set(point.position).addScaled(point.faceNormal, point.epsilon);
    line.start(sampler.next1D());
    portals.aim(eye, point.normal, lines);
    sampler.nextSet();
    for (int i = 0; i < lines; i++) {
      sampler.member(i, lines);
      Warp.cosineHemisphere(point.normal, sampler.u, sampler.v, direction);
      add(point, direction, portals.misWeight(direction) / lines);
    }
    portals.forEachLine(sampler, (way, factor) -> add(point, way, factor));
  }

  private void add(SurfaceInteraction point, MutableVec3 way, double factor) {
    point.keepToSide(way, 1);
    line.cast(eye, way);
    sky.addScaled(line.sky, factor);
    bounced.addScaled(line.bounced, factor);
  }
}
