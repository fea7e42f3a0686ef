package org.hemilux.core.scene;

/** The facets of a {@link ReflectionModel#COOK_TORRANCE} material. */
public enum Microfacets {
  /** GGX, for which the local model keeps the textbook's formula and kd is the diffuse colour. */
  TEXTBOOK,
  /** GGX as glTF defines it: height-correlated masking, over a base that gets what they pass. */
  GGX,
  /** As {@link #GGX}, with Gaussian slopes, whose highlight has no halo. */
  BECKMANN
}
