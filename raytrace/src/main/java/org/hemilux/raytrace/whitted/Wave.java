package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shot.EyeRays;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/**
 * The rays of neighbouring pixels that have taken the same branches of their trees. They lie close
 * together, so one walk of the BVH serves them all.
 */
final class Wave {
  private final Branch[] branches;
  private final Ray[] rays;
  private int started = -1;
  int count;

  private Wave(int size) {
    branches = new Branch[size];
    rays = new Ray[size];
  }

  /** Makes the first level of the trees. */
  static Wave fromEye(Shot shot, int size) {
    var wave = new Wave(size);
    for (int i = 0; i < wave.branches.length; i++) {
      var eye = new EyeRays(shot);
      wave.branches[i] = new Branch(eye, eye.ray);
    }
    return wave;
  }

  /** Makes an empty wave for a deeper level. */
  Wave newLevel() {
    var wave = new Wave(branches.length);
    for (int i = 0; i < branches.length; i++) {
      wave.branches[i] = new Branch(branches[i].eye, new Ray());
    }
    return wave;
  }

  void startSample(int sample) {
    for (int i = 0; sample != started && i < branches.length; i++) {
      branches[i].eye.startSample(sample);
    }
    started = sample;
  }

  /** Adds a child that takes a share k of its parent's weight, unless that is below the cutoff. */
  boolean sprout(Branch parent, MutableRgb k, double cutoff) {
    Branch child = branches[count];
    child.eye = parent.eye;
    child.pixel = parent.pixel;
    boolean worthIt =
        child.weight.set(parent.weight).multiply(k).scale(parent.point.opacity).max() >= cutoff;
    count += worthIt ? 1 : 0;
    return worthIt;
  }

  Branch last() {
    return branches[count - 1];
  }

  /** Keeps the rays whose surface is only partly there: the rest of each goes on at this depth. */
  void passThroughGaps() {
    int going = 0;
    for (int i = 0; i < count; i++) {
      Branch branch = branches[i];
      if (branch.point.opacity != 1) {
        branch.weight.scale(1 - branch.point.opacity);
        Tracer.resume(branch.ray, Double.POSITIVE_INFINITY);
        swap(going++, i);
      }
    }
    count = going;
  }

  Branch get(int index) {
    return branches[index];
  }

  void swap(int i, int j) {
    if (i != j) {
      Branch first = branches[i];
      branches[i] = branches[j];
      branches[j] = first;
    }
  }

  /** Makes a shaft hold the rays. */
  void enclose(Shaft shaft) {
    for (int i = 0; i < count; i++) {
      rays[i] = branches[i].ray;
    }
    shaft.enclose(rays, count);
  }

  /** Moves up the branches that end on the same piece of surface as one; returns where they end. */
  int gatherAlike(int first) {
    Branch model = branches[first];
    int end = first + 1;
    for (int i = end; i < count; i++) {
      SurfacePoint point = branches[i].point;
      if (point.appearance == model.point.appearance
          && point.normal.dot(model.point.normal) > 0.8
          && Math.abs(branches[i].ray.tMax - model.ray.tMax) < 0.1 * model.ray.tMax) {
        swap(end++, i);
      }
    }
    return end;
  }
}
