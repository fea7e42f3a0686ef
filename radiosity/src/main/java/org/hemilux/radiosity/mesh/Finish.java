package org.hemilux.radiosity.mesh;

import org.hemilux.core.scene.Material;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.world.Glazing;
import org.hemilux.core.world.SurfacePoint;

/**
 * A material as radiosity sees it. It reflects only diffusely, so the light of a mirror, a metal or
 * a gloss is scattered rather than lost, and it lets light through only in a straight line.
 */
public final class Finish {
  /** A closed room that absorbed nothing would grow bright without end. */
  public static final double MOST_REFLECTANCE = 0.99;

  /** The mean of Fresnel's reflectance is taken over so many angles. */
  private static final int ANGLES = 16;

  /** Glass passes what it does not reflect, as a pane would at that angle. */
  static final Glazing GLAZING =
      (glass, out) ->
          out.set(glass.filter)
              .scale(glass.transmission * (1 - fresnel(glass, glass.normal.dot(glass.toEye))));

  private Finish() {}

  /** Gives the share of light that goes straight on, through gaps and glass. */
  public static MutableRgb transmittance(SurfacePoint point, MutableRgb out) {
    double gaps = 1 - point.opacity;
    out.set(point.filter).scale(point.opacity * point.transmission);
    return out.set(Math.min(1, gaps + out.r), Math.min(1, gaps + out.g), Math.min(1, gaps + out.b));
  }

  /** Gives the ρ that a picture shows, which with the transmittance stays below 1. */
  public static MutableRgb reflectance(SurfacePoint point, MutableRgb out) {
    return reflectance(point, 0, 1, out);
  }

  /**
   * Gives the ρ with which direct light bounces: with the gloss, and the least that glass reflects.
   */
  static MutableRgb bounceOfDirect(SurfacePoint point, MutableRgb out) {
    return bounce(point, fresnel(point, 1), out);
  }

  /** As above, for light from all sides, of which glass reflects more. */
  static MutableRgb bounceOfIndirect(SurfacePoint point, MutableRgb out) {
    double mean = 0;
    for (int i = 0; i < ANGLES && point.transmission > 0; i++) {
      mean += fresnel(point, Math.sqrt((i + 0.5) / ANGLES)) / ANGLES;
    }
    return bounce(point, mean, out);
  }

  /** Gives the share of even light that a highlight reflects to the eye, unless it is a metal's. */
  public static MutableRgb gloss(SurfacePoint point, MutableRgb out) {
    double cos = point.normal.dot(point.toEye);
    return out.set(point.specular).scale(glossShare(point) * lobeAlbedo(point, cos, cos * cos));
  }

  private static MutableRgb bounce(SurfacePoint point, double fresnel, MutableRgb out) {
    double gloss = glossShare(point);
    if (gloss > 0) {
      // Files often ask for more than all the light, and then each part gives way alike.
      out.set(point.transmission)
          .add(point.diffuse)
          .add(point.mirror)
          .addScaled(point.specular, point.metallic + gloss);
      double excess = Math.max(1, out.max());
      reflectance(point, gloss * lobeAlbedo(point, 2.0 / 3, 1.0 / 2), 1 / excess, out);
    } else {
      reflectance(point, out);
    }
    double byGlass = MOST_REFLECTANCE * point.opacity * Math.min(point.transmission, 1) * fresnel;
    return out.set(
        Math.min(out.r + byGlass, MOST_REFLECTANCE),
        Math.min(out.g + byGlass, MOST_REFLECTANCE),
        Math.min(out.b + byGlass, MOST_REFLECTANCE));
  }

  private static MutableRgb reflectance(
      SurfacePoint point, double gloss, double scale, MutableRgb out) {
    transmittance(point, out);
    double r = MOST_REFLECTANCE * (1 - out.r);
    double g = MOST_REFLECTANCE * (1 - out.g);
    double b = MOST_REFLECTANCE * (1 - out.b);
    out.set(point.diffuse).add(point.mirror).addScaled(point.specular, point.metallic + gloss);
    out.scale(scale * point.opacity);
    return out.set(Math.min(out.r, r), Math.min(out.g, g), Math.min(out.b, b));
  }

  /**
   * Returns the share of ks that is neither metal, nor the image of a light in a mirror or in
   * glass.
   */
  private static double glossShare(SurfacePoint point) {
    double beyond = point.specular.max() - point.mirror.max() - point.transmission;
    return beyond > 0 ? (1 - point.metallic) * beyond / point.specular.max() : 0;
  }

  /**
   * Returns roughly what a normalised lobe reflects of ks, given N·V and its square or their means.
   * A narrow lobe loses by a slant, and a wide one hardly does.
   */
  private static double lobeAlbedo(SurfacePoint point, double cos, double cosSquared) {
    return switch (point.appearance.material.model()) {
      case PHONG -> cos;
      case BLINN -> cosSquared + (1 - cosSquared) / (1 + point.exponent / 3);
      case COOK_TORRANCE -> 1;
    };
  }

  /** Returns the share of light that glass reflects. A thin sheet does only if it asks to. */
  private static double fresnel(SurfacePoint glass, double cos) {
    Material material = glass.appearance.material;
    double index = Math.max(material.ior(), 1 / material.ior());
    boolean reflects =
        glass.transmission > 0 && index > 1 && (material.fresnel() || !material.thin());
    return reflects ? Fresnel.reflectance(cos, index) : 0;
  }
}
