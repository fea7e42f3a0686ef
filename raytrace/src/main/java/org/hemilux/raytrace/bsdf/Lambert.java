package org.hemilux.raytrace.bsdf;

import org.hemilux.core.scratch.Circle;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;

/**
 * f = kd/π. Under a coat it gets only the light that the coat's grazing reflection B leaves, going
 * in and coming out: f = kd/π · (1 − B(V))(1 − B(L))/(1 − mean B). See Kelemen and Szirmay-Kalos,
 * "A Microfacet Based Coupled Specular-Matte BRDF Model", Eurographics 2001.
 */
final class Lambert implements Lobe {
  /** B: the share of light that a coat reflects through the (1 − H·V)^5 of Schlick's formula. */
  private static final AlbedoTable GRAZING =
      AlbedoTable.of((frame, alpha) -> new CookTorrance(frame).set(new MutableRgb(), 1, alpha));

  private final AlbedoTable.Curve grazing = new AlbedoTable.Curve();
  private final MutableRgb kd = new MutableRgb();
  private MutableVec3 normal = new MutableVec3();
  private boolean coated;

  Lambert set(MutableRgb reflectance, MutableVec3 n) {
    kd.set(reflectance);
    normal = n;
    coated = false;
    return this;
  }

  void face(MutableVec3 n) {
    normal = n;
  }

  void coat(double cosEye, double roughness) {
    coated = true;
    grazing.set(GRAZING, roughness);
    kd.scale((1 - grazing.at(cosEye)) / (1 - grazing.mean()));
  }

  @Override
  public double evaluate(MutableVec3 l, MutableRgb sum) {
    double cos = normal.dot(l);
    if (cos <= 0) {
      return 0;
    }
    double density = cos * (1 / Math.PI);
    sum.addScaled(kd, coated ? density * (1 - grazing.at(cos)) : density);
    return density;
  }

  /**
   * Adds a point of the unit sphere to the normal. Unlike a map that turns with the surface, this
   * sends the same u and v towards the same side of a room from anywhere, so later bounces stay
   * partly stratified.
   */
  @Override
  public boolean sample(double u, double v, double w, MutableVec3 l) {
    double radius = 2 * Math.sqrt(u * (1 - u));
    Circle.pointAt(2 * Math.PI * v, l);
    l.set(radius * l.x, 2 * u - 1, radius * l.y).add(normal).normalise();
    return true;
  }
}
