package org.hemilux.radiosity;

/**
 * How much time is spent on accuracy. It does not depend on the scene's units. Each promises a mean
 * relative error of irradiance, and a solve that estimates a larger one warns.
 */
public enum Quality {
  /** For a quick look: within 4 %. */
  DRAFT,
  /** Within 2 %. */
  NORMAL,
  /** Within 1 %. */
  HIGH
}
