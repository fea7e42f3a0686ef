package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shot.EyeRays;
import org.hemilux.core.world.SurfacePoint;

/** A ray of a sample's tree, its weight there, and what it meets. */
final class Branch {
  final Ray ray;
  final MutableRgb weight = new MutableRgb();
  final SurfacePoint point = new SurfacePoint();
  final Fork fork = new Fork();

  /** The root of the tree, which holds the sample's random numbers. */
  EyeRays eye;

  /** Where the sample's radiance is summed. */
  int pixel;

  Branch(EyeRays eye, Ray ray) {
    this.eye = eye;
    this.ray = ray;
  }
}
