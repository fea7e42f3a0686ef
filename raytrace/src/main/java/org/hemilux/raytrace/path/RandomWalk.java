package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.sampling.Lattice;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shot.Tally;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;
import org.hemilux.raytrace.bsdf.Bsdf;
import org.hemilux.raytrace.bsdf.Scatter;
import org.hemilux.raytrace.bsdf.Scatter.Kind;

/**
 * Estimates L = Le + ∫ f·L·cos θ dω by following one ray from surface to surface. See Kajiya, "The
 * Rendering Equation", SIGGRAPH 1986. Each thread needs its own.
 */
final class RandomWalk {
  /** A path whose throughput has fallen below this plays Russian roulette to get back to it. */
  private static final double WORTHWHILE = 0.25;

  /** With fewer vertices than this, a path is spared up to the surface that first spreads it. */
  private static final int SHORT = 8;

  /** From this many vertices on, even a path that loses nothing is ended sooner or later. */
  private static final int LONG = 128;

  private static final double SURVIVAL_WHEN_LONG = 0.99;

  final Tally tally = new Tally();
  final Tracer tracer;

  private final Scenery scenery;
  private final boolean sharesLight;
  private final Lattice lattice;
  private final Lights lights;
  private final Medium medium = new Medium();
  private final Bsdf bsdf = new Bsdf();
  private final Scatter scatter = new Scatter();
  private final SurfacePoint point = new SurfacePoint();
  private final MutableRgb light = new MutableRgb();

  private Findings found = new Findings();

  /** The product of f·cos θ/density over the path so far. */
  private final MutableRgb throughput = new MutableRgb();

  /** How often the path has been scattered, from the first surface that spread it on. */
  private int order;

  /** Of the ray's direction; infinite if no light sample could have found it. */
  private double density;

  /** Uniform from 0 to 1 among the paths that are still alive; roulette ends those with most. */
  private double risk;

  /** Whether the ray still comes straight from the camera. */
  private boolean fromCamera;

  /** Whether other paths are followed beside this one, with which it can share light. */
  private boolean inGroup;

  /** Whether the ray is the path's {@link Link}. */
  private boolean onLink;

  RandomWalk(Scenery scenery, Lattice lattice) {
    this.scenery = scenery;
    sharesLight = scenery.sharesLight();
    this.lattice = lattice;
    tracer = scenery.shot().newTracer();
    lights = new Lights(scenery, lattice, new Shadows(tracer, tally), medium);
  }

  /** Finds the light along an eye ray, which it uses up. Part of it may be left in the link. */
  void look(Ray ray, Findings out) {
    start(true, out);
    follow(ray, 0);
  }

  /** Finds the light that a point of a surface reflects. */
  void leave(SurfacePoint from, Ray ray, Findings out) {
    start(false, out);
    bsdf.set(from);
    if (reflect(from, ray, 0)) {
      follow(ray, 1);
    }
  }

  private void start(boolean atCamera, Findings out) {
    found = out;
    found.clear();
    medium.leaveAll();
    throughput.set(1);
    order = 0;
    risk = lattice.roulette();
    density = Double.POSITIVE_INFINITY;
    fromCamera = atCamera;
    inGroup = atCamera && sharesLight;
    onLink = false;
  }

  private void follow(Ray ray, int firstVertex) {
    for (int vertex = firstVertex; advance(ray); vertex++) {
      if (vertex == 0) {
        found.depth = ray.tMax;
      }
      addEmission(ray);
      bsdf.set(point);
      if (onLink) {
        endLink(ray);
      }
      if (!reflect(point, ray, vertex)) {
        return;
      }
    }
    addSurround(ray);
  }

  /** From a matt surface that the ray came straight to, finds light for others too. */
  private void endLink(Ray ray) {
    onLink = false;
    if (bsdf.isMatt()
        && ray.tMin == 0
        && point.opacity == 1
        && point.appearance.absorption.isBlack()) {
      found.link.end(ray, point);
      throughput.set(1);
    }
  }

  /** Finds the next surface. One that is only partly there is met only that often. */
  private boolean advance(Ray ray) {
    for (; tracer.trace(ray, fromCamera, point); Tracer.resume(ray, Double.POSITIVE_INFINITY)) {
      medium.absorb(ray.tMax - ray.tMin, point, throughput);
      if (point.opacity == 1 || extra() < point.opacity) {
        return true;
      }
    }
    return false;
  }

  private double extra() {
    lattice.extras.next();
    return lattice.extras.u;
  }

  private void addEmission(Ray ray) {
    if (!point.emission.isBlack() && (order == 0 || !point.appearance.material.unlit())) {
      double weight = order == 0 ? 1 : lights.weightOfHit(point.primitive, ray.direction, density);
      add(order, light.set(point.emission).scale(weight));
    }
  }

  private void addSurround(Ray ray) {
    if (order == 0) {
      add(0, scenery.shot().lighting().background(ray.direction, light));
      found.subject.escape(throughput, fromCamera);
    } else {
      add(order, lights.surround(ray.direction, density, light));
    }
  }

  /** Adds light that, from where it was first spread, has been scattered so many times. */
  private void add(int times, MutableRgb radiance) {
    MutableRgb sum =
        found.link.gives
            ? found.link.radiance
            : times > 1 ? found.indirect : times == 0 && fromCamera ? found.seen : found.direct;
    sum.addProduct(throughput, radiance, 1);
  }

  /** Adds the direct light at a point, sends the ray on from there, and tells whether it lives. */
  private boolean reflect(SurfacePoint at, Ray ray, int vertex) {
    liftToCurve(at);
    // The way on is drawn first, so that the processor can work it out beside the light sample.
    lattice.bounce(vertex);
    boolean goesOn = bsdf.sample(lattice.u, lattice.v, bsdf.isFrosted() ? extra() : 0, scatter);
    boolean mayScatter = order <= scenery.bounces();
    if (mayScatter) {
      add(order + 1, lights.sample(at, bsdf, order == 0, vertex, light));
    }
    found.subject.meet(at, bsdf, throughput, fromCamera);
    if (!goesOn || !(mayScatter || scatter.kind == Kind.STRAIGHT)) {
      return false;
    }
    found.subject.follow(scatter);
    throughput.multiply(scatter.weight);
    if (!survives(vertex)) {
      return false;
    }
    onLink = inGroup && order == 0 && vertex < SHORT && bsdf.isMatt() && medium.isAir();
    launch(at, ray);
    if (onLink) {
      found.link.start(ray, at, throughput);
    }
    return true;
  }

  /**
   * Starts rays on the curve that smooth normals pretend, so that no facets show in the shadows.
   */
  private static void liftToCurve(SurfacePoint at) {
    if (at.transmission == 0) {
      at.position.add(at.bulge);
    }
    at.bulge.set(0, 0, 0);
  }

  private void launch(SurfacePoint at, Ray ray) {
    if (scatter.side < 0) {
      medium.cross(at);
    }
    if (scatter.kind == Kind.STRAIGHT) {
      Tracer.resume(ray, Double.POSITIVE_INFINITY);
      return;
    }
    // A ray that a shading normal sends into the surface meets it again, so no light is lost.
    ray.direction.set(scatter.direction);
    at.launch(ray, scatter.side);
    fromCamera = false;
    density = Double.POSITIVE_INFINITY;
    if (scatter.kind == Kind.SPREAD) {
      density = scatter.density;
      lights.depart();
    }
    if (scatter.kind == Kind.SPREAD || order > 0) {
      order++;
      ray.width = ray.spread = 0; // it must see textures as sharply as shadow rays do
    }
    if (scatter.side > 0) {
      tally.reflection++;
    } else {
      tally.refraction++;
    }
  }

  private boolean survives(int vertex) {
    if (order == 0 && vertex < SHORT) {
      return !throughput.isBlack();
    }
    double chance = Math.min(throughput.max() / WORTHWHILE, vertex < LONG ? 1 : SURVIVAL_WHEN_LONG);
    double gain = 1 / chance;
    throughput.scale(gain);
    risk *= gain;
    return risk < 1;
  }
}
