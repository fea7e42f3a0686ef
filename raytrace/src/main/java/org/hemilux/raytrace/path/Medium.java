package org.hemilux.raytrace.path;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.world.SurfacePoint;

/** The glass or liquid that a path has entered. */
final class Medium {
  private Rgb absorption = Rgb.BLACK;
  private double index = 1;

  void leaveAll() {
    absorption = Rgb.BLACK;
    index = 1;
  }

  boolean isAir() {
    return index == 1 && absorption.isBlack();
  }

  /** Follows the path through a surface. */
  void cross(SurfacePoint point) {
    if (!point.appearance.material.thin()) {
      absorption = point.front ? point.appearance.absorption : Rgb.BLACK;
      index *= Fresnel.eta(point);
    }
  }

  /** Dims light over the length of a ray that ends at a point, perhaps on something immersed. */
  void absorb(double length, SurfacePoint end, MutableRgb light) {
    if (!end.front && !end.appearance.absorption.isBlack()) {
      end.absorb(length, light); // holds even if the path started inside
    } else {
      absorb(length, light);
    }
  }

  /** Dims light by Beer's law. */
  void absorb(double length, MutableRgb light) {
    light.absorb(absorption, length);
  }

  /** Returns 1/n², which turns true radiance here into the L/n² that paths carry. */
  double dilution() {
    return index > 1 ? 1 / (index * index) : 1;
  }
}
