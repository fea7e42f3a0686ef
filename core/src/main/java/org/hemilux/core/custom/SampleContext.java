package org.hemilux.core.custom;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.Emission;
import org.hemilux.core.light.EmissionSampler;
import org.hemilux.core.light.LightSampler;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.VertexFinder;
import org.jspecify.annotations.Nullable;

/**
 * What one sample can do apart from any hit: draw random numbers, cast rays, and write to the film.
 * It is of use only within the call that was given it.
 */
public final class SampleContext {
  private static final int IRRADIANCE_SAMPLES = 4;

  final RenderContext render;
  final SobolSampler sampler;
  final Tracer tracer;
  final Sensor sensor;
  final LightSampler lights;
  final SplitLightSampler splitLights;
  final IrradianceEstimator irradiance;
  final RayStats rayStats = new RayStats();

  /** Three values for each layer, of the current sample. */
  final double[] layerValues;

  private final List<String> layers;
  private final org.hemilux.core.material.Bsdf bsdf = new org.hemilux.core.material.Bsdf();
  private @Nullable SurfaceInteraction pointOfBsdf;
  private boolean bsdfIsAdjoint;
  private final VertexFinder finder;
  private final Medium start;
  private @Nullable EmissionSampler emissions;
  private Rgb escaped = Rgb.WHITE;

  SampleContext(RenderContext render, SobolSampler sampler, List<String> layers, Sensor sensor) {
    this.render = render;
    this.sampler = sampler;
    this.layers = layers;
    this.sensor = sensor;
    tracer = render.newTracer();
    finder = new VertexFinder(tracer, sampler);
    start = render.newMedium();
    lights = new LightSampler(render.lighting());
    splitLights = new SplitLightSampler(render.lighting(), IRRADIANCE_SAMPLES);
    irradiance = new IrradianceEstimator(tracer, ShadowRule.TINT);
    layerValues = new double[3 * layers.size()];
  }

  /** Draws a number in [0, 1), which is stratified over the samples of the pixel or the pass. */
  public double sample1D() {
    return sampler.next1D();
  }

  /** Draws a point of the unit square, which is stratified in the same way. */
  public Sample2D sample2D() {
    sampler.next();
    return new Sample2D(sampler.u, sampler.v);
  }

  /**
   * Returns the first surface on a ray from a point in the air. To leave a surface, use its hit.
   */
  public Optional<Hit> cast(Vec3 origin, Vec3 direction) {
    var ray = new Ray();
    ray.origin.set(origin).subtract(render.world().origin());
    ray.direction.set(direction).normalise();
    return cast(ray, false, mediumAt(ray.origin), null);
  }

  /**
   * Returns the factor on the light along the last ray that met nothing: as {@link
   * Hit#transmittance()} is for one that did. It is white unless the ray went through a medium.
   */
  public Rgb escapeTransmittance() {
    return escaped;
  }

  /** Draws a ray from the lights, each by its flux: pbrt's SampleLe. It is empty if it is black. */
  public Optional<EmissionSample> sampleEmission() {
    if (emissions == null) {
      emissions = new EmissionSampler(render.lighting());
    }
    var drawn = new Emission();
    if (!emissions.sampleLe(sampler, drawn)) {
      return Optional.empty();
    }
    return Optional.of(
        new EmissionSample(
            drawn.ray.origin.toVec3().plus(render.world().origin()),
            drawn.ray.direction.toVec3(),
            drawn.flux.toRgb(),
            drawn.pdfPosition,
            drawn.pdfDirection,
            drawn));
  }

  /** Returns the first surface that a ray from a light meets. */
  public Optional<Hit> cast(EmissionSample sample) {
    var ray = new Ray();
    ray.origin.set(sample.emission.ray.origin);
    ray.direction.set(sample.emission.ray.direction);
    ray.tMin = sample.emission.ray.tMin;
    return cast(ray, false, mediumAt(ray.origin), sample.emission);
  }

  /**
   * Adds to the pixel of a connection. For a light path, the value is its throughput, times the
   * adjoint BSDF, times the importance. Splats are added in a fixed order, so the picture is the
   * same at any thread count. One that is not finite is dropped.
   */
  public void splat(CameraSample connection, Rgb value) {
    if (Float.isFinite((float) (value.r() + value.g() + value.b()))) {
      sensor.splat(connection.pixel, new MutableRgb().set(value));
    }
  }

  /**
   * Adds to the current pixel of a layer, which shows the mean over the samples.
   *
   * @throws IllegalArgumentException unless the name is among {@link RayMethod#layers}
   */
  public void addToLayer(String name, Rgb value) {
    int layer = layers.indexOf(name);
    if (layer < 0) {
      throw new IllegalArgumentException(
          "'" + name + "' is not among the method's layers " + layers);
    }
    new MutableRgb().set(value).addTo(layerValues, 3 * layer);
  }

  void start(long stream, int sample) {
    sampler.start(stream, sample);
  }

  /** Returns the medium of a path that starts at a point; valid until the next call. */
  Medium mediumAt(MutableVec3 position) {
    return tracer.locate(position, start);
  }

  /** Finds the next vertex of a path, and leaves its medium as it was. */
  Optional<Hit> cast(Ray ray, boolean fromCamera, Medium medium, @Nullable Emission from) {
    rayStats.reflection += fromCamera ? 0 : 1;
    var point = new SurfaceInteraction();
    var transmittance = new MutableRgb().set(1);
    Medium there = new Medium().set(medium);
    if (!finder.find(ray, fromCamera, there, transmittance, point)) {
      escaped = transmittance.toRgb();
      return Optional.empty();
    }
    transmittance.scale(from == null ? 1 : from.falloff(ray.tMax));
    return Optional.of(new Hit(this, point, ray.tMax, there, transmittance.toRgb()));
  }

  /** One BSDF serves all the hits of a thread in turn. */
  org.hemilux.core.material.Bsdf bsdfAt(SurfaceInteraction point) {
    return bsdfAt(point, bsdfIsAdjoint);
  }

  /** As above, where the direction of the light matters: to values, but not to pdfs or sides. */
  org.hemilux.core.material.Bsdf bsdfAt(SurfaceInteraction point, boolean adjoint) {
    if (!point.equals(pointOfBsdf) || adjoint != bsdfIsAdjoint) {
      if (adjoint) {
        bsdf.setAdjoint(point);
      } else {
        bsdf.set(point);
      }
      pointOfBsdf = point;
      bsdfIsAdjoint = adjoint;
    }
    return bsdf;
  }
}
