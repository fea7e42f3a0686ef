package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * The BSDF of a Cook-Torrance material: a metal, glass and a plastic, side by side under the same
 * facets.
 *
 * <p>Parameters: the metal covers the fraction {@code metallic}, glass the fraction {@code
 * transmission} of the rest, and the plastic what is left, all 0 by default. Facets whose α is
 * below 0.001 are a mirror. See the glTF 2.0 specification, appendix B; unlike its example, this
 * loses no light to masking, unless the material turns multiple scattering off.
 */
final class MicrofacetScattering extends LobeSum {
  private final MicrofacetDistribution facets = new MicrofacetDistribution(frame);
  private final FacetFresnel fresnel = new FacetFresnel();
  private final FacetAlbedo albedo = new FacetAlbedo(facets);

  private final OpaqueFacetLobe gloss = new OpaqueFacetLobe(facets, fresnel);
  private final MultipleScatteringLobe multiple = new MultipleScatteringLobe(frame, albedo);
  private final SubstrateLobe substrate = new SubstrateLobe(frame, fresnel, albedo);
  private final RoughDielectricLobe glass = new RoughDielectricLobe(facets, fresnel);
  private final MultipleScatteringLobe multipleInSheet = new MultipleScatteringLobe(frame, albedo);
  private final GlassMultipleScatteringLobe multipleInGlass =
      new GlassMultipleScatteringLobe(facets, fresnel);

  /** kr, and the colour of the plastic's base times its fraction of the surface. */
  private final MutableRgb kr = new MutableRgb(), base = new MutableRgb();

  /** Fms of the plastic alone, and its weighted sum with the metal's. */
  private final MutableRgb multipleOfPlastic = new MutableRgb(), multipleColour = new MutableRgb();

  private final MutableRgb scratch = new MutableRgb();
  private final MutableRgb passed = new MutableRgb();
  private double kt;
  private boolean rough;

  @Override
  LobeSum set(ShadingPoint surface, boolean onlyGloss) {
    start(surface, onlyGloss);
    fresnel.set(point);
    divide();
    mirror.set(kr);
    rough = point.stretchedAlpha() >= Highlight.LEAST_ALPHA;
    if (rough) {
      frame.orient(point);
      facets.set(point, Highlight.LEAST_ALPHA);
    }
    double diffuse = substrate.balance();
    if (fresnel.dielectricWeight + fresnel.metalWeight > 0) {
      addOpaque(diffuse);
    }
    if (kt > 0) {
      addGlass();
    }
    addDeltas(diffuse);
    return this;
  }

  /**
   * Finds the fraction of the surface that each part has. Files may ask for more than all of it.
   */
  private void divide() {
    MutableRgb kd = substrate.reflected.set(point.diffuse);
    MutableRgb translucent = substrate.transmitted.set(point.extended().translucent);
    kr.set(point.mirror);
    kt = point.transmission;
    double others = fresnel.metalWeight + kt;
    double diffuse = scratch.set(kd).add(translucent).max();
    double f0 = fresnel.f0.max();
    double asked = others + kr.max() + diffuse + Math.max(0, 1 - others - kr.max()) * f0;
    double scale = 1 / Math.max(1, asked);
    kr.scale(scale);
    if (!kr.isBlack()) {
      kt *= scale;
      fresnel.metalWeight *= scale;
    }
    double plastic = 1 - fresnel.metalWeight - kt - kr.max();
    fresnel.dielectricWeight = plastic = plastic > 1e-9 ? plastic : 0;
    // kd is what a smooth surface reflects head-on: the base colour times 1 − F0.
    double excess =
        plastic > 0 ? Math.max(1, diffuse * (kr.isBlack() ? 1 : scale) / plastic + f0) : 1;
    fresnel.f0.scale(1 / excess);
    double toBase = plastic > 0 && f0 < excess ? (kr.isBlack() ? 1 : scale) / (excess - f0) : 0;
    base.set(kd.scale(toBase));
    translucent.scale(toBase);
    if (point.material.subsurface) { // the walk gives the colour
      kd.set(0);
      translucent.set(plastic);
    }
  }

  private void addOpaque(double diffuse) {
    fresnel.opaque(frame.cos, scratch);
    if (rough) {
      // Rough facets meet V at all angles, so they reflect something even where F(N·V) is 0.
      boolean reflects = fresnel.metalWeight > 0 || fresnel.f90 > 0 || !scratch.isBlack();
      double single = albedo.setReflection().from(frame.toEye).get(AlbedoTable.TOTAL);
      addGloss(gloss, reflects ? Math.max(Math.max(scratch.max() * single, diffuse / 4), 1e-3) : 0);
      addMultipleScattering();
    } else {
      mirror.add(scratch);
      highlightFraction = 1;
    }
    if (diffuse > 0) {
      transmissionLobe = !substrate.transmitted.isBlack();
      add(substrate, substrate.cover(rough, multipleOfPlastic));
    } else {
      substrate.meanPassed.set(0);
    }
  }

  private void addMultipleScattering() {
    if (!point.material.source.multipleScattering()) {
      multipleColour.set(multipleOfPlastic.set(0));
      return;
    }
    double single = albedo.mean(AlbedoTable.TOTAL);
    MultipleScatteringLobe.colour(fresnel.meanOfDielectric(multipleOfPlastic), single);
    multipleColour.set(multipleOfPlastic).scale(fresnel.dielectricWeight);
    if (fresnel.metalWeight > 0) {
      multipleColour.addScaled(
          MultipleScatteringLobe.colour(fresnel.meanOfMetal(scratch), single), fresnel.metalWeight);
    }
    addGloss(multiple, multiple.set(multipleColour, scratch.set(0)));
  }

  private void addGlass() {
    findIndex();
    LobeWeights.limit(filter.set(point.filter));
    boolean sheet = point.material.source.thin();
    if (!rough || (thin && !sheet)) {
      smoothGlass = kt;
      mirror.addScaled(fresnel.glass(frame.cos, eta, scratch), kt);
      transmitted.set(fresnel.complement(scratch)).multiply(filter).scale(kt);
      highlightFraction = rough ? 0 : 1;
      return;
    }
    transmissionLobe = true;
    if (!point.material.source.multipleScattering()) {
      add(glass.set(kt, filter, eta, sheet), kt);
      return;
    }
    double lost;
    if (sheet) {
      scratch.set(0);
      for (int node = 0; node < FresnelNodes.COUNT; node++) {
        scratch.addScaled(
            fresnel.glass(FresnelNodes.cosine(node), eta, passed), FresnelNodes.meanWeight(node));
      }
      fresnel.complement(passed.set(scratch)).multiply(filter).scale(kt);
      albedo.setReflection();
      lost = multipleInSheet.set(scratch.scale(kt), passed);
    } else {
      lost = multipleInGlass.set(kt, filter, eta);
    }
    add(glass.set(kt, filter, eta, sheet), Math.max(kt - lost, kt / 10));
    add(sheet ? multipleInSheet : multipleInGlass, lost);
  }

  @Override
  public MutableRgb meanReflectance(MutableRgb out) {
    out.set(kr);
    if (fresnel.dielectricWeight + fresnel.metalWeight == 0) {
      return out;
    }
    for (int node = 0; node < FresnelNodes.COUNT; node++) {
      double weight = rough ? albedo.mean(AlbedoTable.NODES + node) : FresnelNodes.meanWeight(node);
      out.addScaled(fresnel.opaque(FresnelNodes.cosine(node), scratch), weight);
    }
    out.addScaled(multipleColour, rough ? 1 - albedo.mean(AlbedoTable.TOTAL) : 0);
    return out.addProduct(base, substrate.meanPassed, 1);
  }
}
