package org.hemilux.radiosity.gather;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;

/**
 * What all the steps of a solution work with.
 *
 * @param job gives the threads, the seed and the monitor
 */
public record SolveContext(
    Surfaces surfaces, Lighting lighting, Sky sky, Settings settings, RenderSettings job) {
  /** Finds some floats for one item, with the scratch state of a thread. */
  public interface Measurement<S> {
    void find(S state, int item, float[] out);
  }

  /** Items are handed out so many at a time, as one alone is done sooner than it is handed over. */
  private static final int BUNDLE = 16;

  public SolveContext(Surfaces surfaces, Lighting lighting, Settings settings, RenderSettings job) {
    this(surfaces, lighting, new Sky(lighting), settings, job);
  }

  public DirectLight newDirectLight() {
    return new DirectLight(surfaces, lighting, sky);
  }

  public SobolSampler newSampler() {
    return new SobolSampler(job.seed());
  }

  /** Finds {@code width} floats for each item, as one stage, and returns them end to end. */
  public <S> float[] measure(
      String task, int items, int width, Supplier<S> newState, Measurement<S> measurement) {
    var values = new float[items * width];
    new Batch<>(
            task,
            Math.ceilDiv(items, BUNDLE),
            job.threads(),
            out -> out.numbers(items, width),
            newState,
            (state, bundle, out) -> {
              int first = bundle * BUNDLE;
              var found = new float[Math.min(BUNDLE, items - first) * width];
              var one = new float[width];
              for (int at = 0; at < found.length; at += width) {
                Arrays.fill(one, 0);
                measurement.find(state, first + at / width, one);
                System.arraycopy(one, 0, found, at, width);
              }
              out.floats(found);
            },
            (bundle, in) -> {
              float[] found = in.floats();
              System.arraycopy(found, 0, values, bundle * BUNDLE * width, found.length);
              job.monitor().progress(task, Math.min(1, (bundle + 1.0) * BUNDLE / items), "");
            })
        .run();
    return values;
  }
}
