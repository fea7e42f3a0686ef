package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * f = (1 − amount)·f1 + amount·f2: two materials side by side, finer than a pixel, as dust on
 * metal.
 *
 * <p>Parameters: the second material, and its amount, from 0 to 1, which a texture may multiply.
 */
final class Mixture implements Scattering {
  private final ScatteringBuilder firstBuilder = new ScatteringBuilder();
  private final ScatteringBuilder secondBuilder = new ScatteringBuilder();
  private final MutableRgb scratch = new MutableRgb();
  private Scattering first = this;
  private Scattering second = this;
  private double amount;

  Scattering set(ShadingPoint point, boolean adjoint, boolean glossOnly) {
    amount = point.extended().mix;
    if (amount < 1) {
      first = firstBuilder.of(point.part(0), adjoint, glossOnly);
    }
    if (amount > 0) {
      second = secondBuilder.of(point.part(1), adjoint, glossOnly);
    }
    return amount == 0 ? first : amount == 1 ? second : this;
  }

  @Override
  public double evaluate(MutableVec3 l, MutableRgb out) {
    double pdf = (1 - amount) * first.evaluate(l, out) + amount * second.evaluate(l, scratch);
    out.mix(scratch, amount);
    return pdf;
  }

  /** Each part is chosen by its amount, which so cancels from the weight of a specular sample. */
  @Override
  public boolean sample(double u, double v, double w, BsdfSample out) {
    return u < amount
        ? second.sample(u / amount, v, w, out)
        : first.sample((u - amount) / (1 - amount), v, w, out);
  }

  @Override
  public boolean hasLobes() {
    return first.hasLobes() || second.hasLobes();
  }

  @Override
  public boolean hasDeltas() {
    return first.hasDeltas() || second.hasDeltas();
  }

  @Override
  public boolean hasTransmissionLobe() {
    return first.hasTransmissionLobe() || second.hasTransmissionLobe();
  }

  @Override
  public MutableRgb straight(boolean unbent, MutableRgb out) {
    return first.straight(unbent, out).mix(second.straight(unbent, scratch), amount);
  }

  @Override
  public MutableRgb meanReflectance(MutableRgb out) {
    return first.meanReflectance(out).mix(second.meanReflectance(scratch), amount);
  }

  @Override
  public boolean mirrorsLights() {
    return first.mirrorsLights() || second.mirrorsLights();
  }

  @Override
  public MutableRgb mirroredHighlight(Highlight highlight, MutableVec3 l, MutableRgb out) {
    return first
        .mirroredHighlight(highlight, l, out)
        .mix(second.mirroredHighlight(highlight, l, scratch), amount);
  }
}
