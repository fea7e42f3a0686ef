package org.hemilux.core.scan;

import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/**
 * Finds visible surfaces by their depth in each pixel (Catmull, 1974). Those that hide all behind
 * them go into an item buffer, and the others before them into a list for each pixel.
 */
public final class ZBuffer extends HiddenSurfaces {
  private final World world;
  private final TileBins bins;
  private final Predicate<WorldObject> hidesAll;
  private final Figure figure;
  private final ItemBuffer buffer;
  private final ScanConverter scan;
  private final Fragments fragments = new Fragments();
  private final MutableVec3 scratch = new MutableVec3();
  private final IntConsumer fillSolid;
  private final IntConsumer fillLayer = this::fillLayer;
  private boolean layered;

  /**
   * Prepares to draw a world, whose quadrics must have been tessellated.
   *
   * @param bins of the world's triangles under the projection; threads can share them
   * @param hidesAll the objects through which nothing is seen, such as {@code object ->
   *     object.solid}
   */
  public ZBuffer(
      World world, Projection projection, TileBins bins, Predicate<WorldObject> hidesAll) {
    this(world, projection, bins, hidesAll, Figure.filled(world));
  }

  /** As above, with a figure in the place of each triangle. */
  public ZBuffer(
      World world,
      Projection projection,
      TileBins bins,
      Predicate<WorldObject> hidesAll,
      Figure figure) {
    super(world);
    this.world = world;
    this.bins = bins;
    this.hidesAll = hidesAll;
    this.figure = figure;
    buffer = new ItemBuffer(world.primitives(), projection);
    scan = buffer.scan();
    fillSolid = buffer::fill;
  }

  @Override
  public void draw(Tile tile, double offsetX, double offsetY) {
    scan.sampleAt(offsetX, offsetY);
    buffer.clear(tile.x(), tile.y(), tile.width(), tile.height());
    fragments.clear(tile.width() * tile.height());
    layered = false;
    bins.forEach(tile, this::drawIfSolid);
    if (layered) {
      bins.forEach(tile, this::drawIfLayer);
    }
  }

  /** What the near plane cuts away hides nothing, so such a triangle is kept as a layer. */
  private boolean isOccluder(int triangle) {
    return hidesAll.test(world.objectOf(triangle))
        && !scan.projection().isCutByNearPlane(world.primitives(), triangle, scratch);
  }

  private void drawIfSolid(int triangle) {
    if (isOccluder(triangle)) {
      figure.draw(triangle, scan, fillSolid);
    } else {
      layered = true;
    }
  }

  private void drawIfLayer(int triangle) {
    if (!isOccluder(triangle)) {
      figure.draw(triangle, scan, fillLayer);
    }
  }

  private void fillLayer(int triangle) {
    buffer.list(triangle, fragments);
  }

  @Override
  public boolean covers(int x, int y) {
    int pixel = buffer.index(x, y);
    return buffer.items()[pixel] != ItemBuffer.NONE || fragments.first(pixel) != Fragments.END;
  }

  @Override
  protected int nearest(int x, int y, Ray ray) {
    int pixel = buffer.index(x, y);
    double stretch = 1 / ray.direction.dot(scan.projection().forward());
    int hit = buffer.items()[pixel];
    if (hit != ItemBuffer.NONE) {
      hit = nearer(hit, stretch * buffer.depth(pixel), ItemBuffer.NONE, ray);
    }
    for (int f = fragments.first(pixel); f != Fragments.END; f = fragments.next(f)) {
      hit = nearer(fragments.triangle(f), stretch * fragments.depth(f), hit, ray);
    }
    return hit;
  }

  private int nearer(int triangle, double t, int hit, Ray ray) {
    if (world.primitives().isAhead(triangle, t, ray, scratch)
        && t < Double.POSITIVE_INFINITY
        && (hit == ItemBuffer.NONE
            || world.primitives().hides(triangle, t, hit, ray.tMax, ray.direction, scratch))) {
      ray.tMax = t;
      return triangle;
    }
    return hit;
  }
}
