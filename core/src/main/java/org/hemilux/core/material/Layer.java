package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * A thin layer over another BSDF, which gets the light that the layer does not reflect: f = f_layer
 * + (1 − albedo(V))·f_base. This albedo scaling neither gains nor loses light over any base, but is
 * not reciprocal; so for a path from a light, L takes the place of V. A body has the layer on its
 * outside alone.
 */
abstract class Layer implements Scattering {
  final ShadingFrame frame = new ShadingFrame();
  ShadingPoint point = new ShadingPoint();

  private final MutableRgb scratch = new MutableRgb();
  private Scattering base = this;
  private boolean adjoint;

  /** What the layer passes for V, and the probability of sampling the layer. */
  private double passed, probability;

  /** Takes the layer's parameters from the point, and sets the frame. */
  abstract void prepare();

  /** Returns the most that it reflects of any colour, for |N·ω|. */
  abstract double albedo(double cos);

  /** Gives the fraction of even light that it reflects. */
  abstract MutableRgb meanAlbedo(MutableRgb out);

  /** Returns its lobe, or null if it is a mirror. */
  abstract @Nullable Lobe lobe();

  /** Lays it over a base that is set to the same point. */
  final Layer set(ShadingPoint surface, Scattering under, boolean fromLight) {
    point = surface;
    base = under;
    adjoint = fromLight;
    prepare();
    double reflected = point.hasLayersOn(1) ? albedo(frame.cos) : 0;
    passed = 1 - reflected;
    // A faint reflection may show something bright, so it is sampled more often than its albedo.
    probability =
        !base.hasLobes() && !base.hasDeltas()
            ? 1
            : Math.clamp(reflected, Math.min(0.2, 5 * reflected), 0.9);
    probability = reflected > 0 ? probability : 0;
    return this;
  }

  /** Returns what the layer passes of the light between V and L. */
  private double passed(MutableVec3 l) {
    if (!adjoint) {
      return passed;
    }
    double cos = frame.normal.dot(l);
    return point.hasLayersOn(cos > 0 ? 1 : -1) ? 1 - albedo(Math.abs(cos)) : 1;
  }

  @Override
  public final double evaluate(MutableVec3 l, MutableRgb out) {
    double pdf = (1 - probability) * base.evaluate(l, out);
    out.scale(passed(l));
    Lobe lobe = lobe();
    return lobe == null || probability == 0 ? pdf : pdf + probability * lobe.evaluate(l, out);
  }

  @Override
  public final boolean sample(double u, double v, double w, BsdfSample out) {
    if (u >= probability) {
      if (!base.sample((u - probability) / (1 - probability), v, w, out)) {
        return false;
      }
      out.weight.scale(passed(out.direction) / (1 - probability));
      return true;
    }
    Lobe lobe = lobe();
    if (lobe != null) {
      out.kind = BsdfSample.Kind.NON_SPECULAR;
      return lobe.sample(u / probability, v, w, out.direction);
    }
    out.kind = BsdfSample.Kind.SPECULAR;
    out.side = 1;
    out.direction.set(frame.mirrored);
    out.weight.set((1 - passed) / probability);
    out.weakerBranch = probability < 0.5;
    return true;
  }

  @Override
  public final boolean hasLobes() {
    return base.hasLobes() || (probability > 0 && lobe() != null);
  }

  @Override
  public final boolean hasDeltas() {
    return base.hasDeltas() || isMirror();
  }

  @Override
  public final boolean hasTransmissionLobe() {
    return base.hasTransmissionLobe();
  }

  @Override
  public final MutableRgb straight(boolean unbent, MutableRgb out) {
    return base.straight(unbent, out).scale(passed);
  }

  @Override
  public final MutableRgb meanReflectance(MutableRgb out) {
    return base.meanReflectance(out).scale(1 - meanAlbedo(scratch).max()).add(scratch);
  }

  @Override
  public final boolean mirrorsLights() {
    return base.mirrorsLights() || isMirror();
  }

  @Override
  public final MutableRgb mirroredHighlight(Highlight highlight, MutableVec3 l, MutableRgb out) {
    base.mirroredHighlight(highlight, l, out).scale(passed);
    return isMirror() ? out.add(scratch.set(highlight.ofClearcoat(point, l, 0))) : out;
  }

  private boolean isMirror() {
    return probability > 0 && lobe() == null;
  }
}
