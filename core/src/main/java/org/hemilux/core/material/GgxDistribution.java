package org.hemilux.core.material;

import org.hemilux.core.geometry.MutableVec3;

/**
 * The normals H of the GGX microfacets that the eye sees. See Dupuy and Benyoub, "Sampling Visible
 * GGX Normals with Spherical Caps", HPG 2023.
 */
final class GgxDistribution {
  private final ShadingFrame frame;
  private final MutableVec3 stretched = new MutableVec3();

  double alpha;

  GgxDistribution(ShadingFrame frame) {
    this.frame = frame;
  }

  /**
   * Returns Smith's G1: the fraction of the facets turned to a direction that are not hidden from
   * it.
   */
  double g1(double cos) {
    return 2 * cos / (cos + Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cos * cos));
  }

  /** Returns D. */
  double distribution(MutableVec3 h) {
    return Highlight.ggx(frame.normal.dot(h), alpha);
  }

  /** Returns G1(V)·(V·H)·D/(N·V), for an H that faces both N and V. */
  double pdf(MutableVec3 h) {
    return g1(frame.cos) * frame.toEye.dot(h) * distribution(h) / frame.cos;
  }

  /** Stretches the surface until its facets form a hemisphere, draws one, and stretches back. */
  MutableVec3 sample(double u, double v, MutableVec3 h) {
    double height = stretch(stretched.set(frame.toEye)).dot(frame.normal);
    h.setAround(frame.normal, (1 - u) * (1 + height) - height, 2 * Math.PI * v);
    return stretch(h.add(stretched));
  }

  private MutableVec3 stretch(MutableVec3 direction) {
    double height = direction.dot(frame.normal);
    return direction.scale(alpha).addScaled(frame.normal, (1 - alpha) * height).normalise();
  }
}
