package org.hemilux.core.raster.priority;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.film.Tile;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scan.Figure;
import org.hemilux.core.scan.Fragments;
import org.hemilux.core.scan.HiddenSurfaces;
import org.hemilux.core.scan.ItemBuffer;
import org.hemilux.core.scan.Outline;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.ScanConverter;
import org.hemilux.core.scan.TileBins;
import org.hemilux.core.world.World;

/**
 * The painter's algorithm. What a pixel sees follows from the order of painting alone: its list of
 * fragments is read from the last one painted, and is never sorted.
 */
public final class ListPriority extends HiddenSurfaces {
  // A split leaves corners on a neighbour's edge, where rounding opens cracks of 1e-10 pixels.
  // Regular scenes put samples exactly there, so they are offset, in keeping with the fill rule.
  private static final double STEP_RIGHT = 1e-6;
  private static final double STEP_DOWN = Math.PI * 1e-8;

  private final Primitives primitives;
  private final Projection projection;
  private final TileBins bins;
  private final Figure figure;
  private final ScanConverter scan;
  private final ScanConverter polygonScan;
  private final BspOrder order = new BspOrder(this::paint);
  private final Fragments fragments = new Fragments();
  private final MutableVec3[] fan = {new MutableVec3(), new MutableVec3(), new MutableVec3()};
  private final MutableVec3 scratch = new MutableVec3();
  private Tile tile = new Tile(0, 0, 0, 0, 0, 0);

  public ListPriority(World world, Projection projection, TileBins bins, Figure figure) {
    super(world);
    primitives = world.primitives();
    this.projection = projection;
    this.bins = bins;
    this.figure = figure;
    scan = new ScanConverter(projection);
    // Polygons are already in pixels, so this projection leaves x and y as they are.
    polygonScan =
        new ScanConverter(
            new Projection(Vec3.ZERO, Vec3.X, Vec3.Y.times(-1), Vec3.Z, true, 0, 0, 1, 1, 1));
    polygonScan.sampleAt(0, 0);
  }

  @Override
  public void draw(Tile tile, double offsetX, double offsetY) {
    this.tile = tile;
    polygonScan.scissor(tile.x(), tile.y(), tile.width(), tile.height());
    fragments.clear(tile.width() * tile.height());
    List<BspPolygon> polygons = polygons(offsetX + STEP_RIGHT, offsetY + STEP_DOWN);
    polygons = BspOrder.parts(polygons, new Plane(1, 0, 0.5 - tile.x()));
    polygons = BspOrder.parts(polygons, new Plane(0, 1, 0.5 - tile.y()));
    polygons = BspOrder.parts(polygons, new Plane(-1, 0, tile.x() + tile.width() - 0.5));
    polygons = BspOrder.parts(polygons, new Plane(0, -1, tile.y() + tile.height() - 0.5));
    order.paint(polygons, tile.x(), tile.y(), tile.width(), tile.height());
  }

  private List<BspPolygon> polygons(double offsetX, double offsetY) {
    scan.scissor(tile.x(), tile.y(), tile.width(), tile.height());
    scan.sampleAt(offsetX, offsetY);
    var polygons = new ArrayList<BspPolygon>();
    IntConsumer keep = triangle -> polygons.add(loaded(triangle, offsetX, offsetY));
    bins.forEach(tile, triangle -> figure.draw(triangle, scan, keep));
    return polygons;
  }

  private BspPolygon loaded(int triangle, double offsetX, double offsetY) {
    Outline outline = scan.outline();
    var x = new double[outline.corners];
    var y = new double[outline.corners];
    for (int k = 0; k < outline.corners; k++) {
      x[k] = outline.x[k] - offsetX;
      y[k] = outline.y[k] - offsetY;
    }
    var nearness = new Plane(scan.nearnessPerColumn(), scan.nearnessPerRow(), scan.nearness(0, 0));
    return new BspPolygon(triangle, scan.front(), nearness, x, y);
  }

  private void paint(BspPolygon polygon) {
    fan[0].set(polygon.x[0], polygon.y[0], 1);
    for (int k = 2; k < polygon.x.length; k++) {
      fan[1].set(polygon.x[k - 1], polygon.y[k - 1], 1);
      fan[2].set(polygon.x[k], polygon.y[k], 1);
      if (polygonScan.load(fan[0], fan[1], fan[2])) {
        polygonScan.scan();
        for (int y = polygonScan.firstRow(); y < polygonScan.endRow(); y++) {
          for (int x = polygonScan.start(y); x < polygonScan.end(y); x++) {
            fragments.add(
                pixel(x, y), polygon.triangle, projection.depth(polygon.nearness.at(x, y)));
          }
        }
      }
    }
  }

  private int pixel(int x, int y) {
    return (y - tile.y()) * tile.width() + x - tile.x();
  }

  @Override
  public boolean covers(int x, int y) {
    return fragments.first(pixel(x, y)) != Fragments.END;
  }

  @Override
  protected int nearest(int x, int y, Ray ray) {
    double stretch = 1 / ray.direction.dot(projection.forward());
    for (int f = fragments.first(pixel(x, y)); f != Fragments.END; f = fragments.next(f)) {
      double t = stretch * fragments.depth(f);
      if (primitives.isAhead(fragments.triangle(f), t, ray, scratch)
          && t < Double.POSITIVE_INFINITY) {
        ray.tMax = t;
        return fragments.triangle(f);
      }
    }
    return ItemBuffer.NONE;
  }
}
