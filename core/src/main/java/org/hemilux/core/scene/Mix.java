package org.hemilux.core.scene;

/**
 * A second material, which scatters a fraction of the light in the first one's place. Emission,
 * opacity, bumps and sidedness stay those of the first.
 *
 * @param amount that fraction, from 0 to 1
 */
public record Mix(Material other, double amount) {
  private static final int MOST_MATERIALS = 16;

  /**
   * Throws IllegalArgumentException if the amount is out of range, or over 16 materials are mixed.
   */
  public Mix {
    Checks.between(0, 1, amount, "a mix's amount");
    Checks.require(count(other) < MOST_MATERIALS, "at most 16 materials can be mixed");
  }

  private static int count(Material material) {
    return 1 + material.mix().map(mix -> count(mix.other)).orElse(0);
  }
}
