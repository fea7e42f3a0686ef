package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scene.Material;

/** The weights kr and kt of the two rays that leave a point in Whitted's ray tree. */
public final class RayTreeWeights {
  public final MutableRgb kr = new MutableRgb();
  public final MutableRgb kt = new MutableRgb();

  /** Whether there is a refracted ray at all. */
  public boolean refracts;

  private final MutableRgb scratch = new MutableRgb();

  /** Tells whether either ray may leave a point. */
  public static boolean spawnsRays(ShadingPoint point) {
    return !point.mirror.isBlack() || point.transmission != 0 || point.metallic != 0;
  }

  /**
   * Returns the fraction of ks that the mirror ray carries. One ray cannot blur, so a metal's
   * mirror image gives way to its highlight as it roughens.
   *
   * @param tracesGloss whether a {@link GlossyReflection} shows the image in a rough metal
   */
  public static double mirroredFraction(ShadingPoint point, boolean tracesGloss) {
    return tracesGloss && point.roughness * point.roughness >= Highlight.LEAST_ALPHA
        ? 0
        : point.metallic * (1 - point.roughness) * (1 - point.roughness);
  }

  /** Gives the direction of the refracted ray. */
  public static void refract(ShadingPoint point, MutableVec3 out) {
    double eta = point.material.source.thin() ? 1 : Fresnel.eta(point);
    point.keepToSide(Fresnel.refract(point.toEye, point.normal, eta, out), -1);
  }

  public void set(ShadingPoint point, boolean tracesGloss) {
    Material material = point.material.source;
    double cos = point.normal.dot(point.toEye);
    kr.set(point.mirror);
    refracts = false;
    if (point.metallic > 0) {
      kr.addScaled(
          Fresnel.schlick(scratch.set(point.specular), cos), mirroredFraction(point, tracesGloss));
    }
    if (point.transmission > 0) {
      divideAtGlass(point, material, cos);
    } else if (material.fresnel() && !point.mirror.isBlack()) {
      Fresnel.schlick(kr, cos);
    }
  }

  private void divideAtGlass(ShadingPoint point, Material material, double cos) {
    double eta = Fresnel.eta(point);
    kt.set(point.filter).scale(point.transmission);
    refracts = material.thin() || Fresnel.cosRefracted(cos, eta) > 0;
    if (!refracts) { // total internal reflection
      kr.add(material.fresnel() ? scratch.set(point.transmission) : kt);
    } else if (material.fresnel()) {
      double reflected = Fresnel.reflectance(cos, eta);
      kr.add(scratch.set(reflected * point.transmission));
      kt.scale(1 - reflected);
    }
  }
}
