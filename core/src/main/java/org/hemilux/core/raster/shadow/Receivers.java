package org.hemilux.core.raster.shadow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.WorldObject;
import org.jspecify.annotations.Nullable;

/**
 * The visible points of a tile, pixel by pixel and within a pixel from front to back, and how much
 * of one source's light is left for each.
 */
final class Receivers {
  /** A visible point. */
  static final class Receiver {
    int number;
    int x, y;
    int triangle;

    /** Where light is tested: clear of the surface, as the start of a shadow ray is. */
    final MutableVec3 position = new MutableVec3();

    final MutableVec3 faceNormal = new MutableVec3();
    final MutableVec3 normal = new MutableVec3();

    /** Whether smooth normals lift the position off its triangle. */
    boolean curved;

    /** The fraction of the light that surfaces let through. */
    final MutableRgb passed = new MutableRgb();

    /** The optical depth of the tinted glass on the way. */
    final MutableRgb absorbed = new MutableRgb();

    private double[] crossings = new double[0];
    private WorldObject[] objects = new WorldObject[0];
    private int crossed;

    /** Starts on another source. */
    void reset() {
      passed.set(1);
      absorbed.set(0);
      crossed = 0;
    }

    /** Notes a surface at a distance, and tells whether it is new and not a face stored twice. */
    boolean crosses(double distance, WorldObject object) {
      for (int i = 0; i < crossed; i++) {
        boolean overlaid = !object.solid || !objects[i].solid;
        if (Math.abs(crossings[i] - distance) <= Traversal.COINCIDENT * distance
            && (!overlaid || objects[i].material.equals(object.material))) {
          return false;
        }
      }
      if (crossed == crossings.length) {
        crossings = Arrays.copyOf(crossings, 2 * crossed + 4);
        objects = Arrays.copyOf(objects, crossings.length);
      }
      objects[crossed] = object;
      crossings[crossed++] = distance;
      return true;
    }
  }

  Tile tile = new Tile(0, 0, 0, 0, 0, 0);
  double offsetX, offsetY;

  private final List<Receiver> receivers = new ArrayList<>();
  private final Ray ray = new Ray();
  private int count;

  // Pixel p owns the receivers in [starts[p], starts[p + 1]), for p below started.
  private final int[] starts = new int[TileBins.TILE_SIZE * TileBins.TILE_SIZE];
  private int started;

  void clear(Tile tile, double sampleX, double sampleY) {
    this.tile = tile;
    offsetX = sampleX;
    offsetY = sampleY;
    count = started = 0;
  }

  Receiver add(int x, int y, SurfaceInteraction point) {
    if (count == receivers.size()) {
      receivers.add(new Receiver());
    }
    Receiver receiver = receivers.get(count);
    receiver.number = count;
    receiver.x = x;
    receiver.y = y;
    receiver.triangle = point.primitive;
    point.spawnRay(ray, 1);
    receiver.position.set(ray.origin).add(point.terminatorOffset);
    receiver.faceNormal.set(point.faceNormal);
    receiver.normal.set(point.normal);
    receiver.curved = point.terminatorOffset.magnitude() > point.epsilon;
    while (started <= pixel(x, y)) {
      starts[started++] = count;
    }
    count++;
    return receiver;
  }

  int count() {
    return count;
  }

  Receiver get(int number) {
    return receivers.get(number);
  }

  /** Returns the number of the first receiver from a pixel on; x may be just beyond the tile. */
  int start(int x, int y) {
    return pixel(x, y) < started ? starts[pixel(x, y)] : count;
  }

  /** Returns the receiver on the same triangle in the next pixel of the row, if there is one. */
  @Nullable Receiver rightOf(Receiver left) {
    if (left.x + 1 < tile.x() + tile.width()) {
      for (int i = start(left.x + 1, left.y); i < start(left.x + 2, left.y); i++) {
        if (get(i).triangle == left.triangle) {
          return get(i);
        }
      }
    }
    return null;
  }

  private int pixel(int x, int y) {
    return (y - tile.y()) * tile.width() + x - tile.x();
  }
}
