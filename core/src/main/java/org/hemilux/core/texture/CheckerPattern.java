package org.hemilux.core.texture;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Texture;

/** A chequerboard, averaged exactly over the box that has the footprint's spread in s and t. */
final class CheckerPattern implements Pattern {
  /** Below this width, the difference of two integrals would be mostly rounding error. */
  private static final double MIN_WIDTH = 1e-7;

  private final Rgb even;
  private final Rgb odd;
  private final UvMap map;

  CheckerPattern(Texture.Checker checker) {
    even = checker.even().rgb();
    odd = checker.odd().rgb();
    map = UvMap.of(checker.placement());
  }

  @Override
  public void sample(TexturePoint at, MutableRgb out) {
    double across = meanWave(map.s(at), map.ds(at.dudx, at.dvdx), map.ds(at.dudy, at.dvdy));
    double along = meanWave(map.t(at), map.dt(at.dudx, at.dvdx), map.dt(at.dudy, at.dvdy));
    double evenFraction = Math.clamp((1 + across * along) / 2, 0, 1);
    out.set(odd).scale(1 - evenFraction).addScaled(even, evenFraction);
  }

  @Override
  public Rgb mean() {
    return even.plus(odd).times(0.5);
  }

  /** Averages the square wave that is 1 from 0 to 1 and -1 from 1 to 2. */
  private static double meanWave(double centre, double dx, double dy) {
    double width = Math.sqrt(dx * dx + dy * dy);
    double phase = phase(centre);
    if (width < MIN_WIDTH) {
      return phase < 1 ? 1 : -1;
    }
    return (waveIntegral(phase + width / 2) - waveIntegral(phase - width / 2)) / width;
  }

  private static double waveIntegral(double x) {
    return 1 - Math.abs(phase(x) - 1);
  }

  private static double phase(double x) {
    return x - 2 * Math.floor(x / 2);
  }
}
