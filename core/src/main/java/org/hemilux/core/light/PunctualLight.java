package org.hemilux.core.light;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.world.SurfaceReader;

/** A light that reaches a point from a single direction, in world coordinates. */
public sealed interface PunctualLight {
  /** Gives the direction and the E⊥ of the light at a position. Its pdf is a delta distribution. */
  void sampleLi(MutableVec3 position, LightSample sample);

  /** Shines from a position; if that is the camera's eye, it is a headlight. */
  record Point(
      Vec3 position,
      Rgb intensity,
      Rgb specular,
      Attenuation attenuation,
      Distribution distribution)
      implements PunctualLight {
    @Override
    public void sampleLi(MutableVec3 at, LightSample sample) {
      MutableVec3 l = sample.direction.set(position).subtract(at);
      double d = l.shrinkToUnit();
      double factor = d > 0 ? attenuation.at(d) * distribution.towards(-l.x, -l.y, -l.z) : 0;
      sample.irradiance.set(intensity).scale(factor);
      sample.specular.set(specular).scale(factor);
      // A light may be set exactly on its ceiling.
      sample.distance = Math.max(0, d - 4 * SurfaceReader.ROUNDING * (d + at.magnitude()));
    }
  }

  /** Shines from infinitely far along the unit vector {@code toLight}. */
  record Distant(Vec3 toLight, Rgb irradiance, Rgb specular) implements PunctualLight {
    @Override
    public void sampleLi(MutableVec3 at, LightSample sample) {
      sample.direction.set(toLight);
      sample.irradiance.set(irradiance);
      sample.specular.set(specular);
      sample.distance = Double.POSITIVE_INFINITY;
    }
  }
}
