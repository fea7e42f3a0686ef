package org.hemilux.radiosity.gather;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.ClusterHits;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.mesh.Colours;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Transport;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Finds π times the radiance along one line of sight. From afar, a cluster shows its mean. Where
 * that would not do, the light is measured at the hit: direct light by shadow rays, and the rest
 * along one more line, as in a secondary final gather. Each thread needs its own.
 */
final class LineRadiosity {
  /** From the smooth sky, and from surfaces. */
  final MutableRgb sky = new MutableRgb(), bounced = new MutableRgb();

  private final ClusterRadiosity radiosity;
  private final ClusterLight light;
  private final Sky skyLight;
  private final Transport transport;
  private final ClusterHits hits;
  private final DirectLight direct;
  private final SurfacePoints materials;
  private final Traversal traversal;
  private final SobolSampler sampler;
  private final PortalSampler portals;
  private final Ray ray = new Ray();
  private final MutableVec3 eye = new MutableVec3();
  private final MutableVec3 onward = new MutableVec3();
  private final MutableRgb value = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();
  private final MutableRgb reflectance = new MutableRgb();

  /** Follows the lines from this one's hits. With a limit on the bounces, it would add one. */
  private final @Nullable LineRadiosity secondary;

  private final Secondary rule;

  private long stream;

  LineRadiosity(SolveContext context, ClusterRadiosity radiosity, Secondary rule) {
    this.radiosity = radiosity;
    light = radiosity.light;
    skyLight = context.sky();
    transport = context.surfaces().transport();
    boolean endless = context.settings().bounces() == Settings.ENDLESS;
    hits =
        new ClusterHits(
            light.clusters,
            !radiosity.reflects()
                ? Double.POSITIVE_INFINITY
                : endless && rule.depth() > 1 ? Settings.NEAR / 2 : 0);
    direct = context.newDirectLight();
    materials = new SurfacePoints(context.surfaces());
    traversal = context.surfaces().bvh().newTraversal();
    sampler = context.newSampler();
    portals = new PortalSampler(radiosity.portals);
    this.rule = rule;
    // Further lines take no portals, or they would multiply with the depth.
    secondary =
        rule.depth() > 1 && endless
            ? new LineRadiosity(context, radiosity.with(Portals.NONE), rule.next())
            : null;
  }

  /** Starts a gather, so that its random numbers owe nothing to the thread's earlier ones. */
  void start(double random) {
    stream = Double.doubleToLongBits(random);

    if (secondary != null) {
      secondary.start(random + 1);
    }
  }

  /** Follows a line whose first triangle is known. */
  void find(MutableVec3 from, MutableVec3 direction, int triangle, double distance) {
    sky.set(0);
    bounced.set(0);
    for (boolean more = hits.first(from, direction, triangle, distance); more; more = hits.next()) {
      if (radiosity.reflects()) {
        bounced.addProduct(
            hits.weight, hits.cluster < 0 ? ofUnclustered() : ofCluster(hits.cluster), 1);
      }
    }
    if (!hits.escaped.isBlack()) {
      skyLight.addSmooth(direction, hits.escaped.scale(Math.PI), scratch, sky);
    }
  }

  /** Casts a line, and follows it. */
  void cast(MutableVec3 from, MutableVec3 direction) {
    ray.unbounded().origin.set(from);
    ray.direction.set(direction);
    find(from, direction, traversal.closestHit(ray), ray.tMax);
  }

  private MutableRgb ofCluster(int cluster) {
    FaceClusters clusters = light.clusters;
    int at = ClusterRadiosity.COLOURS * cluster;
    double radii = hits.distance / clusters.sites().radius(cluster);
    // Of a slat or a bar, a viewer may see only the lit part, or only the dark one.
    boolean narrow = clusters.fullness(cluster) < Settings.NARROW;
    if (secondary != null
        && (radii < rule.radii() || clusters.isCovered(cluster) || (rule.atPoint() && narrow))) {
      gatherAtHit(secondary, hit(), value)
          .multiply(Colours.get(light.rhoIndirect, cluster, reflectance));
    } else {
      Colours.get(radiosity.values, at + ClusterRadiosity.DIFFUSE, value);
    }
    boolean near = radii < Settings.NEAR;
    Colours.get(light.rhoDirect, cluster, reflectance);
    if ((near || narrow || rule.atPoint()) && light.unevenExtended.get(cluster)) {
      value.addProduct(direct.extended(hit(), 1, sampler, scratch), reflectance, 1);
    } else {
      Colours.addScaled(radiosity.values, at + ClusterRadiosity.EXTENDED, 1, value);
    }
    return direct.hasFewPunctual()
            && (near || narrow || (rule.atPoint() && light.unevenPunctual.get(cluster)))
            && !light.byPhotons.get(cluster)
        ? value.addProduct(direct.punctual(hits.point(), scratch), reflectance, 1)
        : Colours.addScaled(radiosity.values, at + ClusterRadiosity.PUNCTUAL, 1, value);
  }

  /** A part may be too small to have any area sample, and so any cluster. */
  private MutableRgb ofUnclustered() {
    SurfaceInteraction point = hit();
    direct.punctual(point, value).add(direct.extended(point, 1, sampler, scratch));
    if (secondary != null) {
      value.add(gatherAtHit(secondary, point, scratch));
    }
    SurfaceInteraction surface =
        materials.withMaterial(Sides.of(point.primitive, point.front), point.position, 0);
    return value.multiply(transport.bounceOfIndirect(surface, reflectance));
  }

  /**
   * Returns the point of the hit, and starts its random numbers. They are not stratified over a
   * gather, or supersampling by the neighbours' contrast would be biased.
   */
  private SurfaceInteraction hit() {
    sampler.start(stream++, 0);
    return hits.point();
  }

  private MutableRgb gatherAtHit(LineRadiosity line, SurfaceInteraction point, MutableRgb out) {
    eye.set(point.position).addScaled(point.faceNormal, point.epsilon);
    portals.aim(eye, point.faceNormal, 1);
    sampler.next();
    line.cast(eye, Warp.cosineHemisphere(point.faceNormal, sampler.u, sampler.v, onward));
    out.set(line.sky).add(line.bounced).scale(portals.misWeight(onward));
    portals.forEachLine(
        sampler,
        (way, factor) -> {
          line.cast(eye, way);
          out.addScaled(line.sky, factor).addScaled(line.bounced, factor);
        });
    return out;
  }
}
