package org.hemilux.core.render;

import java.util.Optional;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Camera;
import org.jspecify.annotations.Nullable;

/** What any method needs to know about a picture. The {@link Builder} gives the defaults. */
public final class RenderSettings {
  private static final long MOST_PIXELS = 1 << 28;

  private final int width;
  private final int height;
  private final int samples;
  private final PixelFilter filter;
  private final long seed;
  private final int threads;
  private final @Nullable Camera camera;
  private final Monitor monitor;

  private RenderSettings(Builder builder) {
    width = builder.width;
    height = builder.height;
    samples = builder.samples;
    filter = builder.filter;
    seed = builder.seed;
    threads = builder.threads;
    camera = builder.camera;
    monitor = builder.monitor;
  }

  /** Starts from 800 by 600 pixels, 4 samples, seed 0 and a thread for each core. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these settings. */
  public Builder toBuilder() {
    Builder builder =
        builder().size(width, height).samples(samples).seed(seed).threads(threads).monitor(monitor);
    builder.camera = camera;
    return builder.filter(filter);
  }

  /** Returns the width in pixels; see {@link Builder#size}. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels; see {@link Builder#size}. */
  public int height() {
    return height;
  }

  /** Returns the samples for each pixel; see {@link Builder#samples}. */
  public int samples() {
    return samples;
  }

  /** Returns the pixel filter; see {@link Builder#filter}. */
  public PixelFilter filter() {
    return filter;
  }

  /** Returns what chooses the random numbers; see {@link Builder#seed}. */
  public long seed() {
    return seed;
  }

  /** Returns how many threads may work, from 1 to 4096; see {@link Builder#threads}. */
  public int threads() {
    return threads;
  }

  /** Returns the camera that takes the place of the scene's own, if one was set. */
  public Optional<Camera> camera() {
    return Optional.ofNullable(camera);
  }

  /** Returns who hears of progress and warnings; see {@link Builder#monitor}. */
  public Monitor monitor() {
    return monitor;
  }

  /** Collects settings. A value out of range throws IllegalArgumentException. */
  public static final class Builder {
    private int width = 800;
    private int height = 600;
    private int samples = 4;
    private PixelFilter filter = PixelFilter.BOX;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Camera camera;
    private Monitor monitor = Monitor.SILENT;

    private Builder() {}

    /** In pixels; 800 by 600 by default. */
    public Builder size(int width, int height) {
      if (width < 1 || height < 1 || (long) width * height > MOST_PIXELS) {
        throw new IllegalArgumentException(
            "a picture must have from 1 to "
                + MOST_PIXELS
                + " pixels, not "
                + width
                + "x"
                + height);
      }
      this.width = width;
      this.height = height;
      return this;
    }

    /** For each pixel; 4 by default. */
    public Builder samples(int count) {
      samples = inRange(count, Integer.MAX_VALUE, "samples per pixel");
      return this;
    }

    /**
     * For the methods that cast rays from the eye; a box by default. Scan conversion, as in the
     * rasteriser and radiosity's display, and the splats of light paths keep the box.
     */
    public Builder filter(PixelFilter filter) {
      this.filter = filter;
      return this;
    }

    /** Chooses the random numbers; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** One for each core by default. */
    public Builder threads(int count) {
      threads = inRange(count, 4096, "threads");
      return this;
    }

    /** Takes the place of the scene's own camera. */
    public Builder camera(Camera camera) {
      this.camera = camera;
      return this;
    }

    /** Hears of progress and warnings; {@link Monitor#SILENT} by default. */
    public Builder monitor(Monitor monitor) {
      this.monitor = monitor;
      return this;
    }

    /** Returns settings that later changes to this builder leave alone. */
    public RenderSettings build() {
      return new RenderSettings(this);
    }

    private static int inRange(int count, int most, String what) {
      if (count < 1 || count > most) {
        throw new IllegalArgumentException(what + " must be from 1 to " + most + ", not " + count);
      }
      return count;
    }
  }
}
