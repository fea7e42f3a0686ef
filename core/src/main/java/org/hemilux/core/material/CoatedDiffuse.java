package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * A diffuse surface under a dielectric, as varnished wood is. The coat reflects the fraction Ri of
 * the scattered light back down, 0.6 at an index of 1.5, so the colour ρ acts again and again, and
 * shows as ρ·(1 − Ri)/(1 − ρ·Ri). This is Mitsuba's {@code roughplastic} with {@code nonlinear},
 * and pbrt's {@code coateddiffuse} without a medium.
 *
 * <p>Parameters: the diffuse colour ρ, the index, 1.5 by default, and the roughness. Ri is that of
 * a smooth coat. See Saunderson, "Calculation of the Color of Pigmented Plastics", JOSA 1942.
 */
final class CoatedDiffuse {
  private CoatedDiffuse() {}

  /** Multiplies a value that is in proportion to ρ by (1 − Ri)/(1 − ρ·Ri). */
  static void darken(CompiledMaterial material, MutableRgb colour, MutableRgb value) {
    double internal =
        1 - (1 - material.coatReflectance) / (material.coatIndex * material.coatIndex);
    value
        .set(
            value.r / (1 - Math.min(colour.r, 1) * internal),
            value.g / (1 - Math.min(colour.g, 1) * internal),
            value.b / (1 - Math.min(colour.b, 1) * internal))
        .scale(1 - internal);
  }
}
