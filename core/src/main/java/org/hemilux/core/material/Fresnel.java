package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Material;

/**
 * How light divides and bends at a smooth boundary. η is the index beyond it over the one before.
 */
final class Fresnel {
  private Fresnel() {}

  /** Returns η for light that crosses a surface point from the side of the eye. */
  static double eta(ShadingPoint point) {
    double index = point.relativeIndex > 0 ? point.relativeIndex : point.material.relativeIndex;
    return point.front || point.material.interior.thin() ? index : 1 / index;
  }

  /**
   * Returns the cosine of the refracted ray by Snell's law, or 0 under total internal reflection.
   */
  static double cosRefracted(double cos, double eta) {
    return Math.sqrt(Math.max(0, 1 - (1 - cos * cos) / (eta * eta)));
  }

  /** Gives the ray that refracts from the unit direction V, on the side of the unit normal N. */
  static MutableVec3 refract(MutableVec3 v, MutableVec3 n, double eta, MutableVec3 out) {
    double cos = n.dot(v);
    return out.set(v).scale(-1 / eta).addScaled(n, cos / eta - cosRefracted(cos, eta));
  }

  /** Returns the exact reflectance for unpolarised light. */
  static double reflectance(double cos, double eta) {
    double cosT = cosRefracted(cos, eta);
    if (cosT == 0) {
      return 1;
    }
    double s = (cos - eta * cosT) / (cos + eta * cosT);
    double p = (eta * cos - cosT) / (eta * cos + cosT);
    return (s * s + p * p) / 2;
  }

  /**
   * As above, for the complex index η + ik of a conductor. See Born and Wolf, "Principles of
   * Optics".
   */
  static double conductor(double cos, double eta, double k) {
    // With (η + ik)·cos θt = a + ib:
    double real = eta * eta - k * k;
    double imaginary = 2 * eta * k;
    double gap = real - (1 - cos * cos);
    double modulus = Math.sqrt(gap * gap + imaginary * imaginary);
    double a = Math.sqrt(Math.max(0, modulus + gap) / 2);
    double b = Math.sqrt(Math.max(0, modulus - gap) / 2);
    return (ratio(cos, 0, a, b) + ratio(real * cos, imaginary * cos, a, b)) / 2;
  }

  /** Returns |(x + iy) − (a + ib)|² / |(x + iy) + (a + ib)|². */
  private static double ratio(double x, double y, double a, double b) {
    double sum = (x + a) * (x + a) + (y + b) * (y + b);
    return sum > 0 ? ((x - a) * (x - a) + (y - b) * (y - b)) / sum : 1;
  }

  /** Returns the reflectance for light from all sides. */
  static double mean(double eta) {
    int steps = 256;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double cos = (i + 0.5) / steps;
      sum += 2 * cos * reflectance(cos, eta);
    }
    return sum / steps;
  }

  /** Returns what glass reflects as a pane does, from either side. Thin glass must ask for it. */
  static double ofPane(ShadingPoint glass, double cos) {
    Material material = glass.material.interior;
    double index = Math.max(glass.material.relativeIndex, 1 / glass.material.relativeIndex);
    boolean reflects =
        glass.transmission > 0 && index > 1 && (material.fresnel() || !material.thin());
    return reflects ? reflectance(cos, index) : 0;
  }

  /** Returns (1 − cos)^5: how far Schlick's formula has risen from F0 to white. */
  static double schlickWeight(double cos) {
    double m = 1 - Math.min(cos, 1);
    return m * m * m * m * m;
  }

  /** Turns F0 into F0 + (1 − F0)(1 − cos)^5, in place. */
  static MutableRgb schlick(MutableRgb f0, double cos) {
    double schlickWeight = schlickWeight(cos);
    return f0.set(
        f0.r + (1 - f0.r) * schlickWeight,
        f0.g + (1 - f0.g) * schlickWeight,
        f0.b + (1 - f0.b) * schlickWeight);
  }
}
