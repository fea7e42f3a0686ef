package org.hemilux.core.material;

import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;

/**
 * As {@link MultipleScatteringLobe}, for the boundary of rough glass, whose two sides lose
 * different amounts. Reciprocity demands that as much of the lost light crosses it from either
 * side, with n² as the measure of each. It has no parameters of its own.
 */
final class GlassMultipleScatteringLobe extends CosineLobe {
  private final FacetFresnel fresnel;
  private final FacetAlbedo near;
  private final FacetAlbedo far;

  /** How much more than bare glass a film or a specular colour reflects, if it does. */
  private final MutableRgb[] excess =
      Stream.generate(MutableRgb::new).limit(FresnelNodes.COUNT).toArray(MutableRgb[]::new);

  private final MutableRgb nearLoss = new MutableRgb();
  private final MutableRgb farLoss = new MutableRgb();
  private final MutableRgb scratch = new MutableRgb();
  private boolean bare;

  GlassMultipleScatteringLobe(MicrofacetDistribution facets, FacetFresnel fresnel) {
    super(facets.frame);
    this.fresnel = fresnel;
    near = new FacetAlbedo(facets);
    far = new FacetAlbedo(facets);
  }

  /** Takes the glass, and returns the albedo of the light that it would lose. */
  double set(double kt, MutableRgb filter, double eta) {
    near.setGlass(eta);
    far.setGlass(1 / eta);
    findExcess(Math.max(eta, 1 / eta));
    loss(near, true, nearLoss);
    loss(far, true, farLoss);
    double here = near.mean(AlbedoTable.REFRACTED) / near.mean(AlbedoTable.TOTAL);
    double there = far.mean(AlbedoTable.REFRACTED) / far.mean(AlbedoTable.TOTAL) * eta * eta;
    transmitted.set(
        Math.min(here, there * farLoss.r / nearLoss.r),
        Math.min(here, there * farLoss.g / nearLoss.g),
        Math.min(here, there * farLoss.b / nearLoss.b));
    reflected.set(1).addScaled(transmitted, -1);
    transmitted.multiply(filter);
    balance();
    loss(near.from(frame.toEye), false, scratch).scale(kt);
    reflected.multiply(scratch).divide(nearLoss);
    transmitted.multiply(scratch).divide(farLoss);
    return scratch.max();
  }

  @Override
  void shape(MutableVec3 l, boolean reflects, MutableRgb colour) {
    colour.multiply(loss((reflects ? near : far).from(l), false, scratch));
  }

  private void findExcess(double eta) {
    bare = fresnel.isBareGlass();
    for (int node = 0; !bare && node < excess.length; node++) {
      double cos = FresnelNodes.cosine(node);
      excess[node]
          .set(1 - Fresnel.reflectance(cos, eta))
          .addScaled(fresnel.complement(fresnel.glass(cos, eta, scratch)), -1);
    }
  }

  /** Gives 1 − E, in the mean or from the chosen direction. */
  private MutableRgb loss(FacetAlbedo side, boolean mean, MutableRgb out) {
    out.set(1 - side.get(AlbedoTable.TOTAL, mean));
    for (int node = 0; !bare && node < excess.length; node++) {
      out.addScaled(excess[node], -side.get(AlbedoTable.NODES + node, mean));
    }
    double least = mean ? MultipleScatteringLobe.LEAST_LOSS : 0;
    return out.set(Math.max(out.r, least), Math.max(out.g, least), Math.max(out.b, least));
  }
}
