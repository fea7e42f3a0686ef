package org.hemilux.radiosity.formfactor;

import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.radiosity.mesh.SideFrame;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/** Finds all that a point of a surface sees. Each thread needs its own. */
public abstract sealed class Lookout permits Hemicube, Hemisphere {
  /** A line of sight ends when so little of it is left. */
  private static final double FAINT = 0.01;

  /** Makes lookouts of one kind. */
  public interface Maker {
    Lookout make(Surfaces surfaces, Targets targets, boolean throughGlass);
  }

  final MutableVec3 eye = new MutableVec3();
  final MutableVec3 normal = new MutableVec3();

  // The axes along the surface.
  final MutableVec3 ahead = new MutableVec3();
  final MutableVec3 aside = new MutableVec3();

  final Targets targets;
  final SideFrame frame;
  final Sightings sightings = new Sightings();

  private final World world;
  private final Tracer tracer;
  private final Traversal traversal;
  private final ShadowRule shadowRule;
  private final boolean hasGlass;
  private final Ray ray = new Ray();
  private final SurfaceInteraction surface = new SurfaceInteraction();
  private final MutableVec3 hit = new MutableVec3();
  private final MutableRgb through = new MutableRgb();
  private final Location location = new Location();

  Lookout(Surfaces surfaces, Targets targets, boolean throughGlass) {
    this.targets = targets;
    world = surfaces.world();
    shadowRule = surfaces.transport().shadowRule();
    tracer = surfaces.newTracer();
    traversal = surfaces.bvh().newTraversal();
    frame = new SideFrame(world.primitives());
    hasGlass = throughGlass && world.objects().stream().anyMatch(body -> !body.opaque);
  }

  /**
   * Looks along 3·resolution² lines; the result is valid until the next call.
   *
   * @param resolution an even number
   * @param sampler turns the lines about the normal, so that aliasing makes no pattern
   */
  public final Sightings look(SurfaceInteraction point, int resolution, SobolSampler sampler) {
    normal.set(point.faceNormal);
    eye.set(point.position).addScaled(normal, point.epsilon);
    sampler.next();
    ahead.setAround(normal, 0, sampler.u * Math.PI / 2);
    aside.set(ahead).cross(normal);
    scan(resolution, sampler);
    return sightings;
  }

  /** Gives the vector that goes so far along each axis of the latest look. */
  public final MutableVec3 alongSurface(double farAhead, double farAside, MutableVec3 out) {
    return out.set(ahead).scale(farAhead).addScaled(aside, farAside);
  }

  /** Clears the sightings and fills them again. */
  abstract void scan(int resolution, SobolSampler sampler);

  /** Tells whether lines of sight go on beyond a triangle. */
  final boolean isClear(int triangle) {
    return hasGlass && !world.objectOf(triangle).opaque;
  }

  /** Notes what a line meets along a unit direction. A triangle's back blocks like its front. */
  final void cast(int line, MutableVec3 direction) {
    ray.unbounded().origin.set(eye);
    ray.direction.set(direction);
    int triangle = traversal.closestHit(ray);
    if (triangle == Traversal.MISS) {
      sightings.add(Sightings.NOTHING, line, line + 1, 1);
    } else if (isClear(triangle)) {
      seeThrough(line, direction);
    } else {
      int side = frame.load(triangle).sideFacing(direction);
      sightings.add(elementAt(side, ray.pointAt(ray.tMax, hit)), line, line + 1, 1);
    }
  }

  /** Returns the element at a point of a side, whose triangle the frame has loaded. */
  final int elementAt(int side, MutableVec3 point) {
    return targets.find(side, frame.b1(point), frame.b2(point), location);
  }

  /** Follows a line straight through glass and gaps, which dim it without tinting it. */
  final void seeThrough(int line, MutableVec3 direction) {
    ray.unbounded().origin.set(eye);
    ray.direction.set(direction);
    double left = 1;
    while (left > FAINT && tracer.trace(ray, surface)) {
      int side = Sides.of(surface.primitive, surface.front);
      sightings.add(
          targets.find(side, surface.b1, surface.b2, location), line, line + 1, (float) left);
      surface.absorb(ray.tMax - ray.tMin, shadowRule.transmittance(surface, through));
      left *= Math.min(1, through.luminance());
      Tracer.resume(ray, Double.POSITIVE_INFINITY);
    }
  }
}
