package org.hemilux.core.light;

import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.DiscreteDistribution;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/** Draws rays that leave the lights, each light by its flux. Each thread needs its own. */
public final class EmissionSampler {
  /** The directions from which the flux of a point light is estimated. */
  private static final int DIRECTIONS = 256;

  private final List<Emitter> emitters;
  private final List<PunctualLight> punctual;
  private final List<InfiniteLight> infinite;

  /** Over those three lists, end to end. */
  private final DiscreteDistribution choice;

  // The bounding sphere, across which distant and infinite lights start their rays.
  private final Vec3 centre;
  private final double radius;

  private final SurfaceReader reader;
  private final Primitives primitives;
  private final SurfaceInteraction onLight = new SurfaceInteraction();
  private final LightSample arriving = new LightSample();
  private final MutableVec3 axis = new MutableVec3();

  public EmissionSampler(Lighting lighting) {
    this(lighting, lighting.punctual(), lighting.infiniteLights());
  }

  /** Returns one for the area lights and the point lights alone. */
  public static EmissionSampler ofLamps(Lighting lighting) {
    return new EmissionSampler(
        lighting,
        lighting.punctual().stream().filter(PunctualLight.Point.class::isInstance).toList(),
        List.of());
  }

  private EmissionSampler(
      Lighting lighting, List<PunctualLight> punctual, List<InfiniteLight> infinite) {
    this.punctual = punctual;
    this.infinite = infinite;
    World world = lighting.world();
    emitters = lighting.emitters();
    centre = world.bounds().centre();
    radius = world.bounds().isEmpty() ? 0 : 0.501 * world.bounds().size().length();
    reader = new SurfaceReader(world);
    primitives = world.primitives();
    choice =
        new DiscreteDistribution(
            Stream.of(
                    emitters.stream().mapToDouble(e -> Math.PI * e.area() * sum(e.radiance())),
                    punctual.stream().mapToDouble(this::flux),
                    infinite.stream().mapToDouble(light -> discArea() * light.fluence()))
                .flatMapToDouble(fluxes -> fluxes)
                .toArray());
  }

  /** Draws a ray from two points of the sampler, and tells whether it carries any light. */
  public boolean sampleLe(Sampler sampler, Emission out) {
    if (!(choice.total() > 0)) {
      return false;
    }
    int light = choice.sample(sampler.next1D());
    double u = choice.remap(sampler.u, light);
    double v = sampler.v;
    sampler.next();
    out.attenuation = null;
    out.ray.unbounded();
    if (light < emitters.size()) {
      fromSurface(emitters.get(light), u, v, sampler, out);
    } else if (light < emitters.size() + punctual.size()) {
      switch (punctual.get(light - emitters.size())) {
        case PunctualLight.Point point -> fromPoint(point, sampler.u, sampler.v, out);
        case PunctualLight.Distant distant -> {
          arriving.direction.set(distant.toLight());
          arriving.radiance.set(distant.irradiance());
          fromInfinity(1, sampler, out);
        }
      }
    } else {
      InfiniteLight sky = infinite.get(light - emitters.size() - punctual.size());
      fromInfinity(sky.sampleLi(u, v, arriving), sampler, out);
    }
    out.pdfPosition *= choice.pmf(light);
    out.flux.scale(1 / (out.pdfPosition * out.pdfDirection));
    return out.pdfDirection > 0 && !out.flux.isBlack();
  }

  private void fromSurface(Emitter emitter, double u, double v, Sampler sampler, Emission out) {
    switch (emitter) {
      case Emitter.Triangle face ->
          reader.read(
              emitter.primitive(),
              Math.sqrt(u) * (1 - v),
              Math.sqrt(u) * v,
              face.isFront(primitives),
              onLight);
      case Emitter.Sphere sphere -> {
        Ray inwards = out.ray;
        Warp.uniformCone(axis.set(Vec3.Y), -1, u, v, inwards.direction);
        inwards.tMax = sphere.shape().radius();
        inwards.origin.set(sphere.shape().centre()).addScaled(inwards.direction, -2 * inwards.tMax);
        reader.read(emitter.primitive(), inwards, onLight);
      }
    }
    double cos =
        Warp.cosineHemisphere(onLight.faceNormal, sampler.u, sampler.v, out.ray.direction)
            .dot(onLight.faceNormal);
    onLight.spawnRay(out.ray, 1);
    out.flux.set(onLight.emission).scale(onLight.opacity * cos);
    out.pdfPosition = 1 / emitter.area();
    out.pdfDirection = cos / Math.PI;
  }

  private void fromPoint(PunctualLight.Point light, double u, double v, Emission out) {
    double cosMax = -1;
    axis.set(Vec3.Y);
    if (light.distribution() instanceof Distribution.Spot spot) {
      cosMax = Math.cos(Math.toRadians(spot.outerAngle()));
      axis.set(spot.axis());
    }
    MutableVec3 d = Warp.uniformCone(axis, cosMax, u, v, out.ray.direction);
    out.ray.origin.set(light.position());
    out.ray.tMin =
        4 * SurfaceReader.ROUNDING * out.ray.origin.magnitude(); // it may lie on a ceiling
    out.flux.set(light.intensity()).scale(light.distribution().towards(d.x, d.y, d.z));
    out.pdfPosition = 1;
    out.pdfDirection = cosMax < 1 ? 1 / (2 * Math.PI * (1 - cosMax)) : 0;
    out.attenuation = light.attenuation();
  }

  private void fromInfinity(double pdfDirection, Sampler sampler, Emission out) {
    Warp.uniformDisc(arriving.direction, radius, sampler.u, sampler.v, out.ray.origin)
        .addScaled(centre, 1)
        .addScaled(arriving.direction, radius);
    out.ray.direction.set(arriving.direction).negate();
    out.flux.set(arriving.radiance);
    out.pdfPosition = 1 / discArea();
    out.pdfDirection = pdfDirection;
  }

  private double flux(PunctualLight light) {
    return switch (light) {
      case PunctualLight.Distant distant -> discArea() * sum(distant.irradiance());
      case PunctualLight.Point point -> flux(point);
    };
  }

  /** Only the variance depends on this estimate, as long as it is above 0. */
  private double flux(PunctualLight.Point light) {
    var emission = new Emission();
    double typicalDistance = Math.min(radius, light.attenuation().range()) / 2;
    double flux =
        1e-3 * sum(light.intensity()); // in case every direction misses a narrow spot light
    for (int i = 0; i < DIRECTIONS; i++) {
      fromPoint(light, (i + 0.5) / DIRECTIONS, i * (Math.sqrt(5) - 1) / 2, emission);
      flux +=
          emission.pdfDirection > 0
              ? sum(emission.flux.toRgb()) / (emission.pdfDirection * DIRECTIONS)
              : 0;
    }
    return typicalDistance > 0 ? flux * emission.falloff(typicalDistance) : 0;
  }

  private double discArea() {
    return Math.PI * radius * radius;
  }

  private static double sum(Rgb colour) {
    return colour.r() + colour.g() + colour.b();
  }
}
