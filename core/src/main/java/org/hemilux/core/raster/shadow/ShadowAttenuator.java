package org.hemilux.core.raster.shadow;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.ShadowRule;
import org.hemilux.core.raster.shadow.Receivers.Receiver;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/**
 * Multiplies a receiver's visibility by the transmittance of a caster. Each thread needs its own.
 */
final class ShadowAttenuator {
  private final World world;
  private final SurfaceReader reader;
  private final Ray ray = new Ray();
  private final SurfaceInteraction blocker = new SurfaceInteraction();
  private final MutableRgb passed = new MutableRgb();
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 corner = new MutableVec3();

  ShadowAttenuator(World world) {
    this.world = world;
    reader = new SurfaceReader(world);
  }

  /** Applies a caster that is known to lie between a receiver and a source. */
  void attenuate(int caster, Source source, Receiver receiver) {
    if (world.objectOf(caster).opaque || receiver.passed.isBlack()) {
      receiver.passed.set(0);
      return;
    }
    ray.origin.set(receiver.position);
    source.from(receiver.position, ray.direction).normalise();
    world.primitives().areaNormal(caster, normal);
    world.primitives().corner(caster, 0, corner).subtract(ray.origin);
    ray.tMax = corner.dot(normal) / ray.direction.dot(normal);
    if (ray.tMax > 0 && ray.tMax < Double.POSITIVE_INFINITY) {
      reader.read(caster, ray, blocker);
      if (blocker.opacity > 0 && receiver.crosses(ray.tMax, world.objectOf(caster))) {
        receiver.passed.multiply(ShadowRule.TINT.transmittance(blocker, passed));
      }
      // The way through an object is the distance to its exit less that to its entry, in any order.
      receiver.absorbed.addScaled(
          blocker.material.absorption, blocker.front ? -ray.tMax : ray.tMax);
    }
  }
}
