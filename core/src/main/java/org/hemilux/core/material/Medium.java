package org.hemilux.core.material;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;

/** The absorbing glass or liquid that a path has entered. */
public final class Medium {
  private Rgb absorption = Rgb.BLACK;
  private double index = 1;

  public void setVacuum() {
    absorption = Rgb.BLACK;
    index = 1;
  }

  public Medium set(Medium other) {
    absorption = other.absorption;
    index = other.index;
    return this;
  }

  public boolean isVacuum() {
    return index == 1 && absorption.isBlack();
  }

  /** Follows the path through a surface. */
  public void cross(ShadingPoint point) {
    if (!point.material.source.thin()) {
      absorption = point.front ? point.material.absorption : Rgb.BLACK;
      index *= Fresnel.eta(point);
    }
  }

  /** Dims light over the length of a ray that ends at a point, perhaps on something immersed. */
  public void absorb(double length, ShadingPoint end, MutableRgb light) {
    if (!end.front && !end.material.absorption.isBlack()) {
      end.absorb(length, light); // holds even if the path started inside
    } else {
      absorb(length, light);
    }
  }

  /** Dims light by Beer's law. */
  public void absorb(double length, MutableRgb light) {
    light.absorb(absorption, Math.max(length, 0)); // coincident faces come in any order of distance
  }

  /** Returns 1/n², which turns radiance here into the basic radiance L/n² that paths carry. */
  public double basicRadianceFactor() {
    return index > 1 ? 1 / (index * index) : 1;
  }
}
