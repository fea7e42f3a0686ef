package org.hemilux.core.custom;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraConnection;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.Reading;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.material.MaterialEvaluator;
import org.hemilux.core.material.Medium;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.texture.TexturePoint;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * Measures irradiance with a {@link RayMethod}, as π times the radiance that it finds for a white
 * Lambert point. No light path can hit such a point, so for a {@link LightTracingMethod} the probe
 * is a camera with a cosine response instead. Each thread needs its own.
 */
final class RayMethodMeter implements ProbeReadings.Estimator, Sensor {
  private static final CompiledMaterial WHITE =
      new CompiledMaterial(Material.builder().diffuse(Rgb.WHITE).build());

  private final RayMethod method;
  private final SampleContext context;
  private final MutableRgb splats = new MutableRgb();
  private SurfaceInteraction probe = new SurfaceInteraction();

  private RayMethodMeter(RayMethod method, List<String> layers, RenderContext render) {
    this.method = method;
    context =
        new SampleContext(
            render,
            new SobolSampler(render.settings().seed()),
            layers,
            method instanceof LightTracingMethod ? this : NONE);
  }

  static List<Rgb> measure(
      RayMethod unprepared, Scene scene, List<Probe> probes, RenderSettings settings) {
    RenderContext render = RenderContext.of(scene, settings);
    RayMethod method = unprepared.prepare(new Preparation(render));
    List<String> layers = RayMethodRenderer.layers(unprepared, method);
    return ProbeReadings.estimate(
        probes, settings, () -> new RayMethodMeter(method, layers, render));
  }

  @Override
  public Reading read(Probe where, int number) {
    probe = new SurfaceInteraction();
    context.tracer.place(where.position(), where.normal(), probe);
    new MaterialEvaluator().evaluate(WHITE, new TexturePoint(), probe);
    return ProbeReadings.meanOfBatches(number, Double.POSITIVE_INFINITY, this::batch);
  }

  private MutableRgb batch(long stream) {
    var white =
        new Hit(
            context,
            probe,
            0,
            new Medium().set(context.mediumAt(probe.shadowOrigin(1, new MutableVec3()))),
            Rgb.WHITE);
    var sum = new MutableRgb();
    splats.set(0);
    for (int i = 0; i < ProbeReadings.BATCH; i++) {
      context.start(stream, i);
      if (method instanceof LightTracingMethod lightTracing) {
        sum.addScaled(deltaLights(white), 1).addScaled(alongCosineRay(white), Math.PI);
        context.start(~stream, i);
        lightTracing.traceLightPath(context);
      } else {
        sum.addScaled(method.radiance(white), Math.PI);
      }
    }
    return sum.add(splats).scale(1.0 / ProbeReadings.BATCH);
  }

  /** No camera sees these, by either kind of path. */
  private static Rgb deltaLights(Hit white) {
    return white
        .sampleLight()
        .filter(LightSample::isDelta)
        .map(
            light ->
                light
                    .radiance()
                    .times(white.transmittance(light))
                    .times(Math.max(0, light.direction().dot(white.normal())) / light.pdf()))
        .orElse(Rgb.BLACK);
  }

  private Rgb alongCosineRay(Hit white) {
    Vec3 direction = white.randomDirection();
    return white
        .cast(direction)
        .map(method::radiance)
        .orElseGet(() -> white.environment(direction).times(white.context().escapeTransmittance()));
  }

  @Override
  public boolean connect(MutableVec3 point, Sampler sampler, CameraConnection out) {
    out.distance = probe.shadowOrigin(1, out.direction).subtract(point).shrinkToUnit();
    out.importance = -out.direction.dot(probe.normal) / (out.distance * out.distance);
    out.distance -= 4 * probe.epsilon; // short of the surface that the probe may lie on
    return out.importance > 0 && out.distance > 0;
  }

  @Override
  public void splat(int pixel, MutableRgb value) {
    splats.add(value);
  }
}
