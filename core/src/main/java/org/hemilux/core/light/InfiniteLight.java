package org.hemilux.core.light;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;

/** Light from infinitely far away in all directions. */
public sealed interface InfiniteLight permits InfiniteLight.Hemispheres, EnvironmentMap {
  /** Gives the radiance seen along a unit direction. */
  MutableRgb radiance(MutableVec3 direction, MutableRgb out);

  /** Gives that radiance as the camera should see it, where a map's pixels would show. */
  default MutableRgb smoothRadiance(MutableVec3 direction, MutableRgb out) {
    return radiance(direction, out);
  }

  /** Draws a direction by brightness, with its radiance. Returns the pdf, or 0 if all is black. */
  double sampleLi(double u, double v, LightSample out);

  /** Gives the radiance along a direction, and returns the pdf of {@link #sampleLi} for it. */
  double pdfLi(MutableVec3 direction, MutableRgb radiance);

  /** Returns the integral of r + g + b over all directions. */
  double fluence();

  /** A sky and a ground of uniform radiance. */
  record Hemispheres(Vec3 up, Rgb sky, Rgb ground) implements InfiniteLight {
    @Override
    public MutableRgb radiance(MutableVec3 direction, MutableRgb out) {
      return out.set(direction.dot(up) >= 0 ? sky : ground);
    }

    @Override
    public double sampleLi(double u, double v, LightSample out) {
      double ofSky = sum(sky) / (sum(sky) + sum(ground));
      double cos = u < ofSky ? u / ofSky : (ofSky - u) / (1 - ofSky);
      out.direction.setAround(out.direction.set(up), cos, 2 * Math.PI * v);
      out.distance = Double.POSITIVE_INFINITY;
      return pdfLi(out.direction, out.radiance);
    }

    @Override
    public double pdfLi(MutableVec3 direction, MutableRgb radiance) {
      radiance(direction, radiance);
      return radiance.isBlack() ? 0 : (radiance.r + radiance.g + radiance.b) / fluence();
    }

    @Override
    public double fluence() {
      return 2 * Math.PI * (sum(sky) + sum(ground));
    }

    /** Gives the irradiance on an unobstructed surface: the sky fills (1 + N·up)/2 of its view. */
    public MutableRgb irradiance(MutableVec3 normal, MutableRgb out) {
      double ofSky = (1 + normal.dot(up)) / 2;
      return out.set(sky).scale(Math.PI * ofSky).addScaled(ground, Math.PI * (1 - ofSky));
    }

    private static double sum(Rgb colour) {
      return colour.r() + colour.g() + colour.b();
    }
  }
}
