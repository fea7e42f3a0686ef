package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Material;
import org.jspecify.annotations.Nullable;

/** The weights kr and kt of the two rays that leave a point in Whitted's ray tree. */
public final class RayTreeWeights {
  public final MutableRgb kr = new MutableRgb();
  public final MutableRgb kt = new MutableRgb();

  /** Whether there is a refracted ray at all. */
  public boolean refracts;

  private final MutableRgb scratch = new MutableRgb();
  private @Nullable FacetFresnel fresnel;
  private @Nullable LayeredHighlight layers;

  /** For the second material of a mixture. */
  private @Nullable RayTreeWeights next;

  /** Tells whether either ray may leave a point. */
  public static boolean spawnsRays(ShadingPoint point) {
    return !point.mirror.isBlack()
        || point.transmission != 0
        || point.metallic != 0
        || (point.material.extended && point.material.showsMirrorImage());
  }

  /** Gives the direction of the refracted ray. */
  public static void refract(ShadingPoint point, MutableVec3 out) {
    double eta = point.material.interior.thin() ? 1 : Fresnel.eta(point);
    point.keepToSide(Fresnel.refract(point.toEye, point.normal, eta, out), -1);
  }

  public void set(ShadingPoint point, MirrorRay mirrorRay) {
    if (point.material.isMixture()) {
      mix(point, mirrorRay);
      return;
    }
    Material material = point.material.source;
    double cos = point.normal.dot(point.toEye);
    kr.set(point.mirror);
    refracts = false;
    if (point.metallic > 0) {
      MutableRgb reflectance =
          point.material.physical
              ? fresnel(point).opaque(cos, scratch)
              : Fresnel.schlick(scratch.set(point.specular), cos);
      kr.addScaled(reflectance, mirrorRay.fractionOfBase(point));
    }
    if (point.transmission > 0) {
      divideAtGlass(point, material, cos);
    } else if (material.fresnel() && !point.mirror.isBlack()) {
      Fresnel.schlick(kr, cos);
    }
    if (point.material.layered) {
      layers = layers == null ? new LayeredHighlight() : layers;
      double passed = layers.passedByLayers(point);
      kt.scale(refracts ? passed : 0);
      kr.scale(passed)
          .addScaled(
              Rgb.WHITE,
              mirrorRay.fraction(
                  ClearcoatLayer.reflectance(point), point.extended().clearcoatRoughness));
    }
  }

  private void mix(ShadingPoint point, MirrorRay mirrorRay) {
    next = next == null ? new RayTreeWeights() : next;
    next.set(point.part(1), mirrorRay);
    set(point.part(0), mirrorRay);
    double amount = point.extended().mix;
    kr.mix(next.kr, amount);
    kt.scale(refracts ? 1 - amount : 0).addScaled(next.kt, next.refracts ? amount : 0);
    refracts |= next.refracts;
  }

  private FacetFresnel fresnel(ShadingPoint point) {
    if (fresnel == null) {
      fresnel = new FacetFresnel();
    }
    return fresnel.set(point);
  }

  private void divideAtGlass(ShadingPoint point, Material material, double cos) {
    double eta = Fresnel.eta(point);
    kt.set(point.filter).scale(point.transmission);
    refracts = material.thin() || Fresnel.cosRefracted(cos, eta) > 0;
    if (!refracts) { // total internal reflection
      kr.add(material.fresnel() ? scratch.set(point.transmission) : kt);
    } else if (material.fresnel() && point.material.physical) {
      FacetFresnel facets = fresnel(point);
      kr.addScaled(facets.glass(cos, eta, scratch), point.transmission);
      kt.multiply(facets.complement(scratch));
    } else if (material.fresnel()) {
      double reflected = Fresnel.reflectance(cos, eta);
      kr.add(scratch.set(reflected * point.transmission));
      kt.scale(1 - reflected);
    }
  }
}
