package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The local model of the materials that the textbook formulas cannot express. It follows appendix B
 * of the glTF 2.0 specification and its extensions, in which light meets only one facet. All values
 * are π·f·(N·L). Each thread needs its own.
 */
final class LayeredHighlight {
  private final ShadingFrame frame = new ShadingFrame();
  private final MicrofacetDistribution facets = new MicrofacetDistribution(frame);
  private final FacetFresnel fresnel = new FacetFresnel();
  private final SheenLayer sheen = new SheenLayer();
  private final MutableVec3 h = new MutableVec3();
  private final MutableRgb scratch = new MutableRgb();

  /** Gives the highlight of the facets under any layers, widened to at least some α. */
  MutableRgb ofFacets(ShadingPoint point, MutableVec3 l, double leastAlpha, MutableRgb out) {
    frame.setUnturned(point.toEye, point.normal);
    frame.orient(point);
    facets.set(point, leastAlpha);
    double shape = shape(l);
    return fresnel.set(point).opaque(h.dot(l), out).scale(shape);
  }

  double ofClearcoat(ShadingPoint point, MutableVec3 l, double leastAlpha) {
    double reflectance = ClearcoatLayer.reflectance(point);
    if (reflectance == 0) {
      return 0;
    }
    double alpha = Math.max(Math.pow(point.extended().clearcoatRoughness, 2), leastAlpha);
    frame.setUnturned(point.toEye, point.clearcoatNormal());
    frame.orient();
    facets.set(false, alpha, alpha);
    return reflectance * shape(l);
  }

  /** Puts a highlight under the point's sheen and clearcoat, and adds that of the sheen. */
  void cover(ShadingPoint point, MutableVec3 l, MutableRgb highlight) {
    highlight.scale(passedByLayers(point));
    if (hasSheen(point)) {
      sheen.lobe().evaluate(l, scratch.set(0));
      highlight.addScaled(scratch, Math.PI * (1 - ClearcoatLayer.reflectance(point)));
    }
  }

  /** Returns the fraction of light that gets through the sheen and the clearcoat to the eye. */
  double passedByLayers(ShadingPoint point) {
    double passed = 1 - ClearcoatLayer.reflectance(point);
    return hasSheen(point) ? passed * (1 - sheen.setAlone(point).albedo(sheen.frame.cos)) : passed;
  }

  /** Returns the factor on kd for a light along L: what the facets and the layers pass. */
  double diffuseFactor(ShadingPoint point, MutableVec3 l) {
    if (point.material.isMixture()) {
      double amount = point.extended().mix;
      double first = (1 - amount) * point.storedPart(0).diffuse.luminance();
      double second = amount * point.storedPart(1).diffuse.luminance();
      return first + second > 0
          ? (first * diffuseFactor(point.part(0), l) + second * diffuseFactor(point.part(1), l))
              / (first + second)
          : 1;
    }
    double passed = passedByLayers(point);
    if (!point.material.physical) {
      return passed;
    }
    double headOn = 1 - fresnel.set(point).f0.max(); // which kd already has
    double byFacets =
        point.material.coated
            ? passedByFacet(point.normal.dot(point.toEye))
                * passedByFacet(point.normal.dot(l))
                / (1 - point.material.coatReflectance)
            : passedByFacet(h.set(l).add(point.toEye).normalise().dot(l));
    return headOn > 0 ? passed * byFacets / headOn : 0;
  }

  private double passedByFacet(double cos) {
    return 1 - fresnel.dielectric(Math.abs(cos), scratch).max();
  }

  private static boolean hasSheen(ShadingPoint point) {
    return point.material.layered && point.hasLayersOn(1) && !point.extended().sheen.isBlack();
  }

  /** Returns π·D·G2/(4·N·V), and leaves H. */
  private double shape(MutableVec3 l) {
    double cos = frame.normal.dot(l);
    h.set(l).add(frame.toEye).normalise();
    return cos > 0 ? Math.PI * facets.reflectionPdf(h) * facets.shadowing(l, cos) : 0;
  }
}
