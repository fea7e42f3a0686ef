package org.hemilux.core.raster.shadow;

import java.util.function.Consumer;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.raster.shadow.Receivers.Receiver;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.ScanConverter;

/**
 * Counts, for each receiver, the faces of shadow volumes that fail its depth test: +1 for each by
 * which the line of sight leaves a volume behind it, and −1 for each by which it enters one.
 */
final class Stencil {
  private final ScanConverter scan;
  private final MutableVec3 scratch = new MutableVec3();
  private Receivers receivers = new Receivers();
  private double[] nearness = new double[0];
  private int[] counts = new int[0];

  // The range of the receivers that may have a count.
  private int first = Integer.MAX_VALUE;
  private int end;

  Stencil(Projection camera) {
    scan = new ScanConverter(camera);
  }

  void start(Receivers tile) {
    receivers = tile;
    scan.scissor(tile.tile.x(), tile.tile.y(), tile.tile.width(), tile.tile.height());
    scan.sampleAt(tile.offsetX, tile.offsetY);
    if (counts.length < tile.count()) {
      counts = new int[2 * tile.count()];
      nearness = new double[counts.length];
    }
    Projection camera = scan.projection();
    for (int i = 0; i < tile.count(); i++) {
      // Depth and nearness are the same function of each other.
      nearness[i] = camera.depth(camera.project(scratch.set(tile.get(i).position)).z);
    }
  }

  /** Draws a face whose front is the outside of its volume, or the inside if the sign is −1. */
  void draw(MutableVec3 a, MutableVec3 b, MutableVec3 c, int sign) {
    if (!scan.load(a, b, c)) {
      return;
    }
    scan.scan();
    int step = scan.front() ? -sign : sign;
    for (int y = scan.firstRow(); y < scan.endRow(); y++) {
      int from = scan.start(y);
      int to = scan.end(y);
      if (from < to) {
        count(y, receivers.start(from, y), receivers.start(to, y), step);
      }
    }
  }

  private void count(int y, int from, int to, int step) {
    first = Math.min(first, from);
    end = Math.max(end, to);
    for (int i = from; i < to; i++) {
      counts[i] += scan.nearness(receivers.get(i).x, y) < nearness[i] ? step : 0;
    }
  }

  /** Hands on the receivers that lie within a volume, and clears the counts. */
  void flush(Consumer<Receiver> inside) {
    for (int i = first; i < end; i++) {
      if (counts[i] > 0) {
        inside.accept(receivers.get(i));
      }
      counts[i] = 0;
    }
    first = Integer.MAX_VALUE;
    end = 0;
  }
}
