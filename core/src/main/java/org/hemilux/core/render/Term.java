package org.hemilux.core.render;

/** A term of the local illumination model. Pictures of single terms add up to the whole picture. */
public enum Term {
  /** Ke, unlit surfaces and the background. */
  EMISSION,
  /** ka·Ia, or the bounced light that takes its place. */
  AMBIENT,
  /** Lambert reflection, by kd, of the light that comes straight from the lights. */
  DIFFUSE,
  /** The highlights of the lights, by ks and the reflection model. */
  SPECULAR
}
