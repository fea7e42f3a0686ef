package org.hemilux.raytrace.whitted;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraRays;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.Medium;
import org.hemilux.core.material.RayTreeWeights;
import org.hemilux.core.world.SurfaceInteraction;

/** A ray of a sample's tree, its weight there, and what it meets. */
final class TreeRay {
  final Ray ray;
  final MutableRgb weight = new MutableRgb();
  final SurfaceInteraction point = new SurfaceInteraction();
  final Medium medium = new Medium();
  final RayTreeWeights weights = new RayTreeWeights();

  /** The root of the tree, which holds the sample's random numbers. */
  CameraRays cameraRays;

  /** Where the sample's radiance is summed. */
  int pixel;

  TreeRay(CameraRays cameraRays, Ray ray) {
    this.cameraRays = cameraRays;
    this.ray = ray;
  }
}
