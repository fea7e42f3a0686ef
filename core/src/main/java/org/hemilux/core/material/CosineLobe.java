package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * f = colour·s(L)/π, with one colour for each side of the surface, sampled by the cosine. Here s is
 * 1, which gives diffuse transmission; subclasses shape it.
 *
 * <p>Parameters: the fraction of the diffuse part that transmits, 0 by default, and its colour,
 * white by default. See KHR_materials_diffuse_transmission.
 */
class CosineLobe implements Lobe {
  final ShadingFrame frame;
  final MutableRgb reflected = new MutableRgb();
  final MutableRgb transmitted = new MutableRgb();

  private final MutableRgb value = new MutableRgb();

  /** The probability of sampling the eye's side. */
  private double reflection;

  CosineLobe(ShadingFrame frame) {
    this.frame = frame;
  }

  /** Multiplies a colour by s(L). */
  void shape(MutableVec3 l, boolean reflects, MutableRgb colour) {}

  /** Must follow a change of the colours. Returns the sum of their greatest components. */
  final double balance() {
    double total = reflected.max() + transmitted.max();
    reflection = total > 0 ? reflected.max() / total : 1;
    return total;
  }

  @Override
  public final double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = frame.normal.dot(l);
    double probability = cos > 0 ? reflection : 1 - reflection;
    if (probability == 0) {
      return 0;
    }
    shape(l, cos > 0, value.set(cos > 0 ? reflected : transmitted));
    sum.addScaled(value, Math.abs(cos) / Math.PI);
    return probability * Math.abs(cos) / Math.PI;
  }

  @Override
  public final boolean sample(double u, double v, double w, MutableVec3 l) {
    if (u < reflection || reflection == 1) {
      LambertLobe.sampleCosine(frame.normal, Math.min(u / reflection, 1), v, l);
    } else {
      LambertLobe.sampleCosine(frame.normal, Math.min((u - reflection) / (1 - reflection), 1), v, l)
          .negate();
    }
    return true;
  }
}
