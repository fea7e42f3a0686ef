package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/** The glossy lobe of a BSDF alone, for a method that has the other lobes from elsewhere. */
public final class GlossyReflection {
  private final Bsdf bsdf = new Bsdf();
  private @Nullable Lobe lobe;

  /** Takes a point, which must stay as it is, and tells whether it has such a lobe. */
  public boolean set(ShadingPoint point) {
    lobe = null;
    if (!point.specular.isBlack()) {
      bsdf.set(point);
      lobe = bsdf.glossyLobe();
    }
    return lobe != null;
  }

  /** Maps a point of the unit square to L and its f·|N·L|/pdf, and tells whether there is one. */
  public boolean sample(double u, double v, MutableVec3 l, MutableRgb weight) {
    if (lobe == null || !lobe.sample(u, v, 0, l)) {
      return false;
    }
    double pdf = lobe.evaluate(l, weight.set(0));
    weight.scale(1 / pdf);
    return pdf > 0;
  }
}
