package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * A clear varnish: GGX facets of index 1.5 over the rest of the material, emission included.
 *
 * <p>Parameters: its weight, from 0 (the default) to 1; its roughness, 0 by default; and a normal
 * map, without which it follows the surface and not the bumps of the base. See
 * KHR_materials_clearcoat.
 */
final class ClearcoatLayer extends Layer {
  private static final double F0 = 0.04;

  private final MicrofacetDistribution facets = new MicrofacetDistribution(frame);
  private final FacetAlbedo integrals = new FacetAlbedo(facets);
  private final MutableRgb value = new MutableRgb();
  private final MutableVec3 direction = new MutableVec3();
  private final Lobe gloss =
      new MicrofacetLobe(facets) {
        @Override
        MutableRgb fresnel(double cos) {
          return value.set(weight * schlick(cos));
        }
      };
  private double weight;
  private boolean rough;

  /**
   * Returns what a point's coat reflects if it is taken as smooth: the weight that glTF gives it.
   */
  static double reflectance(ShadingPoint point) {
    double weight = point.material.layered && point.hasLayersOn(1) ? point.extended().clearcoat : 0;
    return weight == 0 ? 0 : weight * schlick(Math.abs(point.clearcoatNormal().dot(point.toEye)));
  }

  private static double schlick(double cos) {
    return F0 + (1 - F0) * Fresnel.schlickWeight(cos);
  }

  @Override
  void prepare() {
    ExtendedParameters values = point.extended();
    double alpha = values.clearcoatRoughness * values.clearcoatRoughness;
    weight = values.clearcoat;
    rough = alpha >= Highlight.LEAST_ALPHA;
    frame.set(point, point.clearcoatNormal());
    if (rough) {
      frame.orient();
      facets.set(false, alpha, alpha);
      integrals.setReflection();
    }
  }

  @Override
  double albedo(double cos) {
    if (!rough) {
      return weight * schlick(cos);
    }
    integrals.from(direction.set(frame.normal).scale(cos));
    return weight
        * (F0 * integrals.get(AlbedoTable.TOTAL) + (1 - F0) * integrals.get(AlbedoTable.GRAZING));
  }

  @Override
  MutableRgb meanAlbedo(MutableRgb out) {
    double total = rough ? integrals.mean(AlbedoTable.TOTAL) : 1;
    double grazing = rough ? integrals.mean(AlbedoTable.GRAZING) : 1.0 / 21;
    return out.set(weight * (F0 * total + (1 - F0) * grazing));
  }

  @Override
  @Nullable Lobe lobe() {
    return rough ? gloss : null;
  }
}
