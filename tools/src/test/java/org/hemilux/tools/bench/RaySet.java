package org.hemilux.tools.bench;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.scenes.Scenes;

/** A fixed batch of rays: an origin and a direction, as six floats, for each. */
final class RaySet {
  static final int SIDE = 512;
  static final int COUNT = SIDE * SIDE;

  final float[] floats = new float[6 * COUNT];
  private final Ray ray = new Ray();

  /** Makes camera rays in scan-line order, or diffuse bounces from random points of the picture. */
  RaySet(RenderContext context, Traversal traversal, boolean coherent) {
    var random = new SplittableRandom(1);
    var reader = new SurfaceReader(context.world());
    for (int i = 0; i < COUNT; i++) {
      if (coherent) {
        context.view().ray(i % SIDE + 0.5, Math.floorDiv(i, SIDE) + 0.5, ray);
      } else {
        bounce(context.view(), traversal, reader, random);
      }
      for (int axis = 0; axis < 3; axis++) {
        floats[6 * i + axis] = (float) ray.origin.toVec3().get(axis);
        floats[6 * i + 3 + axis] = (float) ray.direction.toVec3().get(axis);
      }
    }
  }

  static RenderContext contextOf(Path model) {
    return RenderContext.of(Scenes.load(model), RenderSettings.builder().size(SIDE, SIDE).build());
  }

  private void bounce(
      View view, Traversal traversal, SurfaceReader reader, SplittableRandom random) {
    int hit;
    do {
      view.ray(random.nextDouble(SIDE), random.nextDouble(SIDE), ray);
      hit = traversal.closestHit(ray);
    } while (hit == Traversal.MISS);
    var point = new SurfaceInteraction();
    reader.read(hit, ray, point);
    ray.direction.setAround(
        point.faceNormal, Math.sqrt(random.nextDouble()), random.nextDouble(2 * Math.PI));
    point.epsilon *= 8; // enough for a peer that works in single precision throughout
    point.spawnRay(ray);
  }

  /** Gives the distance of each ray's closest hit, or 0. */
  float[] closestHits(Traversal traversal, float[] out) {
    for (int i = 0; i < COUNT; i++) {
      out[i] = traversal.closestHit(load(i)) == Traversal.MISS ? 0 : (float) ray.tMax;
    }
    return out;
  }

  /** Gives 1 for each ray that is blocked, or 0. */
  float[] occlusions(Traversal traversal, float[] out) {
    for (int i = 0; i < COUNT; i++) {
      out[i] = traversal.anyHit(load(i)) == Traversal.MISS ? 0 : 1;
    }
    return out;
  }

  private Ray load(int index) {
    ray.origin.set(floats, 2 * index);
    ray.direction.set(floats, 2 * index + 1);
    return ray.unbounded();
  }
}
