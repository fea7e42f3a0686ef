package org.hemilux.core.custom;

import java.util.Optional;
import org.hemilux.core.bvh.Ray;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;

/**
 * The point where a ray meets a surface, from which further rays can be cast. It is of use only
 * within the call of {@link RayMethod#radiance} that led to it.
 */
public final class Hit {
  private final Caster caster;
  private final SurfacePoint point;
  private final double distance;

  Hit(Caster caster, SurfacePoint point, double distance) {
    this.caster = caster;
    this.point = point;
    this.distance = distance;
  }

  /** Returns where the point lies in the scene. */
  public Vec3 position() {
    return point.position.toVec3().plus(caster.shot.world().origin());
  }

  /** Returns the unit shading normal, on the side that the ray came from. */
  public Vec3 normal() {
    return point.normal.toVec3();
  }

  /** Returns the unit direction back along the ray. */
  public Vec3 toEye() {
    return point.toEye.toVec3();
  }

  /** Returns how far the ray went, in scene units. */
  public double distance() {
    return distance;
  }

  /** Returns the material, whose colours are those without textures. */
  public Material material() {
    return point.appearance.material;
  }

  /** Returns the diffuse reflectance here, with its texture. */
  public Rgb diffuse() {
    return point.diffuse.toRgb();
  }

  /** Returns the radiance that the surface emits back along the ray. */
  public Rgb emission() {
    return point.emission.toRgb();
  }

  /**
   * Estimates the irradiance that comes straight from the lights, glowing surfaces and the sky,
   * with shadows.
   */
  public Rgb irradiance() {
    return caster
        .illumination
        .measure(caster.light, point, caster.sampler, new MutableRgb())
        .toRgb();
  }

  /** Returns the first surface in a direction from here, on either side of this one. */
  public Optional<Hit> cast(Vec3 direction) {
    var ray = new Ray();
    ray.direction.set(direction).normalise();
    point.launch(ray);
    return caster.cast(ray, false);
  }

  /** Returns the radiance of the background, which a ray that meets nothing sees. */
  public Rgb background(Vec3 direction) {
    MutableVec3 unit = new MutableVec3().set(direction).normalise();
    return caster.shot.lighting().background(unit, new MutableRgb()).toRgb();
  }

  /** Draws a unit direction about the normal, with the density cos θ / π. */
  public Vec3 randomDirection() {
    caster.sampler.next();
    var direction = new MutableVec3();
    direction.setAround(
        point.normal, Math.sqrt(1 - caster.sampler.u), 2 * Math.PI * caster.sampler.v);
    point.keepToSide(direction, 1);
    return direction.toVec3();
  }

  /** Draws a number in [0, 1), which is stratified over the samples of the pixel. */
  public double random() {
    caster.sampler.next();
    return caster.sampler.u;
  }
}
