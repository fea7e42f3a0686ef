package org.hemilux.core.raster.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;

/** Moves the corners of triangles as a vertex shader says. */
public final class Displacement {
  private Displacement() {}

  /** Returns a twin of a world of triangles, or the world itself if nothing moves. */
  public static World apply(World world, VertexShader shader) {
    Primitives triangles = world.primitives();
    int corners = 3 * triangles.triangleCount();
    var positions = new float[3 * corners];
    var reader = new SurfaceReader(world);
    var point = new SurfaceInteraction();
    Bounds bounds = Bounds.EMPTY;
    boolean anyMoved = false;
    for (int corner = 0; corner < corners; corner++) {
      Vec3 place = triangles.corner(corner / 3, corner % 3);
      if (triangles.areaNormal(corner / 3, point.normal).length() > 0) {
        reader.read(corner / 3, corner % 3 == 1 ? 1 : 0, corner % 3 == 2 ? 1 : 0, true, point);
        Vec3 before = place.plus(world.origin());
        Vec3 after = shader.move(before, point.normal.toVec3());
        if (!after.isFinite()) {
          throw new IllegalArgumentException("a vertex must move to a finite place, not " + after);
        }
        anyMoved |= !after.equals(before);
        place = place.plus(after.minus(before));
      }
      bounds = bounds.including(place);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * corner + axis] = (float) place.get(axis);
      }
    }
    return anyMoved
        ? world.moved(
            new Primitives(positions, IntStream.range(0, corners).toArray(), List.of()), bounds)
        : world;
  }
}
