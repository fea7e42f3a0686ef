package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.ReflectionModel;
import org.jspecify.annotations.Nullable;

/** The specular part of the local model, ks·spec, for N·L above 0. Each thread needs its own. */
public final class Highlight {
  /** A point light in a perfectly smooth surface would be infinitely small and bright. */
  static final double LEAST_ALPHA = 1e-3;

  private final MutableVec3 scratch = new MutableVec3();
  private final MutableRgb ofSecond = new MutableRgb();
  private @Nullable LayeredHighlight layered;

  /** For the second material of a mixture. */
  private @Nullable Highlight next;

  /**
   * Gives the factor on Ip for a light sample along L. A lobe that is narrower than the solid angle
   * of the sample would alias, so it is widened to match, and keeps its energy.
   *
   * @param override the model to use in place of the material's own, if any
   * @param mirrorRay what shows the lights that a ray can meet: those with a solid angle
   */
  public MutableRgb of(
      @Nullable ReflectionModel override,
      ShadingPoint point,
      MutableVec3 l,
      double solidAngle,
      MirrorRay mirrorRay,
      MutableRgb out) {
    MirrorRay shown = solidAngle > 0 ? mirrorRay : MirrorRay.NONE;
    if (override != null || !point.material.extended) {
      return ofTextbook(
              override != null ? override : point.material.source.model(),
              point,
              l,
              solidAngle,
              out)
          .scale(1 - shown.fractionOfBase(point));
    }
    if (point.material.isMixture()) {
      next = next == null ? new Highlight() : next;
      next.of(null, point.part(1), l, solidAngle, shown, ofSecond);
      return of(null, point.part(0), l, solidAngle, shown, out).mix(ofSecond, point.extended().mix);
    }
    ofBase(point, l, solidAngle, out).scale(1 - shown.fractionOfBase(point));
    if (point.material.layered) {
      layered().cover(point, l, out);
      out.addScaled(
          Rgb.WHITE,
          ofClearcoat(point, l, solidAngle)
              * (1 - shown.fraction(1, point.extended().clearcoatRoughness)));
    }
    return out;
  }

  /** Returns the factor on kd·(N·L): what the facets and layers over the diffuse part pass. */
  public double diffuseFactor(
      @Nullable ReflectionModel override, ShadingPoint point, MutableVec3 l) {
    return override != null || !point.material.extended ? 1 : layered().diffuseFactor(point, l);
  }

  /** Gives the highlight under any layers. */
  MutableRgb ofBase(ShadingPoint point, MutableVec3 l, double solidAngle, MutableRgb out) {
    return point.material.physical
        ? layered().ofFacets(point, l, leastAlpha(solidAngle), out)
        : ofTextbook(point.material.source.model(), point, l, solidAngle, out);
  }

  double ofClearcoat(ShadingPoint point, MutableVec3 l, double solidAngle) {
    return layered().ofClearcoat(point, l, leastAlpha(solidAngle));
  }

  private LayeredHighlight layered() {
    if (layered == null) {
      layered = new LayeredHighlight();
    }
    return layered;
  }

  private static double leastAlpha(double solidAngle) {
    return Math.max(LEAST_ALPHA, Math.sqrt(solidAngle * (0.5 / Math.PI) / 2));
  }

  private MutableRgb ofTextbook(
      ReflectionModel model, ShadingPoint point, MutableVec3 l, double solidAngle, MutableRgb out) {
    double spread = solidAngle * (0.5 / Math.PI);
    MutableVec3 n = point.normal;
    MutableVec3 v = point.toEye;
    out.set(point.specular);
    return switch (model) {
      case PHONG -> out.scale(power(scratch.setReflection(l, n).dot(v), point.exponent, spread));
      case BLINN ->
          out.scale(power(scratch.set(l).add(v).normalise().dot(n), point.exponent, spread / 4));
      case COOK_TORRANCE -> {
        MutableVec3 h = scratch.set(l).add(v).normalise();
        double alpha = Math.max(point.alpha(), leastAlpha(solidAngle));
        // π·f·(N·L), with N·V cancelled between G1(V) and the denominator of f.
        double g = n.dot(l) / (masking(n.dot(l), alpha) * masking(Math.max(n.dot(v), 0), alpha));
        yield Fresnel.schlick(out, h.dot(v)).scale(Math.PI * ggx(n.dot(h), alpha) * g / 4);
      }
    };
  }

  /** Returns D = α² / (π ((N·H)²(α² − 1) + 1)²). */
  private static double ggx(double cos, double alpha) {
    double root = cos * cos * (alpha * alpha - 1) + 1;
    return alpha * alpha / (Math.PI * root * root);
  }

  /** Returns the denominator of G1(X) = N·X / ((N·X)(1 − α/2) + α/2). */
  private static double masking(double cos, double alpha) {
    return cos * (1 - alpha / 2) + alpha / 2;
  }

  /** Returns cos^n, or 0 beyond a right angle. */
  static double power(double cos, double exponent) {
    return cos > 0 ? Math.pow(Math.min(cos, 1), exponent) : 0;
  }

  /** As above, with n held to 1/spread and the same integral, 2π/(n + 1). */
  private static double power(double cos, double exponent, double spread) {
    return exponent * spread <= 1
        ? power(cos, exponent)
        : power(cos, 1 / spread) * (1 / spread + 1) / (exponent + 1);
  }
}
