package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/**
 * The rays of neighbouring pixels that have taken the same branches of their trees. They lie close
 * together, so one walk of the BVH serves them all.
 */
final class RayPacket {
  private final TreeRay[] treeRays;
  private final Ray[] rays;
  private int started = -1;
  int count;

  private RayPacket(int size) {
    treeRays = new TreeRay[size];
    rays = new Ray[size];
  }

  /** Makes the first level of the trees. */
  static RayPacket fromEye(RenderContext context, int size) {
    var packet = new RayPacket(size);
    for (int i = 0; i < packet.treeRays.length; i++) {
      var cameraRays = context.newFilteredCameraRays();
      packet.treeRays[i] = new TreeRay(cameraRays, cameraRays.ray);
    }
    return packet;
  }

  /** Makes an empty packet for a deeper level. */
  RayPacket newLevel() {
    var packet = new RayPacket(treeRays.length);
    for (int i = 0; i < treeRays.length; i++) {
      packet.treeRays[i] = new TreeRay(treeRays[i].cameraRays, new Ray());
    }
    return packet;
  }

  void startSample(int sample) {
    for (int i = 0; sample != started && i < treeRays.length; i++) {
      treeRays[i].cameraRays.startSample(sample);
    }
    started = sample;
  }

  /** Adds a child that has k times its parent's weight, unless that is below the cutoff. */
  boolean spawn(TreeRay parent, MutableRgb k, double cutoff) {
    TreeRay child = treeRays[count];
    child.cameraRays = parent.cameraRays;
    child.pixel = parent.pixel;
    boolean worthIt =
        child.weight.set(parent.weight).multiply(k).scale(parent.point.opacity).max() >= cutoff;
    count += worthIt ? 1 : 0;
    return worthIt;
  }

  TreeRay last() {
    return treeRays[count - 1];
  }

  /** Keeps the rays whose surface is only partly there: the rest of each goes on at this depth. */
  void passThroughGaps() {
    int going = 0;
    for (int i = 0; i < count; i++) {
      TreeRay treeRay = treeRays[i];
      if (treeRay.point.opacity != 1) {
        treeRay.weight.scale(1 - treeRay.point.opacity);
        Tracer.resume(treeRay.ray, Double.POSITIVE_INFINITY);
        swap(going++, i);
      }
    }
    count = going;
  }

  TreeRay get(int index) {
    return treeRays[index];
  }

  void swap(int i, int j) {
    if (i != j) {
      TreeRay first = treeRays[i];
      treeRays[i] = treeRays[j];
      treeRays[j] = first;
    }
  }

  /** Makes a shaft hold the rays. */
  void enclose(Shaft shaft) {
    for (int i = 0; i < count; i++) {
      rays[i] = treeRays[i].ray;
    }
    shaft.enclose(rays, count);
  }

  /**
   * Moves up the rays whose hits are coherent with one's: the same material, normals within 37° and
   * distances within 10 %; returns where they end.
   */
  int groupCoherent(int first) {
    TreeRay model = treeRays[first];
    int end = first + 1;
    for (int i = end; i < count; i++) {
      SurfaceInteraction point = treeRays[i].point;
      if (point.material == model.point.material
          && point.normal.dot(model.point.normal) > 0.8
          && Math.abs(treeRays[i].ray.tMax - model.ray.tMax) < 0.1 * model.ray.tMax) {
        swap(end++, i);
      }
    }
    return end;
  }
}
