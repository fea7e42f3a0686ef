package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The phase function p = (1 − g²)/(4π(1 + g² − 2g·cos θ)^(3/2)), which stands for f·|N·L| at a
 * point in a medium.
 *
 * <p>Parameter: the asymmetry g, the mean cosine of the angle θ by which light turns; 0 by default.
 * See Henyey and Greenstein, "Diffuse Radiation in the Galaxy", 1941.
 */
final class HenyeyGreenstein extends LobeSum {
  private double g;

  private final Lobe phase =
      new Lobe() {
        @Override
        public double evaluate(MutableVec3 l, MutableRgb sum) {
          double square = 1 + g * g + 2 * g * l.dot(frame.toEye);
          double p = (1 - g * g) / (4 * Math.PI * square * Math.sqrt(square));
          sum.addScaled(Rgb.WHITE, p);
          return p;
        }

        @Override
        public boolean sample(double u, double v, double w, MutableVec3 l) {
          double root = (1 - g * g) / (1 - g + 2 * g * u);
          double cos = Math.abs(g) < 1e-6 ? 2 * u - 1 : (1 + g * g - root * root) / (2 * g);
          l.setAround(frame.toEye, -Math.clamp(cos, -1, 1), 2 * Math.PI * v);
          return true;
        }
      };

  @Override
  LobeSum set(ShadingPoint surface, boolean onlyGloss) {
    start(surface, onlyGloss);
    g = point.extended().asymmetry;
    add(phase, 1);
    return this;
  }

  @Override
  public MutableRgb meanReflectance(MutableRgb out) {
    return out.set(1);
  }
}
