package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.Bsdf;
import org.hemilux.core.material.BsdfSample;
import org.hemilux.core.material.Medium;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.VertexFinder;

/**
 * Estimates Lo = Le + ∫ f·Li·|cos θ| dω by following one ray from vertex to vertex, on surfaces and
 * in media, with next-event estimation and Russian roulette. See Kajiya, "The Rendering Equation",
 * SIGGRAPH 1986. Each thread needs its own.
 */
public final class PathIntegrator implements RadianceEstimator {
  /** Below this throughput, a path plays Russian roulette to get back to it. */
  private static final double ROULETTE_THROUGHPUT = 0.25;

  /** For so many vertices, a specular chain from the camera plays no roulette. */
  public static final int SPECULAR_CHAIN = 8;

  /** From this vertex on, even a path that loses nothing survives only with a probability. */
  private static final int LONG = 128;

  private static final double SURVIVAL_WHEN_LONG = 0.99;

  /**
   * A walk in a dense medium takes many more steps; from this one on, it survives step n by 1 −
   * 2/n.
   */
  private static final int LONG_WALK = 16384;

  /** The current vertex. */
  public final SurfaceInteraction point = new SurfaceInteraction();

  /** β: the product of f·|cos θ|/pdf over the path so far. */
  public final MutableRgb throughput = new MutableRgb();

  public final Medium medium;
  public final RayStats rayStats = new RayStats();

  final PathSampler sampler;
  final Tracer tracer;

  private final PathContext context;
  private final NextEventEstimator direct;
  private final VertexFinder finder;
  private final Bsdf bsdf = new Bsdf();
  private final BsdfSample scattered = new BsdfSample();
  private final MutableRgb radiance = new MutableRgb();
  private PathSample result = new PathSample();
  private int vertex;

  /** How many of the vertices lay in a medium. */
  private int mediumVertices;

  /** How often the path has been scattered, from its first non-specular sample on. */
  private int depth;

  /** The pdf of the ray's direction; infinite if no light sample could have found it. */
  private double pdf;

  /** Uniform in (0, 1) among the paths that are still alive, so that one number serves them all. */
  private double roulette;

  /** Whether the ray still comes straight from the camera. */
  private boolean fromCamera;

  public PathIntegrator(PathContext context) {
    this.context = context;
    sampler = new PathSampler(context.render().settings().seed());
    tracer = context.render().newTracer();
    medium = context.render().newMedium();
    finder = new VertexFinder(tracer, sampler.extras);
    direct =
        new NextEventEstimator(context, sampler, new ShadowRays(tracer, rayStats, medium), medium);
  }

  @Override
  public void estimate(Ray ray, int index, PathSample out) {
    start(ray, out);
    follow(ray);
  }

  @Override
  public void finish(PathSample[] samples, int count) {
    for (int i = 0; i < count; i++) {
      samples[i].clamp(context.clamp());
    }
  }

  /** Estimates the radiance that a point reflects, using a ray as scratch. */
  void estimateReflected(SurfaceInteraction from, Ray ray, PathSample out) {
    start(from.shadowOrigin(1, ray.origin), false, out);
    bsdf.set(from);
    if (scatter(from, ray)) {
      follow(ray);
    }
    out.clamp(context.clamp());
  }

  private void follow(Ray ray) {
    boolean alive = true;
    while (alive && intersect(ray)) {
      alive = scatter(point, ray);
    }
  }

  /** Starts a path along a ray from the camera, whose light goes to a sample. */
  public void start(Ray ray, PathSample out) {
    start(ray.origin, true, out);
  }

  private void start(MutableVec3 origin, boolean atCamera, PathSample out) {
    result = out;
    result.clear();
    tracer.locate(origin, medium);
    throughput.set(1);
    vertex = mediumVertices = depth = 0;
    roulette = sampler.roulette();
    pdf = Double.POSITIVE_INFINITY;
    fromCamera = atCamera;
  }

  /** Adds the Le that a ray finds, and tells whether it leads to a next vertex. */
  public boolean intersect(Ray ray) {
    if (!finder.find(ray, fromCamera, medium, throughput, point)) {
      addInfiniteLights(ray);
      return false;
    }
    if (vertex == 0) {
      result.distance = ray.tMax;
    }
    if (!point.emission.isBlack() && (depth == 0 || point.material.isAreaLight())) {
      double weight =
          pdf == Double.POSITIVE_INFINITY
              ? 1
              : direct.misWeightOfHit(point.primitive, ray.direction, pdf);
      add(depth, radiance.set(point.emission).scale(weight));
    }
    bsdf.set(point);
    return true;
  }

  /** Adds the direct light at a vertex, samples its BSDF, and tells whether the ray goes on. */
  public boolean scatter(SurfaceInteraction at, Ray ray) {
    at.moveToSmoothSurface();
    // The BSDF is sampled first, so that the processor can work on it beside the light sample.
    Sampler uv = sampler.bsdf(vertex);
    double w = bsdf.hasRoughTransmission() ? sampler.extras.next1D() : 0;
    boolean sampled = bsdf.sample(uv.u, uv.v, w, scattered);
    boolean mayScatter = depth <= context.bounces();
    if (mayScatter) {
      add(depth + 1, direct.sampleLights(at, bsdf, depth == 0, vertex, radiance));
    }
    result.guides.hit(at, bsdf, throughput, fromCamera);
    if (!sampled || !(mayScatter || scattered.kind == BsdfSample.Kind.STRAIGHT)) {
      return false;
    }
    result.guides.follow(scattered);
    throughput.multiply(scattered.weight);
    mediumVertices += at.isInMedium() ? 1 : 0;
    if (!survivesRoulette(at)) {
      return false;
    }
    spawn(at, ray);
    vertex++;
    return true;
  }

  /** Returns the number of the current vertex, from 0. */
  public int vertex() {
    return vertex;
  }

  public int depth() {
    return depth;
  }

  /** Returns the BSDF of the current vertex. */
  public Bsdf bsdf() {
    return bsdf;
  }

  private void addInfiniteLights(Ray ray) {
    if (depth == 0 && pdf == Double.POSITIVE_INFINITY) {
      add(0, context.render().lighting().background(ray.direction, radiance));
      result.guides.escape(throughput, fromCamera);
    } else {
      add(depth, direct.weightedInfiniteLights(ray.direction, pdf, radiance));
    }
  }

  /** Adds β·L for light that reaches the camera at some depth. */
  private void add(int atDepth, MutableRgb light) {
    MutableRgb sum =
        atDepth > 1 ? result.indirect : atDepth == 0 && fromCamera ? result.emitted : result.direct;
    sum.addProduct(throughput, light, 1);
  }

  private void spawn(SurfaceInteraction at, Ray ray) {
    if (scattered.side < 0) {
      medium.cross(at);
    }
    if (scattered.kind == BsdfSample.Kind.STRAIGHT) {
      at.resumeBeyond(ray, Double.POSITIVE_INFINITY);
      return;
    }
    // A ray that a shading normal sends into the surface meets it again, so no light is lost.
    ray.direction.set(scattered.direction);
    at.spawnRay(ray, scattered.side);
    fromCamera = false;
    pdf = Double.POSITIVE_INFINITY;
    if (scattered.kind == BsdfSample.Kind.NON_SPECULAR && !direct.leavesLightsToBsdf(at)) {
      pdf = scattered.pdf;
      direct.keepVertexForMis();
    }
    if (scattered.kind == BsdfSample.Kind.NON_SPECULAR || depth > 0) {
      depth += medium.isSubsurface() ? 0 : 1; // a whole walk counts as one scattering

      ray.width = ray.spread = 0; // it must see textures as sharply as shadow rays do
    }
    if (scattered.side > 0) {
      rayStats.reflection++;
    } else {
      rayStats.refraction++;
    }
  }

  private boolean survivesRoulette(SurfaceInteraction at) {
    if (depth == 0 && vertex < SPECULAR_CHAIN) {
      return !throughput.isBlack();
    }
    double most =
        at.isInMedium()
            ? (mediumVertices < LONG_WALK ? 1 : 1 - 2.0 / mediumVertices)
            : (vertex - mediumVertices < LONG ? 1 : SURVIVAL_WHEN_LONG);
    double survival = Math.min(throughput.max() / ROULETTE_THROUGHPUT, most);
    double gain = 1 / survival;
    throughput.scale(gain);
    roulette *= gain;
    return roulette < 1;
  }
}
