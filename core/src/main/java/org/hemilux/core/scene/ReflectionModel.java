package org.hemilux.core.scene;

/** The shape of a highlight: the glossy lobe of the BRDF. */
public enum ReflectionModel {
  /** (R·V)^n. */
  PHONG,
  /** (N·H)^n. */
  BLINN,
  /** GGX microfacets with Schlick's Fresnel term; the specular colour is F0. */
  COOK_TORRANCE
}
