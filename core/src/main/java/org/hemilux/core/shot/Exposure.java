package org.hemilux.core.shot;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;
import org.hemilux.core.work.Crew;
import org.hemilux.core.work.Stage;

/**
 * Some passes over a film, as a stage: job j is tile j mod T of pass j / T.
 *
 * @param start gives the first sample of a pass
 * @param spent gives the share of a budget that is used up
 */
record Exposure(
    Film film,
    String name,
    long passes,
    LongUnaryOperator start,
    int onlyForSamples,
    Supplier<? extends UnitRenderer> newRenderer,
    DoubleSupplier spent)
    implements Stage {
  private static final int SPOT_CHECKS = 13;

  /** That of nearly all processors, which then copy a tile without swapping its bytes. */
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** Exposes the film, and tells whether all the passes were made. */
  boolean run() {
    long done = Crew.current().run(this, 0, this::isWithinBudget);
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

  private Unit unit(long job) {
    long pass = job / film.tiles();
    int first = firstSample(pass);
    return film.unit((int) (job % film.tiles()), first, firstSample(pass + 1) - first);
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
    var painter = new Painter(newRenderer.get());
    return job -> painter.packed(unit(job));
  }

  @Override
  public void merge(long job, byte[] result) {
    Unit unit = unit(job);
    film.add(unit, ByteBuffer.wrap(result).order(ORDER));
    double tiles = (double) (job % film.tiles()) / film.tiles();
    double done = (unit.firstSample() + unit.samples() * tiles) / film.settings.samples();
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
    var painter = new Painter(newRenderer.get());
    int checks = Math.min(SPOT_CHECKS, film.tiles());
    for (int i = 0; i < checks; i++) {
      painter.write(film.unit((int) ((i + 0.5) * film.tiles() / checks), 0, 1), out);
    }
  }

  @Override
  public boolean feedsLaterStages() {
    return false;
  }

  /** One thread's way to write the sums of a unit, and the rays that it took. */
  private final class Painter {
    private final UnitRenderer renderer;
    private final double[] sums = new double[film.channels * film.tileSize * film.tileSize];

    private final float[] rounded = new float[sums.length];

    Painter(UnitRenderer renderer) {
      this.renderer = renderer;
    }

    void write(Unit unit, Output out) throws IOException {
      double[] rays = paint(unit);
      out.floats(Arrays.copyOf(rounded, values(unit)));
      out.doubles(rays);
    }

    /** A stream would copy each tile ten times, which takes as long as rasterising it. */
    byte[] packed(Unit unit) {
      double[] rays = paint(unit);
      var result = ByteBuffer.allocate(values(unit) * Float.BYTES + rays.length * Double.BYTES);
      result.order(ORDER).asFloatBuffer().put(rounded, 0, values(unit));
      result.position(values(unit) * Float.BYTES).asDoubleBuffer().put(rays);
      return result.array();
    }

    /** Leaves the sums in {@code rounded}, and returns the counts of rays. */
    private double[] paint(Unit unit) {
      double[] before = renderer.tally().counts();
      renderer.render(unit, sums);
      drainSums();
      return renderer.tally().countsSince(before);
    }

    /** Rounds the sums to finite floats, and leaves them at zero for the next unit. */
    private void drainSums() {
      for (int i = 0; i < sums.length; i++) {
        float sum = (float) sums[i];
        rounded[i] = Math.abs(sum) > Float.MAX_VALUE ? Math.copySign(Float.MAX_VALUE, sum) : sum;
        sums[i] = 0;
      }
    }

    private int values(Unit unit) {
      return film.channels * unit.width() * unit.height();
    }
  }
}
