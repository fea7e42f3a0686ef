package org.hemilux.radiosity.gather;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.Emission;
import org.hemilux.core.light.EmissionSampler;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.radiosity.cluster.ClusterHits;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.settings.Settings;

/**
 * Shoots photons from the area lights and the point lights. They tell which clusters get the most
 * flux, and find that of a spot which is too small for area samples, as on the ceiling just above a
 * lamp.
 */
final class LampPhotons {
  private static final int BUNDLE = 1024;

  /**
   * Photons make a spot if the variance of their places is below this fraction of the cluster's
   * area.
   */
  private static final double SPOT = 1.0 / 32;

  // The sums over a cluster's photons: flux, offset from its site, squared offset, and 1.
  private static final int OFFSET = 3;
  private static final int SQUARE = 6;
  private static final int COUNT = 7;
  private static final int WIDTH = 8;

  private record Photon(int cluster, Rgb flux, Vec3 place) {}

  private final FaceClusters clusters;
  private final double[] sums;

  /** Whether the area samples hold light that no photon brings. */
  private final boolean hasSun;

  LampPhotons(SolveContext context, FaceClusters clusters) {
    this.clusters = clusters;
    Lighting lighting = context.lighting();
    hasSun =
        context.sky().hasExcess()
            || lighting.punctual().stream().anyMatch(PunctualLight.Distant.class::isInstance);
    boolean hasLamp =
        lighting.tree() != null
            || lighting.punctual().stream().anyMatch(PunctualLight.Point.class::isInstance);
    int bundles = hasLamp ? Math.ceilDiv(Settings.PHOTONS * clusters.count(), BUNDLE) : 0;
    List<List<Photon>> found = new ArrayList<>(Collections.nCopies(bundles, List.of()));
    context
        .surfaces()
        .loop()
        .forEach(
            bundles,
            () -> new Tracing(context, clusters),
            (tracing, bundle) -> found.set(bundle, tracing.shoot(bundle)));
    sums = new double[WIDTH * clusters.count()];
    found.forEach(photons -> photons.forEach(photon -> add(photon, 1.0 / (bundles * BUNDLE))));
  }

  /** Returns how many landed on a cluster. */
  double count(int cluster) {
    return sums[WIDTH * cluster + COUNT];
  }

  /** Gives a cluster's mean irradiance, if that lies in a spot, and tells whether it does. */
  boolean findSpot(int cluster, MutableRgb sampled) {
    int at = WIDTH * cluster;
    double count = count(cluster);
    double area = clusters.area(cluster);
    var centre =
        new Vec3(sums[at + OFFSET], sums[at + OFFSET + 1], sums[at + OFFSET + 2]).times(1 / count);
    boolean isSpot =
        count >= Settings.MOST_AREA_SAMPLES
            && sums[at + SQUARE] / count - centre.dot(centre) < SPOT * area;
    if (!isSpot
        || (hasSun
            && sampled.luminance() * area > Rgb.luminance(sums[at], sums[at + 1], sums[at + 2]))) {
      return false;
    }
    sampled.set(sums[at], sums[at + 1], sums[at + 2]).scale(1 / area);
    return true;
  }

  private void add(Photon photon, double weight) {
    int at = WIDTH * photon.cluster;
    Vec3 offset =
        photon.place.minus(clusters.sites().position(photon.cluster, new MutableVec3()).toVec3());
    new MutableRgb().set(photon.flux).scale(weight).addTo(sums, at);
    for (int axis = 0; axis < 3; axis++) {
      sums[at + OFFSET + axis] += offset.get(axis);
    }
    sums[at + SQUARE] += offset.dot(offset);
    sums[at + COUNT]++;
  }

  private record Tracing(
      EmissionSampler lamps, ClusterHits hits, Traversal traversal, Sampler sampler) {
    Tracing(SolveContext context, FaceClusters clusters) {
      this(
          EmissionSampler.ofLamps(context.lighting()),
          new ClusterHits(clusters),
          context.surfaces().bvh().newTraversal(),
          context.newSampler());
    }

    List<Photon> shoot(int bundle) {
      var photons = new ArrayList<Photon>();
      var emission = new Emission();
      Ray ray = emission.ray;
      for (int i = bundle * BUNDLE; i < (bundle + 1) * BUNDLE; i++) {
        sampler.start(-1, i);
        int triangle =
            lamps.sampleLe(sampler, emission) ? traversal.closestHit(ray) : Traversal.MISS;
        if (hits.first(ray.origin, ray.direction, triangle, ray.tMax) && hits.cluster >= 0) {
          photons.add(
              new Photon(
                  hits.cluster,
                  emission.flux.scale(emission.falloff(hits.distance)).toRgb(),
                  ray.pointAt(hits.distance, new MutableVec3()).toVec3()));
        }
      }
      return photons;
    }
  }
}
