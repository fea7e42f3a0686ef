package org.hemilux.radiosity;

/**
 * How much time is spent on accuracy. It does not depend on the scene's units. Each promises a mean
 * relative error of irradiance, and a solve that estimates a larger one warns.
 */
public enum Quality {
  /** For a quick look: 3 %. */
  DRAFT,
  /** 1.5 %. */
  NORMAL,
  /** 1 %. */
  HIGH
}
