package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * F of one microfacet, for each part of a Cook-Torrance material.
 *
 * <ul>
 *   <li>The non-metal rises from F0, the specular colour, to F90, which is 1 by default: by
 *       Schlick's curve, or by Fresnel's own for glass and for a coated surface.
 *   <li>The metal rises from the base colour to white, or is a conductor's reflectance times that
 *       colour.
 *   <li>Iridescence blends each of them with that of a {@link ThinFilm}.
 * </ul>
 *
 * See Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", Eurographics 1994, and
 * KHR_materials_specular. Each thread needs its own.
 */
final class FacetFresnel {
  final MutableRgb f0 = new MutableRgb();
  double f90;

  /** The fractions of the surface that {@link #opaque} adds up. */
  double dielectricWeight, metalWeight;

  private final MutableRgb scratch = new MutableRgb();
  private final MutableRgb film = new MutableRgb();
  private final MutableRgb metalColour = new MutableRgb();
  private ShadingPoint point = new ShadingPoint();
  private ExtendedParameters values = point.extended();

  /** Takes a point, which must stay as it is. */
  FacetFresnel set(ShadingPoint surface) {
    point = surface;
    values = surface.extended();
    LobeWeights.limit(f0.set(values.f0));
    LobeWeights.limit(metalColour.set(values.baseColour));
    f90 = f0.isBlack() && !point.material.physical ? 0 : values.f90;
    metalWeight = values.metal;
    dielectricWeight = 1 - metalWeight;
    return this;
  }

  /** Tells whether the non-metal follows Schlick's curve. */
  boolean isSchlick() {
    return values.iridescence == 0 && !point.material.coated;
  }

  /** Tells whether glass reflects just what its index says. */
  boolean isBareGlass() {
    if (!point.material.physical) {
      return true;
    }
    double headOn = Fresnel.reflectance(1, point.material.relativeIndex);
    return values.iridescence == 0
        && f90 == 1
        && Math.abs(f0.r - headOn) + Math.abs(f0.g - headOn) + Math.abs(f0.b - headOn) < 1e-9;
  }

  /** Gives the weighted sum of the non-metal and the metal. */
  MutableRgb opaque(double cos, MutableRgb out) {
    out.set(0);
    if (dielectricWeight > 0) {
      out.addScaled(dielectric(cos, scratch), dielectricWeight);
    }
    return metalWeight > 0 ? out.addScaled(metal(cos, scratch), metalWeight) : out;
  }

  MutableRgb dielectric(double cos, MutableRgb out) {
    double rise =
        point.material.coated ? rise(cos, point.material.coatIndex) : Fresnel.schlickWeight(cos);
    return withFilm(cos, f0, out.set(f90).mix(f0, 1 - rise));
  }

  MutableRgb metal(double cos, MutableRgb out) {
    ConductorFresnel conductor = point.material.complexIndex;
    if (conductor == null) {
      return withFilm(cos, metalColour, Fresnel.schlick(out.set(metalColour), cos));
    }
    return withFilm(
        cos,
        film.set(metalColour).multiply(conductor.f0),
        conductor.at(cos, out).multiply(metalColour));
  }

  /**
   * Gives F of glass whose relative index is η. The specular colour tints it as it would in air.
   */
  MutableRgb glass(double cos, double eta, MutableRgb out) {
    double exact = eta == 1 ? 0 : Fresnel.reflectance(cos, eta);
    if (exact == 1 || !point.material.physical) {
      return out.set(exact);
    }
    double headOn = Fresnel.reflectance(1, eta);
    double inAir = Fresnel.reflectance(1, point.material.relativeIndex);
    LobeWeights.limit(inAir > 0 ? film.set(f0).scale(headOn / inAir) : film.set(f90 * headOn));
    out.set(f90).mix(film, 1 - (exact - headOn) / (1 - headOn));
    return withFilm(eta < 1 ? Fresnel.cosRefracted(cos, eta) : cos, film, out);
  }

  /**
   * Turns a reflectance into what passes, in place. A tinted highlight takes as much from every
   * colour, as glTF defines it; a film absorbs nothing.
   */
  MutableRgb complement(MutableRgb reflectance) {
    double rest = 1 - (1 - values.iridescence) * reflectance.max();
    reflectance.scale(values.iridescence);
    return reflectance.set(
        Math.max(0, rest - reflectance.r),
        Math.max(0, rest - reflectance.g),
        Math.max(0, rest - reflectance.b));
  }

  /** Gives the non-metal's mean over the hemisphere, weighted by the cosine. */
  MutableRgb meanOfDielectric(MutableRgb out) {
    if (isSchlick()) {
      return out.set(f90).mix(f0, 20.0 / 21);
    }
    out.set(0);
    for (int node = 0; node < FresnelNodes.COUNT; node++) {
      out.addScaled(dielectric(FresnelNodes.cosine(node), scratch), FresnelNodes.meanWeight(node));
    }
    return out;
  }

  /** As above, for the metal. */
  MutableRgb meanOfMetal(MutableRgb out) {
    ConductorFresnel conductor = point.material.complexIndex;
    if (values.iridescence == 0) {
      return conductor == null
          ? out.set(1).mix(metalColour, 20.0 / 21)
          : out.set(metalColour).multiply(conductor.mean);
    }
    out.set(0);
    for (int node = 0; node < FresnelNodes.COUNT; node++) {
      out.addScaled(metal(FresnelNodes.cosine(node), scratch), FresnelNodes.meanWeight(node));
    }
    return out;
  }

  /** Returns how far the exact reflectance has risen from F0 to white. */
  private static double rise(double cos, double eta) {
    double headOn = Fresnel.reflectance(1, eta);
    return eta == 1 ? 0 : (Fresnel.reflectance(cos, eta) - headOn) / (1 - headOn);
  }

  private MutableRgb withFilm(double cos, MutableRgb headOn, MutableRgb bare) {
    if (values.iridescence == 0) {
      return bare;
    }
    ThinFilm.reflectance(
        cos, point.material.source.iridescence().ior(), values.filmThickness, film.set(headOn));
    return bare.mix(film, values.iridescence);
  }
}
