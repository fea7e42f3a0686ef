package org.hemilux.core.material;

/**
 * What the ray tree's mirror ray shows of the lights, which their highlights must then leave out.
 */
public enum MirrorRay {
  /** There is no such ray. */
  NONE,

  /** One ray cannot blur, so a mirror image gives way to the highlight as the surface roughens. */
  FADING,

  /** Only smooth surfaces have one: a {@link GlossyReflection} shows the image in rough ones. */
  SMOOTH;

  /** Returns the fraction of a reflection of some roughness that the ray carries. */
  double fraction(double weight, double roughness) {
    return this == NONE || (this == SMOOTH && roughness * roughness >= Highlight.LEAST_ALPHA)
        ? 0
        : weight * (1 - roughness) * (1 - roughness);
  }

  /** As above, for the highlight under any layers; a plastic has no mirror ray. */
  double fractionOfBase(ShadingPoint point) {
    return fraction(
        point.metallic,
        point.material.physical ? Math.sqrt(point.stretchedAlpha()) : point.roughness);
  }
}
