package org.hemilux.core.raster.geometry;

import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.scan.Figure;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.ScanConverter;
import org.hemilux.core.world.World;

/** A figure of marks on a triangle's corners or edges, each a quadrilateral of a size in pixels. */
abstract class Strokes implements Figure {
  final Projection projection;

  private final World world;
  private final MutableVec3[] corners = vectors(3);
  private final MutableVec3[] quad = vectors(4);
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 sight = new MutableVec3();

  Strokes(World world, Projection projection) {
    this.world = world;
    this.projection = projection;
  }

  /** Places the mark for the edge from one corner to the next, and tells whether there is one. */
  abstract boolean mark(MutableVec3 from, MutableVec3 to);

  @Override
  public final void draw(int triangle, ScanConverter scan, IntConsumer loaded) {
    for (int k = 0; k < 3; k++) {
      world.primitives().corner(triangle, k, corners[k]);
    }
    if (!shows(triangle)) {
      return;
    }
    for (int k = 0; k < 3; k++) {
      if (mark(corners[k], corners[(k + 1) % 3])) {
        for (int half = 1; half <= 2; half++) {
          if (scan.load(quad[0], quad[half], quad[half + 1])) {
            loaded.accept(triangle);
          }
        }
      }
    }
  }

  private boolean shows(int triangle) {
    world.primitives().areaNormal(triangle, normal);
    if (projection.parallel()) {
      sight.set(projection.forward());
    } else {
      sight.set(corners[0]).subtract(projection.eye());
    }
    return world.objectOf(triangle).material.oneSided ? normal.dot(sight) < 0 : normal.length() > 0;
  }

  /** Puts a corner of the mark so many pixels to the right of a point and above it. */
  final void place(int corner, MutableVec3 point, double right, double up) {
    double pixel = projection.pixelSize() * projection.w(depth(point));
    quad[corner]
        .set(point)
        .addScaled(projection.right(), right * pixel)
        .addScaled(projection.up(), up * pixel);
  }

  final double depth(MutableVec3 point) {
    return sight.set(point).subtract(projection.eye()).dot(projection.forward());
  }

  private static MutableVec3[] vectors(int count) {
    return Stream.generate(MutableVec3::new).limit(count).toArray(MutableVec3[]::new);
  }
}
