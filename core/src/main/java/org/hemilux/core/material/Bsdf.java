package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * The BSDF at one point, or the phase function in a medium: {@link Lobe}s, and the delta
 * distributions of a mirror and of smooth glass. V, or ωo, is fixed, and L, or ωi, varies. Paths
 * carry radiance over n², which does not change where it enters glass; so refraction has no factor
 * of η², and f is its own adjoint, but for {@link Layer}s and {@link #adjointFactor}. Each thread
 * needs its own.
 */
public final class Bsdf {
  private final ScatteringBuilder builder = new ScatteringBuilder();
  private final LambertLobe lambert = new LambertLobe();
  private final LobeWeights weights = new LobeWeights();
  private final MutableRgb kd = new MutableRgb();

  /** Its normal tells reflection from transmission. */
  private final ShadingFrame frame = new ShadingFrame();

  private ShadingPoint point = new ShadingPoint();

  /** Null if it is plain Lambert, as most surfaces are, with nothing to choose or to weigh. */
  private @Nullable Scattering scattering;

  private boolean roughTransmission;

  /** Takes the point, which must stay as it is for as long as this is used. */
  public void set(ShadingPoint surface) {
    set(surface, false, false);
  }

  /** As above, for a path that comes from a light. The pdfs are the same. */
  public void setAdjoint(ShadingPoint surface) {
    set(surface, true, false);
  }

  /** As {@link #set}, with the glossy reflection alone. */
  void setGloss(ShadingPoint surface) {
    set(surface, false, true);
  }

  private void set(ShadingPoint surface, boolean adjoint, boolean glossOnly) {
    point = surface;
    if (point.isLambert()) {
      scattering = null;
      roughTransmission = false;
      LobeWeights.limit(glossOnly ? kd.set(0) : kd.set(point.diffuse));
      lambert.set(kd, point.normal);
      return;
    }
    scattering = builder.of(point, adjoint, glossOnly);
    roughTransmission = scattering.hasTransmissionLobe();
    if (roughTransmission) {
      frame.set(point);
    }
  }

  /** Tells whether it has a lobe, without which sampling the lights is of no use. */
  public boolean isNonSpecular() {
    return scattering == null ? kd.max() > 0 : scattering.hasLobes();
  }

  /** Tells whether it is plain Lambert, and so looks the same from every direction. */
  public boolean isDiffuse() {
    return scattering == null;
  }

  /** Tells whether it is a mirror or clear glass, and nothing else. */
  public boolean isSpecular() {
    return scattering != null && !scattering.hasLobes() && scattering.hasDeltas();
  }

  /** Tells whether a lobe transmits light from behind the surface. */
  public boolean hasRoughTransmission() {
    return roughTransmission;
  }

  /** Returns the side that the lobes take light along L from: 1 for the eye's, −1 for the other. */
  public int side(MutableVec3 l) {
    return roughTransmission && frame.normal.dot(l) < 0 ? -1 : 1;
  }

  /** Tells whether a part of the local model's highlight stands for a mirror image of a light. */
  public boolean mirrorsLights() {
    return scattering != null && scattering.mirrorsLights();
  }

  /** Gives that part, as a factor on Ip, for a punctual light along L. */
  public MutableRgb mirroredHighlight(Highlight highlight, MutableVec3 l, MutableRgb out) {
    return scattering == null ? out.set(0) : scattering.mirroredHighlight(highlight, l, out);
  }

  /** Gives the colour of the surface as a whole. */
  public MutableRgb albedo(MutableRgb out) {
    if (scattering == null) {
      return out.set(kd);
    }
    weights.set(point);
    return out.set(weights.kd)
        .add(weights.ks)
        .add(weights.kr)
        .addScaled(weights.filter, weights.kt)
        .add(weights.translucent);
  }

  /** Gives the fraction of even light that it reflects, glass aside. */
  MutableRgb meanReflectance(MutableRgb out) {
    return scattering == null ? out.set(kd) : scattering.meanReflectance(out);
  }

  /**
   * Gives the transmittance straight on: of smooth thin glass or, if asked, of any as of a pane.
   */
  MutableRgb straight(boolean unbent, MutableRgb out) {
    return scattering == null ? out.set(0) : scattering.straight(unbent, out);
  }

  /**
   * Gives f·|N·L| of the lobes, and returns the pdf, per steradian, with which {@link #sample}
   * gives L.
   */
  public double evaluate(MutableVec3 l, MutableRgb out) {
    return scattering == null ? lambert.evaluate(l, out.set(0)) : scattering.evaluate(l, out);
  }

  /**
   * Returns the factor on f·|N·L| for a path that comes from a light along V. It corrects for the
   * shading normal; see Veach, "Robust Monte Carlo Methods for Light Transport Simulation", 1997,
   * section 5.3.
   */
  public double adjointFactor(MutableVec3 l) {
    if (point.isInMedium()) {
      return 1;
    }
    double denominator = point.faceNormal.dot(point.toEye) * Math.abs(point.normal.dot(l));
    return denominator > 0
        ? Math.abs(point.normal.dot(point.toEye) * point.faceNormal.dot(l)) / denominator
        : 0;
  }

  /**
   * Maps a point of the unit cube to a sample, and tells whether there is one. u also chooses the
   * component, and only rough glass needs w.
   */
  public boolean sample(double u, double v, double w, BsdfSample out) {
    if (scattering == null) {
      return sampleDiffuse(u, v, out);
    }
    return scattering.sample(u, v, w, out)
        && (out.kind != BsdfSample.Kind.NON_SPECULAR || weighLobes(out));
  }

  private boolean sampleDiffuse(double u, double v, BsdfSample out) {
    lambert.sample(u, v, 0, out.direction);
    out.kind = BsdfSample.Kind.NON_SPECULAR;
    out.side = 1;
    out.pdf = point.normal.dot(out.direction) * (1 / Math.PI);
    out.weight.set(kd);
    return kd.max() > 0 && out.pdf > 0;
  }

  private boolean weighLobes(BsdfSample out) {
    out.side = side(out.direction);
    out.pdf = evaluate(out.direction, out.weight);
    out.weight.scale(1 / out.pdf);
    return out.pdf > 0;
  }
}
