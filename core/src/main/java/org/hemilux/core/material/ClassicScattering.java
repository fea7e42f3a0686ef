package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.ReflectionModel;

/** The BSDF of a Phong or Blinn material: kd, a normalised highlight, a mirror and smooth glass. */
final class ClassicScattering extends LobeSum {
  private final LobeWeights weights = new LobeWeights();
  private final LambertLobe lambert = new LambertLobe();
  private final CosineLobe translucent = new CosineLobe(frame);
  private final PhongLobe phong = new PhongLobe(frame);
  private final BlinnLobe blinn = new BlinnLobe(frame);
  private final MutableRgb scratch = new MutableRgb();

  @Override
  LobeSum set(ShadingPoint surface, boolean onlyGloss) {
    start(surface, onlyGloss);
    weights.set(point);
    mirror.set(weights.kr);
    highlightFraction = weights.mirroredHighlight;
    addReflection(point.material.source);
    if (weights.kt > 0) {
      findIndex();
      smoothGlass = weights.kt;
      double reflected = eta == 1 ? 0 : Fresnel.reflectance(frame.cos, eta);
      mirror.add(scratch.set(weights.kt * reflected));
      transmitted.set(filter.set(weights.filter)).scale(weights.kt * (1 - reflected));
    }
    addDeltas(weights.kd.max());
    if (point.material.translucent) {
      translucent.reflected.set(weights.kd);
      translucent.transmitted.set(weights.translucent);
      if (point.material.subsurface) {
        // The walk gives the colour, so all that the other parts leave goes in.
        translucent.reflected.set(0);
        translucent.transmitted.set(
            Math.max(0, 1 - scratch.set(weights.kt).add(weights.ks).add(weights.kr).max()));
      }
      transmissionLobe = true;
      add(translucent, translucent.balance());
    } else {
      add(lambert.set(weights.kd, point.normal), weights.kd.max());
    }
    return this;
  }

  private void addReflection(Material material) {
    if (material.fresnel() && weights.kt == 0 && !mirror.isBlack() && !point.material.subsurface) {
      // At grazing angles, the mirror takes all the light that the lobes leave.
      scratch
          .set(1)
          .addScaled(weights.kd, -1)
          .addScaled(weights.ks, -1)
          .addScaled(weights.translucent, -1);
      mirror.mix(scratch, Fresnel.schlickWeight(frame.cos));
    }
    if (!weights.ks.isBlack()) {
      addGloss(
          material.model() == ReflectionModel.PHONG
              ? phong.set(weights.ks, point.exponent)
              : blinn.set(weights.ks, point.exponent),
          weights.ks.max());
    }
  }

  @Override
  public MutableRgb meanReflectance(MutableRgb out) {
    return out.set(weights.kd)
        .add(weights.kr)
        .addScaled(weights.ks, DiffuseEquivalent.meanLobeAlbedo(point));
  }
}
