package org.hemilux.core.custom;

import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraConnection;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.LightSampleContext;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.Warp;
import org.hemilux.core.scene.Material;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/**
 * A surface interaction: the point where a ray meets a surface, from which lights can be sampled
 * and further rays cast. It is of use only within the call of the method that led to it. A surface
 * that is only partly there is hit with that probability. In a medium that scatters, a ray may end
 * before any surface; see {@link #isInMedium}.
 */
public final class Hit {
  private final SampleContext context;
  private final SurfaceInteraction point;
  private final double distance;
  private final Medium medium;
  private final Rgb transmittance;

  Hit(
      SampleContext context,
      SurfaceInteraction point,
      double distance,
      Medium medium,
      Rgb transmittance) {
    this.context = context;
    this.point = point;
    this.distance = distance;
    this.medium = medium;
    this.transmittance = transmittance;
  }

  /** Returns the sample that this hit belongs to. */
  public SampleContext context() {
    return context;
  }

  /** Returns where the point lies in the scene. */
  public Vec3 position() {
    return point.position.toVec3().plus(context.render.world().origin());
  }

  /** Returns the unit shading normal, on the side that the ray came from. */
  public Vec3 normal() {
    return point.normal.toVec3();
  }

  /** Returns the unit geometric normal, on the side that the ray came from. */
  public Vec3 geometricNormal() {
    return point.faceNormal.toVec3();
  }

  /**
   * Tells whether the ray scattered in a medium. The {@link #bsdf} then is the phase function, and
   * the normals are only {@link #toEye}.
   */
  public boolean isInMedium() {
    return point.isInMedium();
  }

  /** Tells whether the ray met the front: the side that emits, and the outside of glass. */
  public boolean isFront() {
    return point.front;
  }

  /** Returns ωo, the unit direction back along the ray. */
  public Vec3 toEye() {
    return point.toEye.toVec3();
  }

  /** Returns how far the ray went, in scene units. */
  public double distance() {
    return distance;
  }

  /**
   * Returns the factor on the light along the ray that led here: the transmittance of media, times
   * σs at a hit in one, over the pdf of the distance; and for a ray from a point light, any
   * fall-off other than 1/d².
   */
  public Rgb transmittance() {
    return transmittance;
  }

  /**
   * Casts the shadow ray of a light sample, and returns the fraction of the light that arrives.
   * Glass stops it, since BSDF samples find that light. No sample finds a delta light, so smooth
   * glass passes that unbent.
   */
  public Rgb transmittance(LightSample light) {
    MutableVec3 direction = new MutableVec3().set(light.direction());
    int side = context.bsdfAt(point).side(direction);
    var ray = new Ray();
    var passed = new MutableRgb();
    point.spawnShadowRay(direction, light.distance(), side, ray);
    context.rayStats.shadow++;
    context.tracer.transmittance(
        ray, light.isDelta() ? ShadowRule.UNBENT : ShadowRule.OPAQUE, medium, point, side, passed);
    if (light.isDelta()) {
      passed.scale(side > 0 ? medium.basicRadianceFactor() : 1);
    }
    return passed.toRgb();
  }

  /** Returns the material, whose colours are those without textures. */
  public Material material() {
    return point.material.source;
  }

  /** Returns the diffuse reflectance here, with its texture. */
  public Rgb diffuse() {
    return point.diffuse.toRgb();
  }

  /** Returns Le, the radiance that the surface emits back along the ray. */
  public Rgb emission() {
    return point.emission.toRgb();
  }

  /** Returns the BSDF here, for a path that comes from the camera. */
  public Bsdf bsdf() {
    return new Bsdf(context, point, false);
  }

  /**
   * Estimates the irradiance that comes straight from the lights, glowing surfaces and the sky,
   * with shadows.
   */
  public Rgb irradiance() {
    return context
        .irradiance
        .measure(context.splitLights, point, context.sampler, new MutableRgb())
        .toRgb();
  }

  /** Draws one direction to any of the lights, for next-event estimation: pbrt's SampleLi. */
  public Optional<LightSample> sampleLight() {
    var drawn = new org.hemilux.core.light.LightSample();
    Sample2D uv = context.sample2D();
    double pdf = context.lights.sampleLi(uv.u(), uv.v(), lightSampleContext(), drawn);
    return pdf > 0
        ? Optional.of(
            new LightSample(
                drawn.direction.toVec3(),
                drawn.distance,
                drawn.radiance.toRgb(),
                pdf,
                drawn.light >= 0))
        : Optional.empty();
  }

  /**
   * Returns the pdf per steradian with which {@link #sampleLight} finds a hit of a ray from here.
   */
  public double lightPdf(Hit onLight) {
    if (onLight.isInMedium()) {
      return 0;
    }
    MutableVec3 direction = new MutableVec3().set(onLight.point.toEye).negate();
    return context.lights.pdfLi(onLight.point.primitive, lightSampleContext(), direction);
  }

  /**
   * Returns the pdf per steradian with which it finds the {@link #environment} along a direction.
   */
  public double lightPdf(Vec3 direction) {
    return context.lights.pdfLi(unit(direction), new MutableRgb());
  }

  /** Returns the radiance of the infinite lights, which a ray that meets nothing brings back. */
  public Rgb environment(Vec3 direction) {
    var radiance = new MutableRgb();
    context.lights.pdfLi(unit(direction), radiance);
    return radiance.toRgb();
  }

  /**
   * Returns the radiance of the background, which the camera sees where its ray meets nothing, also
   * in mirrors and through glass. It is the environment unless the scene sets another.
   */
  public Rgb background(Vec3 direction) {
    return context.render.lighting().background(unit(direction), new MutableRgb()).toRgb();
  }

  /**
   * Connects this hit to a random point of the camera's lens: pbrt's SampleWi. It is empty if the
   * camera does not see the hit. Only a {@link LightTracingMethod} may call it.
   */
  public Optional<CameraSample> sampleCamera() {
    var connection = new CameraConnection();
    if (!context.sensor.connect(point.position, context.sampler, connection)) {
      return Optional.empty();
    }
    int side = context.bsdfAt(point).side(connection.direction);
    MutableRgb importance = visibility(connection, side).scale(connection.importance);
    int pixel = ((int) connection.y) * context.render.view().width() + (int) connection.x;
    return importance.isBlack()
        ? Optional.empty()
        : Optional.of(
            new CameraSample(
                connection.direction.toVec3(), connection.distance, importance.toRgb(), pixel));
  }

  /** Returns the first surface in a direction from here, on either side of this one. */
  public Optional<Hit> cast(Vec3 direction) {
    return cast(direction, point.faceNormal.dot(direction) >= 0 ? 1 : -1);
  }

  /**
   * Returns the next vertex of a path. Unlike the above, it lets no light leak by shading normals.
   */
  public Optional<Hit> cast(BsdfSample sample) {
    return cast(sample.direction(), sample.isTransmission() ? -1 : 1);
  }

  /** Draws a unit direction about the normal, with the pdf cos θ / π. */
  public Vec3 randomDirection() {
    Sample2D uv = context.sample2D();
    MutableVec3 direction =
        Warp.cosineHemisphere(point.normal, 1 - uv.u(), uv.v(), new MutableVec3());
    point.keepToSide(direction, 1);
    return direction.toVec3();
  }

  /** Draws a number in [0, 1), as {@link SampleContext#sample1D} does. */
  public double random() {
    return context.sample1D();
  }

  private Optional<Hit> cast(Vec3 direction, int side) {
    var ray = new Ray();
    ray.direction.set(direction).normalise();
    point.spawnRay(ray, side);
    return context.cast(ray, false, mediumOn(side), null);
  }

  private Medium mediumOn(int side) {
    if (side > 0) {
      return medium;
    }
    Medium beyond = new Medium().set(medium);
    beyond.cross(point);
    return beyond;
  }

  /** Returns the fraction of the light from here that the sensor's own ray would bring back. */
  private MutableRgb visibility(CameraConnection connection, int side) {
    boolean culls = context.sensor.cullsBackFaces();
    if (culls && point.material.oneSided && point.front != (side > 0)) {
      return new MutableRgb();
    }
    var ray = new Ray();
    point.spawnShadowRay(connection.direction, connection.distance - connection.clipped, side, ray);
    context.rayStats.shadow++;
    var blocker = new SurfaceInteraction();
    var visibility = new MutableRgb().set(1);
    Medium along = new Medium().set(mediumOn(side));
    double end = ray.tMax;
    double from = 0;
    for (; !visibility.isBlack() && context.tracer.trace(ray, blocker); from = ray.tMin) {
      along.attenuate(ray, from, blocker, visibility);
      if (context.tracer.isInterface(ray, along, blocker)) {
        visibility.scale(
            culls && blocker.front && blocker.material.oneSided ? 1 : 1 - blocker.opacity);
        Tracer.resume(ray, end);
      } else {
        along.cross(blocker);
        blocker.resumeBeyond(ray, end);
      }
    }
    along.attenuate(ray, from, null, visibility);
    return visibility;
  }

  private LightSampleContext lightSampleContext() {
    var at = new LightSampleContext();
    at.set(point, context.bsdfAt(point), true);
    return at;
  }

  private static MutableVec3 unit(Vec3 direction) {
    return new MutableVec3().set(direction).normalise();
  }
}
