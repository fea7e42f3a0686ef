package org.hemilux.raytrace.whitted;

import org.hemilux.core.scene.Material;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.world.SurfacePoint;

/** The weights kr and kt of the two rays that leave a point. */
final class Fork {
  final MutableRgb kr = new MutableRgb();
  final MutableRgb kt = new MutableRgb();

  /** Whether there is a refracted ray at all. */
  boolean refracts;

  private final MutableRgb scratch = new MutableRgb();

  static boolean occursAt(SurfacePoint point) {
    return !point.mirror.isBlack() || point.transmission != 0 || point.metallic != 0;
  }

  /** One ray cannot blur, so a metal's mirror image gives way to its highlight as it roughens. */
  static double polish(SurfacePoint point) {
    return point.metallic * (1 - point.roughness) * (1 - point.roughness);
  }

  Fork at(SurfacePoint point) {
    Material material = point.appearance.material;
    double cos = point.normal.dot(point.toEye);
    kr.set(point.mirror);
    refracts = false;
    if (point.metallic > 0) {
      kr.addScaled(Fresnel.schlick(scratch.set(point.specular), cos), polish(point));
    }
    if (point.transmission > 0) {
      divideAtGlass(point, material, cos);
    } else if (material.fresnel() && !point.mirror.isBlack()) {
      Fresnel.schlick(kr, cos);
    }
    return this;
  }

  private void divideAtGlass(SurfacePoint point, Material material, double cos) {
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
