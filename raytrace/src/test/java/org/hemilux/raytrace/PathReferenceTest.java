package org.hemilux.raytrace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;

/** The path tracer against Radiance and Cycles, on the Cornell box. */
class PathReferenceTest {
  private static final PathTracer PATH = PathTracer.builder().build();
  private static final Scene CORNELL = Scenes.bundled("cornell");

  /** Every sixth probe, which keeps the test short. */
  @Test
  void probesAgreeWithRadiance() throws IOException {
    List<Probe> probes =
        SharedFiles.namedRows("reference/cornell/points.csv").stream()
            .map(p -> new Probe(new Vec3(p[0], p[1], p[2]), new Vec3(p[3], p[4], p[5])))
            .toList();
    List<double[]> rows = SharedFiles.namedRows("reference/cornell/irradiance.csv");
    List<Probe> some = IntStream.range(0, 5).mapToObj(i -> probes.get(6 * i)).toList();
    List<Rgb> readings = PATH.irradiance(CORNELL, some, RenderSettings.builder().build());
    double sum = 0;
    for (int i = 0; i < some.size(); i++) {
      double[] row = rows.get(6 * i);
      double[] found = {readings.get(i).r(), readings.get(i).g(), readings.get(i).b()};
      for (int c = 0; c < 3; c++) {
        double error = Math.abs(found[c] / row[3 + c] - 1);
        assertTrue(error <= 0.01, "probe " + 6 * i + " is off by " + error); // 0.44 % is found
        sum += error;
      }
    }
    assertTrue(sum / (3 * some.size()) <= 0.004); // 0.15 % is found
  }

  @Test
  void sixteenSamplesAreAsGoodAsCyclesOwnAndDenoisingHalvesTheirError() {
    Image cycles = ImageFiles.read(SharedFiles.get("reference/cornell/cycles.pfm"));
    RenderSettings settings = RenderSettings.builder().size(128, 128).samples(16).build();
    Rendering noisy = PATH.render(CORNELL, settings);
    Image denoised = PathTracer.builder().denoise(true).build().render(CORNELL, settings).image();

    double error = mean(noisy.image(), cycles, (x, r) -> Math.abs(x - r) / (r + 0.01));
    // 0.038 is found, and Cycles leaves 0.115 at 16 samples.
    assertTrue(error <= 0.075, "error " + error);
    assertTrue(mean(denoised, cycles, (x, r) -> Math.abs(x - r) / (r + 0.01)) <= error / 2);
    for (Image picture : List.of(noisy.image(), denoised)) {
      assertEquals(
          1, mean(picture, cycles, (x, _) -> x) / mean(picture, cycles, (_, r) -> r), 0.01);
    }

    double actual = mean(noisy.image(), cycles, (x, r) -> (x - r) * (x - r) / (r * r + 0.01));
    double estimate = Objects.requireNonNull(noisy.statistics().get("noise.relMse")).doubleValue();
    assertEquals(actual, estimate, 0.3 * actual); // a few outliers rule both
  }

  private static double mean(Image picture, Image reference, DoubleBinaryOperator term) {
    int width = picture.width();
    return IntStream.range(0, 3 * width * picture.height())
        .mapToDouble(
            i ->
                term.applyAsDouble(
                    picture.get(i / 3 % width, i / 3 / width, i % 3),
                    reference.get(i / 3 % width, i / 3 / width, i % 3)))
        .average()
        .orElseThrow();
  }
}
