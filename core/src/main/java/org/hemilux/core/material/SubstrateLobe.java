package org.hemilux.core.material;

import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * The diffuse base of a plastic. It gets the light that the facets over it pass, T = 1 − their
 * albedo, going in and coming out: f = colour·T(V)·T(L)/(π·mean T). So a white plastic loses
 * nothing.
 *
 * <p>Parameters: the colours that it reflects and transmits. See Kelemen and Szirmay-Kalos, "A
 * Microfacet Based Coupled Specular-Matte BRDF Model", Eurographics 2001.
 */
final class SubstrateLobe extends CosineLobe {
  /** Mean T: the fraction of even light that reaches the base. */
  final MutableRgb meanPassed = new MutableRgb();

  private final FacetFresnel fresnel;
  private final FacetAlbedo albedo;
  private final MutableRgb[] atNodes =
      Stream.generate(MutableRgb::new).limit(FresnelNodes.COUNT).toArray(MutableRgb[]::new);
  private final MutableRgb multiple = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();
  private boolean rough;

  SubstrateLobe(ShadingFrame frame, FacetFresnel fresnel, FacetAlbedo albedo) {
    super(frame);
    this.fresnel = fresnel;
    this.albedo = albedo;
  }

  /**
   * Puts the colours, which are already set, under the facets, and returns the albedo.
   *
   * @param multipleColour Fms of the facets, if they are rough
   */
  double cover(boolean isRough, MutableRgb multipleColour) {
    rough = isRough;
    multiple.set(multipleColour);
    for (int node = 0; rough && !fresnel.isSchlick() && node < atNodes.length; node++) {
      fresnel.dielectric(FresnelNodes.cosine(node), atNodes[node]);
    }
    fresnel.complement(
        rough ? ofRoughFacets(true, meanPassed) : fresnel.meanOfDielectric(meanPassed));
    double passed = passed(frame.toEye).max();
    scratch.set(
        over(scratch.r, meanPassed.r),
        over(scratch.g, meanPassed.g),
        over(scratch.b, meanPassed.b));
    double total = balance();
    reflected.multiply(scratch);
    transmitted.multiply(scratch);
    return passed * total;
  }

  @Override
  void shape(MutableVec3 l, boolean reflects, MutableRgb colour) {
    colour.multiply(passed(l));
  }

  private static double over(double a, double b) {
    return b > 1e-9 ? a / b : 0;
  }

  private MutableRgb passed(MutableVec3 direction) {
    if (!rough) {
      return fresnel.complement(fresnel.dielectric(Math.abs(direction.dot(frame.normal)), scratch));
    }
    albedo.from(direction);
    return fresnel.complement(ofRoughFacets(false, scratch));
  }

  /** Gives their albedo, in the mean or from the chosen direction. */
  private MutableRgb ofRoughFacets(boolean mean, MutableRgb out) {
    double total = albedo.get(AlbedoTable.TOTAL, mean);
    if (fresnel.isSchlick()) {
      double grazing = albedo.get(AlbedoTable.GRAZING, mean);
      out.set(fresnel.f90 * grazing).addScaled(fresnel.f0, total - grazing);
    } else {
      out.set(0);
      for (int node = 0; node < atNodes.length; node++) {
        out.addScaled(atNodes[node], albedo.get(AlbedoTable.NODES + node, mean));
      }
    }
    return out.addScaled(multiple, 1 - total);
  }
}
