package org.hemilux.core.film;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.hemilux.core.store.Output;

/** One thread's way to write the sums of a tile, and the rays that it took. */
final class TileEncoder {
  /** That of nearly all processors, which then copy a tile without swapping its bytes. */
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private final int channels;
  private final TileRenderer renderer;
  private final double[] sums;
  private final float[] rounded;

  TileEncoder(Film film, TileRenderer renderer) {
    this.renderer = renderer;
    channels = film.channels;
    sums = new double[channels * film.tileSize * film.tileSize];
    rounded = new float[sums.length];
  }

  void write(Tile tile, Output out) throws IOException {
    double[] rays = accumulate(tile, sums);
    drain(sums);
    out.floats(Arrays.copyOf(rounded, values(tile)));
    out.doubles(rays);
    byte[] splats = drainSplats();
    if (splats.length > 0) {
      out.bytes(splats);
    }
  }

  /** Renders a tile, and returns what {@link Film#add} takes. */
  byte[] packed(Tile tile) {
    return pack(tile, sums, accumulate(tile, sums));
  }

  /** The same for sums that {@link #accumulate} has filled, whose rays are counted already. */
  byte[] packed(Tile tile, double[] accumulated) {
    return pack(tile, accumulated, new RayStats().counts());
  }

  double[] newSums() {
    return new double[sums.length];
  }

  /** Adds a tile's samples to some sums, and returns the counts of their rays. */
  double[] accumulate(Tile tile, double[] into) {
    double[] before = renderer.rayStats().counts();
    renderer.render(tile, into);
    return renderer.rayStats().countsSince(before);
  }

  /** A stream would copy each tile ten times, which takes as long as rasterising it. */
  private byte[] pack(Tile tile, double[] from, double[] rays) {
    drain(from);
    byte[] splats = drainSplats();
    int start = values(tile) * Float.BYTES + rays.length * Double.BYTES;
    var result = ByteBuffer.allocate(start + splats.length).put(start, splats);
    result.order(ORDER).asFloatBuffer().put(rounded, 0, values(tile));
    result.position(values(tile) * Float.BYTES).asDoubleBuffer().put(rays);
    return result.array();
  }

  /** Rounds sums to finite floats, and leaves them at zero for the next tile. */
  private void drain(double[] from) {
    for (int i = 0; i < from.length; i++) {
      float sum = (float) from[i];
      rounded[i] = Math.abs(sum) > Float.MAX_VALUE ? Math.copySign(Float.MAX_VALUE, sum) : sum;
      from[i] = 0;
    }
  }

  private byte[] drainSplats() {
    return renderer.splats().map(Splats::drain).orElseGet(() -> new byte[0]);
  }

  private int values(Tile tile) {
    return channels * tile.width() * tile.height();
  }
}
