package org.hemilux.core.film;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.hemilux.core.exec.Stage;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/**
 * Some passes over a film, as a stage: job j is tile j mod T of pass j / T.
 *
 * @param start gives the first sample of a pass
 * @param spent gives the fraction of a budget that is used up
 */
record FilmStage(
    Film film,
    String name,
    long passes,
    LongUnaryOperator start,
    int onlyForSamples,
    Supplier<? extends TileRenderer> newRenderer,
    DoubleSupplier spent)
    implements Stage {
  private static final int SPOT_CHECKS = 13;

  /** That of nearly all processors, which then copy a tile without swapping its bytes. */
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** Renders the passes, and tells whether all the passes were made. */
  boolean run() {
    long done = StageExecutor.current().run(this, 0, this::isWithinBudget);
    long pass = done / film.tiles();
    film.settle(firstSample(pass), (int) (done % film.tiles()), firstSample(pass + 1));
    return done == jobs();
  }

  private boolean isWithinBudget(long job) {
    return job % film.tiles() > 0
        || firstSample(job / film.tiles()) == 0
        || spent.getAsDouble() < 1;
  }

  private int firstSample(long pass) {
    return (int) Math.min(start.applyAsLong(pass), film.settings.samples());
  }

  private Tile tile(long job) {
    long pass = job / film.tiles();
    int first = firstSample(pass);
    return film.tile((int) (job % film.tiles()), first, firstSample(pass + 1) - first);
  }

  @Override
  public long jobs() {
    return passes * film.tiles();
  }

  @Override
  public int threads() {
    return film.settings.threads();
  }

  @Override
  public LongFunction<byte[]> newWorker() {
    var encoder = new TileEncoder(newRenderer.get());
    return job -> encoder.packed(tile(job));
  }

  @Override
  public void merge(long job, byte[] result) {
    Tile tile = tile(job);
    film.add(tile, ByteBuffer.wrap(result).order(ORDER));
    double tiles = (double) (job % film.tiles()) / film.tiles();
    double done = (tile.firstSample() + tile.samples() * tiles) / film.settings.samples();
    film.settings
        .monitor()
        .progress(name, Math.min(Math.max(done, spent.getAsDouble()), 0.999), "");
  }

  @Override
  public void save(Output out) throws IOException {
    film.save(out);
  }

  @Override
  public void restore(Input in) throws IOException {
    film.restore(in);
  }

  @Override
  public void describeInputs(Output out) throws IOException {
    out.numbers(film.channels, film.tileSize, onlyForSamples);
    out.numbers((double) start.applyAsLong(1), (double) start.applyAsLong(1000));
  }

  @Override
  public void spotCheck(Output out) throws IOException {
    var encoder = new TileEncoder(newRenderer.get());
    int checks = Math.min(SPOT_CHECKS, film.tiles());
    for (int i = 0; i < checks; i++) {
      encoder.write(film.tile((int) ((i + 0.5) * film.tiles() / checks), 0, 1), out);
    }
  }

  @Override
  public boolean feedsLaterStages() {
    return false;
  }

  /** One thread's way to write the sums of a tile, and the rays that it took. */
  private final class TileEncoder {
    private final TileRenderer renderer;
    private final double[] sums = new double[film.channels * film.tileSize * film.tileSize];

    private final float[] rounded = new float[sums.length];

    TileEncoder(TileRenderer renderer) {
      this.renderer = renderer;
    }

    void write(Tile tile, Output out) throws IOException {
      double[] rays = paint(tile);
      out.floats(Arrays.copyOf(rounded, values(tile)));
      out.doubles(rays);
      byte[] splats = drainSplats();
      if (splats.length > 0) {
        out.bytes(splats);
      }
    }

    /** A stream would copy each tile ten times, which takes as long as rasterising it. */
    byte[] packed(Tile tile) {
      double[] rays = paint(tile);
      byte[] splats = drainSplats();
      int start = values(tile) * Float.BYTES + rays.length * Double.BYTES;
      var result = ByteBuffer.allocate(start + splats.length).put(start, splats);
      result.order(ORDER).asFloatBuffer().put(rounded, 0, values(tile));
      result.position(values(tile) * Float.BYTES).asDoubleBuffer().put(rays);
      return result.array();
    }

    /** Leaves the sums in {@code rounded}, and returns the counts of rays. */
    private double[] paint(Tile tile) {
      double[] before = renderer.rayStats().counts();
      renderer.render(tile, sums);
      drainSums();
      return renderer.rayStats().countsSince(before);
    }

    /** Rounds the sums to finite floats, and leaves them at zero for the next tile. */
    private void drainSums() {
      for (int i = 0; i < sums.length; i++) {
        float sum = (float) sums[i];
        rounded[i] = Math.abs(sum) > Float.MAX_VALUE ? Math.copySign(Float.MAX_VALUE, sum) : sum;
        sums[i] = 0;
      }
    }

    private byte[] drainSplats() {
      return renderer.splats().map(Splats::drain).orElseGet(() -> new byte[0]);
    }

    private int values(Tile tile) {
      return film.channels * tile.width() * tile.height();
    }
  }
}
