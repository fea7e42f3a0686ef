package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.image.Image;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.raytrace.PathTracer;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.metrics.Comparison;

/** Two threads against one, warm, for every method on the Cornell box. */
final class ThreadRaces {
  private static final double WARM_UP_SECONDS = 8;

  private ThreadRaces() {}

  static void run(Path shared, Path scratch) {
    Radiosity radiosity = Radiosity.builder().quality(Quality.DRAFT).build();
    race("raster", Raster.builder().build(), 4);
    race("whitted", Whitted.builder().build(), 2);
    race("radiosity --quality draft", radiosity, 4);
    race("radiosity", Radiosity.builder().build(), 4);
    race("two-pass --quality draft", Whitted.builder().indirect(radiosity).build(), 2);
    race("path", PathTracer.builder().build(), 16);
  }

  private static void race(String name, Method method, int samples) {
    Scene scene = Scenes.bundled("cornell");
    var images = new Image[3];
    IntFunction<Runnable> on =
        threads ->
            () ->
                images[threads] =
                    method
                        .render(
                            scene,
                            RenderSettings.builder()
                                .size(384, 384)
                                .samples(samples)
                                .threads(threads)
                                .build())
                        .image();
    // Until the compiler is done, it takes the second core from the second thread.
    int warmUps = 0;
    for (double spent = 0; spent < WARM_UP_SECONDS; warmUps++) {
      spent += Race.seconds(on.apply(1 + warmUps % 2));
    }
    Race race = Race.of(0, Math.clamp(warmUps, 9, 21) | 1, on.apply(2), on.apply(1));
    assertEquals(0, Comparison.hdr(images[1], images[2]).rmse());
    race.print("`" + name + "` on two threads", "One thread", 1.85);
    if (race.ratio() < 1.85) {
      control(on.apply(1));
    }
  }

  /** Two independent renders show how much the machine's second core can give. */
  private static void control(Runnable render) {
    Race race =
        Race.of(0, 3, () -> IntStream.range(0, 2).parallel().forEach(_ -> render.run()), render);
    new Race(race.ours(), 2 * race.theirs()).print("Two such renders at once", "In turn", 0);
  }
}
