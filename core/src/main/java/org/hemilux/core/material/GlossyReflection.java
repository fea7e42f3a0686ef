package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/** The glossy reflection of a BSDF alone, for a method that has the other lobes from elsewhere. */
public final class GlossyReflection {
  private final Bsdf bsdf = new Bsdf();
  private final BsdfSample sample = new BsdfSample();

  /** Takes a point, which must stay as it is, and tells whether it has such a lobe. */
  public boolean set(ShadingPoint point) {
    bsdf.setGloss(point);
    return bsdf.isNonSpecular();
  }

  /** Maps a point of the unit square to L and its f·|N·L|/pdf, and tells whether there is one. */
  public boolean sample(double u, double v, MutableVec3 l, MutableRgb weight) {
    if (!bsdf.sample(u, v, 0, sample) || sample.kind != BsdfSample.Kind.NON_SPECULAR) {
      return false;
    }
    l.set(sample.direction);
    weight.set(sample.weight);
    return true;
  }
}
