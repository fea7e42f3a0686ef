package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;

/**
 * A material as radiosity sees it. It reflects only diffusely, so the light of a mirror, a metal or
 * a gloss is scattered rather than lost, and it lets light through only in a straight line.
 */
public final class DiffuseEquivalent {
  /** A closed room that absorbed nothing would grow bright without end. */
  public static final double MOST_REFLECTANCE = 0.99;

  /** The mean of Fresnel's reflectance is taken over so many angles. */
  private static final int ANGLES = 16;

  /** Glass that would refract is shown as if this fraction of it were diffuse. */
  private static final double DIFFUSE_GLASS = 0.12;

  private DiffuseEquivalent() {}

  /** Gives the fraction of light that goes straight on, through gaps and glass. */
  public static MutableRgb transmittance(ShadingPoint point, MutableRgb out) {
    double gaps = 1 - point.opacity;
    out.set(point.filter).scale(point.opacity * point.transmission);
    return out.set(Math.min(1, gaps + out.r), Math.min(1, gaps + out.g), Math.min(1, gaps + out.b));
  }

  /** Gives the ρ that a picture shows, which with the transmittance stays below 1. */
  public static MutableRgb reflectance(ShadingPoint point, MutableRgb out) {
    return point.material.extended ? albedo(point, out) : reflectance(point, 0, 1, out);
  }

  /**
   * Gives the ρ with which direct light bounces: with the gloss, and the least that glass reflects.
   */
  public static MutableRgb bounceOfDirect(ShadingPoint point, MutableRgb out) {
    return bounce(point, Fresnel.ofPane(point, 1), out);
  }

  /** As above, for light from all sides, of which glass reflects more. */
  public static MutableRgb bounceOfIndirect(ShadingPoint point, MutableRgb out) {
    double mean = 0;
    for (int i = 0; i < ANGLES && point.transmission > 0; i++) {
      mean += Fresnel.ofPane(point, Math.sqrt((i + 0.5) / ANGLES)) / ANGLES;
    }
    return bounce(point, mean, out);
  }

  /** Gives the ρ of a picture by radiosity alone. A Lambert surface shows all its colour. */
  public static MutableRgb displayed(ShadingPoint point, MutableRgb out) {
    boolean lambert =
        point.opacity == 1
            && point.transmission == 0
            && point.metallic == 0
            && point.mirror.isBlack()
            && !point.material.extended;
    return lambert ? out.set(point.diffuse) : reflectance(point, out);
  }

  /** Returns the fraction of the transmittance that such a picture shows as diffuse. */
  public static double displayedGlass(ShadingPoint point) {
    return point.material.interior.thin() || point.transmission == 0 ? 0 : DIFFUSE_GLASS;
  }

  /** Gives the ρ for indirect light in the ray tree, whose highlights show direct light alone. */
  public static MutableRgb besideRayTree(ShadingPoint point, MutableRgb out) {
    if (point.material.extended) { // the albedo, less what the mirror ray shows
      double mirrored = MirrorRay.FADING.fractionOfBase(point);
      point
          .bsdf()
          .meanReflectance(out)
          .addScaled(point.mirror, -1)
          .addScaled(point.specular, -mirrored);
      return out.set(Math.max(out.r, 0), Math.max(out.g, 0), Math.max(out.b, 0));
    }
    double blur = point.metallic * point.roughness * (2 - point.roughness);
    return gloss(point, out).add(point.diffuse).addScaled(point.specular, blur);
  }

  /**
   * Gives the fraction of even light that a highlight reflects to the eye, unless it is a metal's.
   */
  private static MutableRgb gloss(ShadingPoint point, MutableRgb out) {
    double cos = point.normal.dot(point.toEye);
    return out.set(point.specular).scale(glossFraction(point) * lobeAlbedo(point, cos, cos * cos));
  }

  private static MutableRgb bounce(ShadingPoint point, double fresnel, MutableRgb out) {
    double gloss = glossFraction(point);
    if (point.material.hasFacets || point.material.extended) {
      albedo(point, out);
    } else if (gloss > 0) {
      // Files often ask for more than all the light, and then each part gives way alike.
      out.set(point.transmission)
          .add(point.diffuse)
          .add(point.mirror)
          .addScaled(point.specular, point.metallic + gloss);
      double excess = Math.max(1, out.max());
      reflectance(point, gloss * meanLobeAlbedo(point), 1 / excess, out);
    } else {
      reflectance(point, out);
    }
    double byGlass = MOST_REFLECTANCE * point.opacity * Math.min(point.transmission, 1) * fresnel;
    return out.set(
        Math.min(out.r + byGlass, MOST_REFLECTANCE),
        Math.min(out.g + byGlass, MOST_REFLECTANCE),
        Math.min(out.b + byGlass, MOST_REFLECTANCE));
  }

  /** Gives the fraction of even light that the BSDF reflects, glass aside. */
  private static MutableRgb albedo(ShadingPoint point, MutableRgb out) {
    return belowLimit(point, point.bsdf().meanReflectance(out).scale(point.opacity));
  }

  private static MutableRgb reflectance(
      ShadingPoint point, double gloss, double scale, MutableRgb out) {
    out.set(point.diffuse).add(point.mirror).addScaled(point.specular, point.metallic + gloss);
    return belowLimit(point, out.scale(scale * point.opacity));
  }

  /** Keeps a reflectance below what the transmittance leaves, in place. */
  private static MutableRgb belowLimit(ShadingPoint point, MutableRgb value) {
    double r = value.r;
    double g = value.g;
    double b = value.b;
    transmittance(point, value);
    return value.set(
        Math.min(r, MOST_REFLECTANCE * (1 - value.r)),
        Math.min(g, MOST_REFLECTANCE * (1 - value.g)),
        Math.min(b, MOST_REFLECTANCE * (1 - value.b)));
  }

  /** Returns roughly what a classic highlight reflects of ks, for light from all sides. */
  static double meanLobeAlbedo(ShadingPoint point) {
    return lobeAlbedo(point, 2.0 / 3, 1.0 / 2);
  }

  /**
   * Returns the fraction of ks that is neither metal, nor the image of a light in a mirror or in
   * glass.
   */
  private static double glossFraction(ShadingPoint point) {
    double beyond = point.specular.max() - point.mirror.max() - point.transmission;
    return beyond > 0 ? (1 - point.metallic) * beyond / point.specular.max() : 0;
  }

  /**
   * Returns roughly what a normalised lobe reflects of ks, given N·V and its square or their means.
   * A narrow lobe loses by a slant, and a wide one hardly does.
   */
  private static double lobeAlbedo(ShadingPoint point, double cos, double cosSquared) {
    return switch (point.material.source.model()) {
      case PHONG -> cos;
      case BLINN -> cosSquared + (1 - cosSquared) / (1 + point.exponent / 3);
      case COOK_TORRANCE -> 1;
    };
  }
}
