package org.hemilux.core.film;

import java.io.IOException;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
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
 * @param budget counts towards the progress that is shown
 */
record FilmStage(
    Film film,
    String name,
    long passes,
    LongUnaryOperator start,
    int onlyForSamples,
    Supplier<? extends TileRenderer> newRenderer,
    TimeBudget budget)
    implements Stage {
  private static final int SPOT_CHECKS = 13;

  /** Renders from a pass on, for as long as a test allows, and tells whether all were made. */
  boolean run(long firstPass, LongPredicate goOn) {
    long done = StageExecutor.current().run(this, firstPass * film.tiles(), goOn);
    long pass = done / film.tiles();
    film.settle(firstSample(pass), (int) (done % film.tiles()), firstSample(pass + 1));
    return done == jobs();
  }

  /** Returns the mean samples of a pixel once the jobs before one are merged. */
  double samplesBefore(long job) {
    Tile tile = tile(job);
    return tile.firstSample() + (double) tile.samples() * (job % film.tiles()) / film.tiles();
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
    var encoder = new TileEncoder(film, newRenderer.get());
    return job -> encoder.packed(tile(job));
  }

  @Override
  public void merge(long job, byte[] result) {
    film.add(tile(job), result);
    film.progress(name, samplesBefore(job), budget);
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
    var encoder = new TileEncoder(film, newRenderer.get());
    int checks = Math.min(SPOT_CHECKS, film.tiles());
    for (int i = 0; i < checks; i++) {
      encoder.write(film.tile((int) ((i + 0.5) * film.tiles() / checks), 0, 1), out);
    }
  }

  @Override
  public boolean feedsLaterStages() {
    return false;
  }
}
