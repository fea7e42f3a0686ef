package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;

/** A material's kd, ks, kr and kt at one point, scaled to add up to at most 1. */
final class LobeWeights {
  final MutableRgb kd = new MutableRgb();
  final MutableRgb ks = new MutableRgb();
  final MutableRgb kr = new MutableRgb();
  final MutableRgb filter = new MutableRgb();

  /** What the diffuse part transmits. */
  final MutableRgb translucent = new MutableRgb();

  double kt;

  /** The part of the material's highlight that was only its mirror image of the lights. */
  double mirroredHighlight;

  private final MutableRgb total = new MutableRgb();

  void set(ShadingPoint point) {

    kd.set(point.diffuse);
    ks.set(point.specular);
    kr.set(point.mirror);
    kt = point.transmission;
    mirroredHighlight = 0;
    translucent.set(0);
    if (point.material.translucent) {
      translucent.set(point.extended().translucent);
    }
    if (kt > 0) {
      limit(filter.set(point.filter));
    } else if (areDiffuse() && !point.material.translucent) {
      limit(kd);
      return;
    }
    if (!ks.isBlack() && (kt > 0 || !kr.isBlack())) {
      countReflectionOnce(point.material.source);
    }
    double most = total.set(kt).add(kd).add(ks).add(kr).add(translucent).max();
    if (most > 1) {
      kd.scale(1 / most);
      ks.scale(1 / most);
      kr.scale(1 / most);
      translucent.scale(1 / most);
      kt /= most;
    }
  }

  /** Scales a colour down until no component exceeds 1. */
  static void limit(MutableRgb reflectance) {
    if (reflectance.r > 1 || reflectance.g > 1 || reflectance.b > 1) {
      reflectance.scale(1 / reflectance.max());
    }
  }

  boolean areDiffuse() {
    return ks.isBlack() && kr.isBlack() && kt == 0;
  }

  /**
   * Files give mirrors and glass a highlight because the ray tree cannot reflect a point light. It
   * is the same reflection, and must not count twice.
   */
  private void countReflectionOnce(Material material) {
    if (material.model() == ReflectionModel.COOK_TORRANCE) {
      double byGlass = kt * Fresnel.reflectance(1, material.ior());
      ks.set(beyond(ks.r, byGlass), beyond(ks.g, byGlass), beyond(ks.b, byGlass));
    } else {
      mirroredHighlight = Math.min(1, (kr.max() + kt) / ks.max());
      ks.scale(1 - mirroredHighlight);
    }
  }

  private double beyond(double f0, double byGlass) {
    return Math.clamp(f0 - byGlass, 0, 1 - kt);
  }
}
