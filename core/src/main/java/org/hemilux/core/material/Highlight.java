package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.ReflectionModel;
import org.jspecify.annotations.Nullable;

/** The specular part of the local model, ks·spec, for N·L above 0. Each thread needs its own. */
public final class Highlight {
  /** A point light in a perfectly smooth surface would be infinitely small and bright. */
  static final double LEAST_ALPHA = 1e-3;

  private final MutableVec3 scratch = new MutableVec3();

  /**
   * Gives the factor on Ip for a light sample along L. A lobe that is narrower than the solid angle
   * of the sample would alias, so it is widened to match, and keeps its energy.
   *
   * @param override the model to use in place of the material's own, if any
   */
  public MutableRgb of(
      @Nullable ReflectionModel override,
      ShadingPoint point,
      MutableVec3 l,
      double solidAngle,
      MutableRgb out) {
    double spread = solidAngle * (0.5 / Math.PI);
    MutableVec3 n = point.normal;
    MutableVec3 v = point.toEye;
    out.set(point.specular);
    return switch (override != null ? override : point.material.source.model()) {
      case PHONG -> out.scale(power(scratch.setReflection(l, n).dot(v), point.exponent, spread));
      case BLINN ->
          out.scale(power(scratch.set(l).add(v).normalise().dot(n), point.exponent, spread / 4));
      case COOK_TORRANCE -> {
        MutableVec3 h = scratch.set(l).add(v).normalise();
        double alpha =
            Math.max(
                Math.max(point.roughness * point.roughness, LEAST_ALPHA), Math.sqrt(spread / 2));
        // π·f·(N·L), with N·V cancelled between G1(V) and the denominator of f.
        double g = n.dot(l) / (masking(n.dot(l), alpha) * masking(Math.max(n.dot(v), 0), alpha));
        yield Fresnel.schlick(out, h.dot(v)).scale(Math.PI * ggx(n.dot(h), alpha) * g / 4);
      }
    };
  }

  /** Returns D = α² / (π ((N·H)²(α² − 1) + 1)²). */
  static double ggx(double cos, double alpha) {
    double root = cos * cos * (alpha * alpha - 1) + 1;
    return alpha * alpha / (Math.PI * root * root);
  }

  /** Returns the denominator of G1(X) = N·X / ((N·X)(1 − α/2) + α/2). */
  static double masking(double cos, double alpha) {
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
