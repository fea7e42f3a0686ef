package org.hemilux.core.film;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.codec.ZeroCopy;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.store.Input;
import org.hemilux.core.store.Output;

/**
 * The sums of all samples. It is filled in passes of a few samples, tile by tile; each pixel adds
 * its passes in order, so the bits never depend on who renders a tile. Checkpoints hold these sums,
 * so a method's channels, tile size and passes are part of their format.
 */
public final class Film {
  private static final int SAMPLES_PER_PASS = 16;
  private static final int LONGEST_PASS = 256;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  final RenderSettings settings;
  final int channels;
  final int tileSize;
  private Passes passes;
  private final RayStats rayStats = new RayStats();
  private final float[] row;
  private boolean extensible = true;
  private int samples;

  /** Empty until it is needed, which on a cluster's workers it never is. */
  private float[] sums = new float[0];

  private boolean takesSplats;

  /** Three sums for each pixel, from as many light paths as the merged tiles had samples. */
  private double[] splats = new double[0];

  /** Makes a film with so many values for each pixel; the first three are red, green and blue. */
  public Film(RenderSettings settings, int channels, int tileSize) {
    this(settings, channels, tileSize, SAMPLES_PER_PASS);
  }

  /** As above; shorter passes keep closer to a budget. */
  public Film(RenderSettings settings, int channels, int tileSize, int samplesPerPass) {
    if ((long) channels * settings.width() * settings.height() > LONGEST_ARRAY) {
      throw new InputException(
          "a picture by this method can have at most " + LONGEST_ARRAY / channels + " pixels",
          "Lower --size");
    }
    passes = new Passes(samplesPerPass, LONGEST_PASS);
    this.settings = settings;
    this.channels = channels;
    this.tileSize = tileSize;
    row = new float[channels * tileSize];
  }

  /** Notes that each sample depends on how many there are, so that more cannot be added later. */
  public Film forTheseSamplesOnly() {
    extensible = false;
    return this;
  }

  /** Lets each sample also add {@link Splats} to the first three channels of any pixel. */
  public Film withSplats() {
    takesSplats = true;
    passes =
        new Passes(passes.shortest(), passes.shortest()); // a tile's splats grow with its samples
    return this;
  }

  /**
   * Takes all the samples of the settings, and returns the rays that they took. If the work is
   * stopped, the film holds the picture so far; if there is none, CancellationException is thrown.
   */
  public RayStats render(String task, Supplier<? extends TileRenderer> newRenderer) {
    return render(task, newRenderer, TimeBudget.NONE);
  }

  /**
   * As above, but stops when the time is up. Passes that fit are made as they always are, and
   * {@link TimedSteps} fills the rest of the time. Such a film takes no splats.
   */
  public RayStats render(
      String task, Supplier<? extends TileRenderer> newRenderer, TimeBudget budget) {
    int all = settings.samples();
    var whole =
        new FilmStage(
            this,
            task,
            passes.within(all),
            passes::start,
            extensible ? 0 : all,
            newRenderer,
            budget);
    if (budget.isLimited()) {
      renderInTime(whole);
    } else if (whole.run(0, _ -> true)) {
      // A short last pass is a stage of its own: more samples go on from before it.
      long rest = passes.start(whole.passes());
      new FilmStage(
              this,
              task,
              rest < all ? 1 : 0,
              pass -> pass == 0 ? rest : all,
              all,
              newRenderer,
              budget)
          .run(0, _ -> true);
    }
    settings.monitor().progress(task, 1, "");
    if (samples == 0) {
      throw new CancellationException(task + " was stopped");
    }
    return rayStats;
  }

  private void renderInTime(FilmStage whole) {
    TimeBudget budget = whole.budget();
    var steps = new TimedSteps(this, passes, whole.name(), whole.newRenderer(), budget);
    StageExecutor executor = StageExecutor.current();
    // No speed is known yet, so the first pass might not fit. A checkpoint needs a whole one,
    // though.
    boolean beginsInSteps = !executor.saves() && passes.shortest() > 2;
    if (beginsInSteps) {
      whole.run(0, _ -> false); // from now on, a signal waits for the picture so far
    }
    boolean choseToGoOn = false;
    if (!beginsInSteps || (steps.addPass() && samples < settings.samples())) {
      var pacer = new PassPacer(whole, budget, steps.secondsPerSample());
      whole.run(beginsInSteps ? 1 : 0, pacer);
      choseToGoOn = pacer.choseToGoOn();
      steps.assume(pacer.secondsPerSample());
      boolean goesOn = true;
      while (goesOn && samples < settings.samples() && !executor.isStopped()) {
        goesOn = steps.addPass();
      }
    }
    if (!choseToGoOn && !steps.choseToGoOn() && budget.spentFraction() > 1 + TimeBudget.TOLERANCE) {
      settings
          .monitor()
          .warn(
              "--time is too short for the fewest samples that can be taken, so it was overrun. Raise it, or lower --size.");
    }
  }

  int tiles() {
    return columns() * Math.ceilDiv(settings.height(), tileSize);
  }

  private int columns() {
    return Math.ceilDiv(settings.width(), tileSize);
  }

  Tile tile(int index, int firstSample, int count) {
    int x = index % columns() * tileSize;
    int y = index / columns() * tileSize;
    return new Tile(
        x,
        y,
        Math.min(tileSize, settings.width() - x),
        Math.min(tileSize, settings.height() - y),
        firstSample,
        count);
  }

  /** Reports the mean samples of a pixel so far, or the time spent if that is further on. */
  void progress(String task, double taken, TimeBudget budget) {
    settings
        .monitor()
        .progress(
            task,
            Math.min(Math.max(taken / settings.samples(), budget.spentFraction()), 0.999),
            "");
  }

  synchronized void addRays(double[] counts) {
    rayStats.add(counts);
  }

  /** Adds the sums of a tile, and its rays. */
  void add(Tile tile, byte[] packed) {
    ByteBuffer result = ByteBuffer.wrap(packed).order(TileEncoder.ORDER);
    if (sums.length == 0) {
      sums = new float[channels * settings.width() * settings.height()];
    }
    FloatBuffer values = result.asFloatBuffer();
    for (int y = 0; y < tile.height(); y++) {
      if (tile.firstSample() == 0) {
        values.get(sums, rowStart(tile, y), channels * tile.width());
      } else {
        addRow(values, rowStart(tile, y), channels * tile.width());
      }
    }
    double[] rays = rayStats.counts();
    result.position(values.position() * Float.BYTES).asDoubleBuffer().get(rays);
    rayStats.add(rays);
    if (takesSplats) {
      splats = splats.length > 0 ? splats : new double[3 * settings.width() * settings.height()];
      Splats.addAll(result.position(result.position() + rays.length * Double.BYTES), splats);
    }
  }

  private void addRow(FloatBuffer values, int start, int length) {
    values.get(row, 0, length);
    for (int i = 0; i < length; i++) {
      sums[start + i] += row[i];
    }
  }

  private int rowStart(Tile tile, int y) {
    return channels * ((tile.y() + y) * settings.width() + tile.x());
  }

  /**
   * Notes how many samples all pixels have had. If the work stopped within a pass, the first tiles
   * have had more, and are weighted down to match; within the first pass, the others stay black.
   */
  void settle(int everywhere, int tilesAhead, int inThose) {
    samples = everywhere == 0 && tilesAhead > 0 ? inThose : everywhere;
    for (int index = 0; index < tilesAhead; index++) {
      Tile tile = tile(index, 0, inThose);
      for (int y = 0; y < tile.height(); y++) {
        for (int i = 0; i < channels * tile.width(); i++) {
          sums[rowStart(tile, y) + i] *= (float) samples / inThose;
        }
      }
    }
  }

  void save(Output out) throws IOException {
    out.floats(sums);
    out.doubles(rayStats.counts());
    if (takesSplats) {
      out.doubles(splats);
    }
  }

  void restore(Input in) throws IOException {
    sums = in.floats();
    rayStats.set(in.doubles());
    if (takesSplats) {
      splats = in.doubles();
    }
  }

  /** Returns how many samples each pixel has had. */
  public int samples() {
    return samples;
  }

  /** Returns the mean of one channel at a pixel; pixels are counted row by row. */
  public float mean(int pixel, int channel) {
    return mean(sums[channels * pixel + channel]);
  }

  private float mean(float sum) {
    return Math.max(Math.min(sum / samples, Float.MAX_VALUE), -Float.MAX_VALUE);
  }

  /** Returns the mean of three channels as a picture. A film of just three is spent by that. */
  public Image image(int firstChannel) {
    float[] rgb = channels == 3 ? meansInPlace() : means(firstChannel);
    for (int i = 0; firstChannel == 0 && i < splats.length; i++) {
      rgb[i] =
          (float) Math.clamp(rgb[i] + splats[i] / rayStats.eye, -Float.MAX_VALUE, Float.MAX_VALUE);
    }
    return ZeroCopy.move(rgb, () -> Image.of(settings.width(), settings.height(), rgb));
  }

  private float[] means(int firstChannel) {
    var rgb = new float[3 * settings.width() * settings.height()];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = mean(i / 3, firstChannel + i % 3);
    }
    return rgb;
  }

  private float[] meansInPlace() {
    float[] rgb = sums;
    sums = new float[0];
    if (samples > 1) {
      for (int i = 0; i < rgb.length; i++) {
        rgb[i] = mean(rgb[i]);
      }
    }
    return rgb;
  }
}
