package org.hemilux.core.world;

import java.util.function.LongPredicate;
import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.math.Vec3;

/** Casts rays into a world and tells what they meet. Each thread needs its own. */
public final class Tracer {
  /** A probe so many ray epsilons behind a surface lies on it: four digits of its coordinates. */
  private static final double PROBE_TOLERANCE = 400;

  private final World world;
  private final Traversal traversal;
  private final CandidateList everything;
  private final SurfaceReader reader;
  private final CoincidentFaces coincident;
  private final BodyBoundaries boundaries;
  private final Medium shadowMedium = new Medium();
  private final Ray shadow = new Ray();
  private final SurfaceInteraction blocker = new SurfaceInteraction();
  private final MutableRgb passed = new MutableRgb();
  private final LongPredicate stopsLight = this::stopsLight;

  /** Whether the last shadow ray met something that lets light through. */
  private boolean metGlass;

  /** Builds the world's BVH on so many threads, if it has none yet. */
  public Tracer(World world, int threads) {
    this.world = world;
    traversal = world.bvh(threads).newTraversal();
    everything = newCandidateList(new Shaft());
    reader = new SurfaceReader(world);
    coincident = new CoincidentFaces(world);
    boundaries = new BodyBoundaries(world, newCandidateList(new Shaft()), reader);
  }

  /** Returns a list for this tracer's thread. Until it is narrowed, it holds the whole world. */
  public CandidateList newCandidateList(Shaft shaft) {
    return new CandidateList(traversal, shaft);
  }

  /** Finds the first surface on a ray that is not cut away, and shortens the ray to it. */
  public boolean trace(Ray ray, SurfaceInteraction point) {
    return trace(ray, false, point);
  }

  /** As above; a ray from the camera also passes the back of a one-sided surface. */
  public boolean trace(Ray ray, boolean fromCamera, SurfaceInteraction point) {
    return trace(ray, fromCamera, everything, point);
  }

  /** As above, for a ray that a candidate list serves. */
  public boolean trace(Ray ray, boolean fromCamera, CandidateList among, SurfaceInteraction point) {
    double end = ray.tMax;
    for (long hit; (hit = among.closestHit(ray)) != Traversal.MISS; resume(ray, end)) {
      if (coincident.meet(hit, ray) && !ray.endsClipped()) {
        reader.read(hit, ray, point);
        if (fromCamera && !point.front && point.material.oneSided) {
          ray.layer = hit;
        } else if (point.opacity > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether light can enter any object, without which a {@link Medium} never changes. */
  public boolean hasBodies() {
    return !boundaries.isEmpty();
  }

  /** Starts a path's medium at a position, inside the bodies that lie around it. */
  public Medium locate(MutableVec3 position, Medium medium) {
    boundaries.locate(position, medium);
    return medium;
  }

  /**
   * Prepares a hit for a path in a medium, and tells whether it scatters light. If not, it is a
   * face of one body inside another that fills the space, and the ray must cross it and go on.
   */
  public boolean isInterface(Ray ray, Medium medium, SurfaceInteraction point) {
    return !point.material.boundsBody || boundaries.isInterface(ray, medium, point);
  }

  /**
   * Lets a ray that was shortened to a hit go on beyond it, up to {@code end}. If the hit has gaps,
   * the ray goes on to the faces that coincide with it.
   */
  public static void resume(Ray ray, double end) {
    ray.tMin = Math.max(ray.tMin, ray.tMax * (1 + Traversal.COINCIDENT));
    ray.tMax = end;
  }

  /**
   * Gives S, the fraction of light that reaches a point from a distance along a direction.
   * Transparent surfaces tint it and do not bend it.
   */
  public void transmittance(
      SurfaceInteraction point, MutableVec3 direction, double distance, MutableRgb out) {
    transmittance(point, direction, distance, everything, out);
  }

  /** As above, for a ray that a candidate list serves. */
  public void transmittance(
      SurfaceInteraction point,
      MutableVec3 direction,
      double distance,
      CandidateList among,
      MutableRgb out) {
    point.spawnShadowRay(direction, distance, shadow);
    transmittance(shadow, ShadowRule.TINT, among, out);
  }

  /** Gives the fraction of light that gets along a shadow ray, by some rule for glass. */
  public void transmittance(Ray ray, ShadowRule shadowRule, MutableRgb out) {
    transmittance(ray, shadowRule, everything, out);
  }

  /**
   * As above, through media, for a ray from the side of the eye (1) or the other (−1) of a vertex.
   */
  public void transmittance(
      Ray ray,
      ShadowRule shadowRule,
      Medium medium,
      SurfaceInteraction from,
      int side,
      MutableRgb out) {
    if (isBlocked(ray, everything, out) || (!metGlass && side > 0 && medium.isVacuum())) {
      return;
    }
    shadowMedium.set(medium);
    if (side < 0) {
      shadowMedium.cross(from);
    }
    double end = ray.tMax;
    double start = ray.tMin;
    while (metGlass && !out.isBlack() && trace(ray, blocker)) {
      shadowMedium.attenuate(ray, start, blocker, out);
      if (isInterface(ray, shadowMedium, blocker)) {
        out.multiply(shadowRule.transmittance(blocker, passed));
      }
      if (blocker.opacity > 0.5) {
        shadowMedium.cross(blocker);
      }
      blocker.resumeBeyond(ray, end);
      start = ray.tMin;
    }
    shadowMedium.attenuate(ray, start, null, out);
  }

  /** Tells whether something opaque lies on a ray, and gives black or white for that. */
  private boolean isBlocked(Ray ray, CandidateList among, MutableRgb out) {
    metGlass = false;
    boolean blocked = among.isBlocked(ray, stopsLight);
    out.set(blocked ? 0 : 1);
    return blocked;
  }

  private void transmittance(Ray ray, ShadowRule shadowRule, CandidateList among, MutableRgb out) {
    if (!isBlocked(ray, among, out) && metGlass) {
      filter(ray, shadowRule, among, out);
    }
  }

  private boolean stopsLight(long primitive) {
    boolean opaque = world.objectOf(primitive).opaque;
    metGlass |= !opaque;
    return opaque;
  }

  /** Dims light by each surface on a ray, in turn. */
  private void filter(Ray ray, ShadowRule shadowRule, CandidateList among, MutableRgb light) {
    double end = ray.tMax;
    for (long hit;
        !light.isBlack() && (hit = among.closestHit(ray)) != Traversal.MISS;
        resume(ray, end)) {
      if (!coincident.meet(hit, ray)) {
        continue;
      }
      WorldObject object = world.objectOf(hit);
      if (shadowRule == ShadowRule.TINT && object.constantTint != null) {
        light.multiply(object.constantTint);
      } else {
        reader.read(hit, ray, blocker);
        if (blocker.opacity > 0) {
          light.multiply(shadowRule.transmittance(blocker, passed));
          blocker.absorb(ray.tMax - ray.tMin, light);
        }
      }
    }
  }

  /**
   * Places a point to measure light at, given in the scene's coordinates. It may lie on a surface.
   */
  public void place(Vec3 position, Vec3 normal, SurfaceInteraction point) {
    Vec3 where = position.minus(world.origin());
    Vec3 facing = normal.normalised();
    double size = world.bounds().size().length();
    shadow.unbounded().origin.set(where);
    shadow.direction.set(facing);

    // Coordinates with few digits can leave the point just behind the surface that it is meant on.
    if (trace(shadow, blocker)
        && blocker.faceNormal.dot(facing) < -0.99
        && shadow.tMax <= PROBE_TOLERANCE * blocker.epsilon) {
      where = blocker.position.toVec3();
    }
    point.place(where, facing, SurfaceReader.ROUNDING * (where.length() + 0.1 * size));
  }
}
