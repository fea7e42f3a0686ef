package org.hemilux.core.material;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.SinCos;

/**
 * The normals H of GGX or Beckmann microfacets, with Smith's height-correlated masking.
 *
 * <p>Parameters: αx along the frame's tangent and αy across it, from 0.001 to 1, where α is the
 * roughness squared.
 *
 * <p>See Heitz, "Understanding the Masking-Shadowing Function in Microfacet-Based BRDFs", JCGT
 * 2014, and Dupuy and Benyoub, "Sampling Visible GGX Normals with Spherical Caps", HPG 2023.
 */
final class MicrofacetDistribution {
  final ShadingFrame frame;
  boolean beckmann;
  double alphaX;
  double alphaY;

  /** σ(V), which every sample needs. */
  private double areaToEye;

  private final MutableVec3 stretched = new MutableVec3();

  MicrofacetDistribution(ShadingFrame frame) {
    this.frame = frame;
  }

  /** Takes a point's facets, widened to at least some α, once the frame has its tangent. */
  MicrofacetDistribution set(ShadingPoint point, double leastAlpha) {
    return set(
        point.material.beckmann,
        Math.max(point.stretchedAlpha(), leastAlpha),
        Math.max(point.alpha(), leastAlpha));
  }

  MicrofacetDistribution set(boolean gaussian, double alongTangent, double across) {
    beckmann = gaussian;
    alphaX = alongTangent;
    alphaY = across;
    areaToEye = projectedArea(frame.toEye, frame.cos);
    return this;
  }

  /** Returns D, for an H above the horizon. */
  double distribution(MutableVec3 h) {
    double x = h.dot(frame.tangent) / alphaX;
    double y = h.dot(frame.bitangent) / alphaY;
    double z = h.dot(frame.normal);
    double scale = Math.PI * alphaX * alphaY;
    if (beckmann) {
      return z > 1e-9 ? Math.exp(-(x * x + y * y) / (z * z)) / (scale * z * z * z * z) : 0;
    }
    double root = x * x + y * y + z * z;
    return 1 / (scale * root * root);
  }

  /**
   * Returns G2/G1(V): the fraction of the facets seen from V that L sees too, with |N·L| as cos.
   */
  double shadowing(MutableVec3 l, double cos) {
    return cos * areaToEye / (cos * areaToEye + frame.cos * (projectedArea(l, cos) - cos));
  }

  /** Returns the pdf of reflecting about H, per steradian of L: G1(V)·D/(4·N·V). */
  double reflectionPdf(MutableVec3 h) {
    return distribution(h) / (4 * areaToEye);
  }

  /** Returns the pdf of a visible normal, G1(V)·(V·H)·D/(N·V). */
  double pdf(MutableVec3 h) {
    return frame.toEye.dot(h) * distribution(h) / areaToEye;
  }

  /** Stretches the surface until α is 1, draws a normal that V sees there, and stretches back. */
  MutableVec3 sample(double u, double v, MutableVec3 h) {
    MutableVec3 eye =
        stretched
            .set(
                alphaX * frame.toEye.dot(frame.tangent),
                alphaY * frame.toEye.dot(frame.bitangent),
                frame.cos)
            .normalise();
    if (beckmann) {
      double sin = Math.sqrt(eye.x * eye.x + eye.y * eye.y);
      double along = BeckmannSlopes.sample(u, eye.z, sin);
      double across = BeckmannSlopes.sample(v, 1, 0);
      double x = sin > 0 ? eye.x / sin : 1;
      double y = sin > 0 ? eye.y / sin : 0;
      h.set(y * across - x * along, -y * along - x * across, 1);
    } else {
      double z = (1 - u) * (1 + eye.z) - eye.z;
      double radius = Math.sqrt(Math.max(0, 1 - z * z));
      SinCos.pointAt(2 * Math.PI * v, h);
      h.set(radius * h.x, radius * h.y, z).add(eye);
    }
    double x = alphaX * h.x;
    double y = alphaY * h.y;
    double z = h.z;
    return h.set(frame.normal)
        .scale(z)
        .addScaled(frame.tangent, x)
        .addScaled(frame.bitangent, y)
        .normalise();
  }

  /** Returns σ = cos·(1 + Λ): the area that the facets turn to a direction. */
  private double projectedArea(MutableVec3 direction, double cos) {
    double x = alphaX * direction.dot(frame.tangent);
    double y = alphaY * direction.dot(frame.bitangent);
    return beckmann
        ? BeckmannSlopes.projectedArea(cos, Math.sqrt(x * x + y * y))
        : (cos + Math.sqrt(cos * cos + x * x + y * y)) / 2;
  }
}
