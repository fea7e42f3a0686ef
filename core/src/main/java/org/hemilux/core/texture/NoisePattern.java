package org.hemilux.core.texture;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;

/** Octaves of gradient noise, after Perlin, "Improving Noise", SIGGRAPH 2002. */
final class NoisePattern implements Pattern {
  /** Noise is 0 on its lattice, so each octave is shifted off the lattice of the last. */
  private static final double OCTAVE_SHIFT = 0.382;

  private final Rgb low;
  private final Rgb high;
  private final int octaves;
  private final Transform placement;

  NoisePattern(Texture.Noise noise) {
    low = noise.low().rgb();
    high = noise.high().rgb();
    octaves = noise.octaves();
    placement = noise.placement();
  }

  @Override
  public void sample(TexturePoint at, MutableRgb out) {
    Vec3 i = placement.xAxis();
    Vec3 j = placement.yAxis();
    Vec3 k = placement.zAxis();
    Vec3 origin = placement.offset();
    MutableVec3 p = at.position;
    double x = UvMap.finite(origin.x() + p.x * i.x() + p.y * j.x() + p.z * k.x());
    double y = UvMap.finite(origin.y() + p.x * i.y() + p.y * j.y() + p.z * k.y());
    double z = UvMap.finite(origin.z() + p.x * i.z() + p.y * j.z() + p.z * k.z());
    double sum = 0;
    for (int octave = 0; octave < octaves; octave++) {
      double frequency = 1 << octave;
      double shift = OCTAVE_SHIFT * (octave + 1);
      sum += noise(frequency * x + shift, frequency * y + shift, frequency * z + shift) / frequency;
    }
    double highFraction = Math.clamp((1 + sum) / 2, 0, 1);
    out.set(low).scale(1 - highFraction).addScaled(high, highFraction);
  }

  @Override
  public Rgb mean() {
    return low.plus(high).times(0.5);
  }

  /** Blends the ramps of the eight lattice points around a point; from about -1 to 1. */
  private static double noise(double x, double y, double z) {
    double cellX = Math.floor(x);
    double cellY = Math.floor(y);
    double cellZ = Math.floor(z);
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      double cornerX = cellX + (corner & 1);
      double cornerY = cellY + ((corner >> 1) & 1);
      double cornerZ = cellZ + (corner >> 2);
      double dx = x - cornerX;
      double dy = y - cornerY;
      double dz = z - cornerZ;
      int hash = hash((long) cornerX, (long) cornerY, (long) cornerZ);
      sum += weight(dx) * weight(dy) * weight(dz) * ramp(hash, dx, dy, dz);
    }
    return sum;
  }

  /** Falls from 1 to 0 over a unit distance, with two zero derivatives at both ends. */
  private static double weight(double offset) {
    double t = Math.abs(offset);
    return 1 - t * t * t * (10 + t * (6 * t - 15));
  }

  /** Slopes towards one of the twelve edges of a cube. */
  private static double ramp(int hash, double dx, double dy, double dz) {
    int flatAxis = (hash >> 2) % 3;
    double a = flatAxis == 0 ? dy : dx;
    double b = flatAxis == 2 ? dy : dz;
    return ((hash & 1) == 0 ? a : -a) + ((hash & 2) == 0 ? b : -b);
  }

  /** Returns 31 well-mixed bits. Unlike a permutation table, they never repeat across a scene. */
  private static int hash(long x, long y, long z) {
    long bits = x * 0x9e3779b97f4a7c15L + y * 0xc2b2ae3d27d4eb4fL + z * 0x165667b19e3779f9L;
    bits = (bits ^ (bits >>> 31)) * 0xbf58476d1ce4e5b9L;
    return (int) (bits >>> 33);
  }
}
