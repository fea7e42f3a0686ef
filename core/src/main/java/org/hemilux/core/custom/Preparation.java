package org.hemilux.core.custom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;

/**
 * Runs the passes in which a method finds data before it renders; see {@link RayMethod#prepare}.
 */
public final class Preparation {
  private final RenderContext context;
  private int passes;

  Preparation(RenderContext context) {
    this.context = context;
  }

  /** Returns the scene that is about to be rendered. */
  public Scene scene() {
    return context.scene();
  }

  /** Returns the settings that it is rendered with. */
  public RenderSettings settings() {
    return context.settings();
  }

  /**
   * Calls a function so many times, each with random numbers of its own, and returns the results in
   * order. The calls are spread over threads or a cluster, and a checkpoint keeps their results, so
   * the function must change nothing itself.
   *
   * @param name what to call the pass in messages
   */
  public List<double[]> pass(String name, int samples, Function<SampleContext, double[]> sample) {
    long stream = Long.MIN_VALUE + passes++; // far from the streams of pixels
    var results = new ArrayList<double[]>(samples);
    new Batch<>(
            name,
            samples,
            settings().threads(),
            out -> out.text(name),
            () ->
                new SampleContext(
                    context, new SobolSampler(settings().seed()), List.of(), Sensor.NONE),
            (state, i, out) -> {
              state.start(stream, i);
              out.doubles(sample.apply(state));
            },
            (_, in) -> {
              results.add(in.doubles());
              if (results.size() % 4096 == 0 || results.size() == samples) {
                settings().monitor().progress(name, (double) results.size() / samples, "");
              }
            })
        .run();
    return Collections.unmodifiableList(results);
  }
}
