package org.hemilux.raytrace.path;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.Bsdf;
import org.hemilux.core.material.BsdfSample;
import org.hemilux.core.world.SurfaceInteraction;

/**
 * The denoiser's albedo and normal, from the first vertex that is not purely specular. Only paths
 * that take the stronger ray at glass have them, or they would be as noisy as the picture.
 */
final class GuideSample {
  private enum State {
    SOUGHT,
    FOUND,
    MISSED
  }

  final MutableRgb albedo = new MutableRgb();
  final MutableVec3 normal = new MutableVec3();

  private State state = State.SOUGHT;

  void clear() {
    state = State.SOUGHT;
    albedo.set(0);
    normal.set(0, 0, 0);
  }

  boolean isFound() {
    return state == State.FOUND;
  }

  void hit(SurfaceInteraction point, Bsdf bsdf, MutableRgb throughput, boolean fromCamera) {
    if (state == State.SOUGHT && !(bsdf.isSpecular() && point.emission.isBlack())) {
      normal.set(point.normal);
      bsdf.albedo(albedo);
      record(throughput, fromCamera);
    }
  }

  void follow(BsdfSample sample) {
    if (state == State.SOUGHT && sample.weakerBranch) {
      state = State.MISSED;
    }
  }

  void escape(MutableRgb throughput, boolean fromCamera) {
    if (state == State.SOUGHT) {
      record(throughput, fromCamera);
    }
  }

  /** Where a mirror or glass shows nothing with a colour, its own is taken. */
  private void record(MutableRgb throughput, boolean fromCamera) {
    state = State.FOUND;
    if (albedo.isBlack() && !fromCamera) {
      albedo.set(1);
    }
    albedo.multiply(throughput);
  }
}
