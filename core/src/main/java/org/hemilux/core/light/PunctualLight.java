package org.hemilux.core.light;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfaceReader;

/** A light that reaches a point from a single direction, in world coordinates. */
public sealed interface PunctualLight {
  /** Gives the beam that arrives at a position. */
  void shine(MutableVec3 position, Beam beam);

  /** Shines from a position; if that is the camera's eye, it is a headlight. */
  record Point(
      Vec3 position,
      Rgb intensity,
      Rgb specular,
      Attenuation attenuation,
      Distribution distribution)
      implements PunctualLight {
    @Override
    public void shine(MutableVec3 at, Beam beam) {
      MutableVec3 l = beam.direction.set(position).subtract(at);
      double d = l.shrinkToUnit();
      double factor = d > 0 ? attenuation.at(d) * distribution.towards(-l.x, -l.y, -l.z) : 0;
      beam.irradiance.set(intensity).scale(factor);
      beam.specular.set(specular).scale(factor);
      // A lamp may be set exactly on its ceiling.
      beam.distance = Math.max(0, d - 4 * SurfaceReader.ROUNDING * (d + at.magnitude()));
    }
  }

  /** Shines from infinitely far along the unit vector {@code toLight}. */
  record Distant(Vec3 toLight, Rgb irradiance, Rgb specular) implements PunctualLight {
    @Override
    public void shine(MutableVec3 at, Beam beam) {
      beam.direction.set(toLight);
      beam.irradiance.set(irradiance);
      beam.specular.set(specular);
      beam.distance = Double.POSITIVE_INFINITY;
    }
  }
}
