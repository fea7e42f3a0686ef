package org.hemilux.core.material;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.SinCos;

/**
 * f = kd/π. Under a coat it gets only the light that the coat's grazing reflection B leaves, going
 * in and coming out: f = kd/π · (1 − B(V))(1 − B(L))/(1 − mean B). See Kelemen and Szirmay-Kalos,
 * "A Microfacet Based Coupled Specular-Matte BRDF Model", Eurographics 2001.
 */
final class LambertLobe implements Lobe {
  private final MutableRgb kd = new MutableRgb();
  private MutableVec3 normal = new MutableVec3();
  private boolean coated;
  private double roughness;

  LambertLobe set(MutableRgb reflectance, MutableVec3 n) {
    kd.set(reflectance);
    normal = n;
    coated = false;
    return this;
  }

  void face(MutableVec3 n) {
    normal = n;
  }

  void coat(double cosEye, double coatRoughness) {
    coated = true;
    roughness = coatRoughness;
    kd.scale((1 - GrazingAlbedo.at(cosEye, roughness)) / (1 - GrazingAlbedo.mean(roughness)));
  }

  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = normal.dot(l);
    if (cos <= 0) {
      return 0;
    }
    double pdf = cos * (1 / Math.PI);
    sum.addScaled(kd, coated ? pdf * (1 - GrazingAlbedo.at(cos, roughness)) : pdf);
    return pdf;
  }

  /**
   * Adds a point of the unit sphere to the normal. Unlike a map that turns with the surface, this
   * sends the same u and v towards the same side of a room from anywhere, so later bounces stay
   * partly stratified.
   */
  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    double radius = 2 * Math.sqrt(u * (1 - u));
    SinCos.pointAt(2 * Math.PI * v, l);
    l.set(radius * l.x, 2 * u - 1, radius * l.y).add(normal).normalise();
    return true;
  }
}
