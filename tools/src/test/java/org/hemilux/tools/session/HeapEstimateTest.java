package org.hemilux.tools.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapEstimateTest {
  private static final long GB = 1L << 30;

  private static HeapEstimate picture(String method, int side) {
    return HeapEstimate.of(Scene.builder().build())
        .withPicture(
            RenderSettings.builder().size(side, side).build(),
            MethodRegistry.builtIn().provider(method),
            FlagValues.NONE,
            false);
  }

  private static long gigabytes(String advice) {
    return Long.parseLong(advice.replaceFirst(".*-Xmx(\\d+)g.*", "$1"));
  }

  @ParameterizedTest
  @CsvSource({"whitted, 16000, 12", "path, 4000, 156"})
  void theAdviceHoldsTheFilmAndItsLayers(String method, int side, int bytesPerPixel) {
    // Lasting data have two thirds of the heap.
    double least = 1.5 * bytesPerPixel * side * side;
    String advice = picture(method, side).advice(GB / 16, 64 * GB);
    assertTrue(gigabytes(advice) * GB >= least && gigabytes(advice) * GB <= 3 * least, advice);
  }

  @Test
  void aJobBeyondTheMachineIsCalledSo() {
    String advice = picture("path", 10_000).advice(GB, 8 * GB);
    assertTrue(advice.contains("this machine has 8.00 GB") && advice.contains("--size"), advice);
  }

  @Test
  void aJobOfUnknownSizeIsAllowedMostOfTheMachine() {
    assertEquals(7, gigabytes(picture("radiosity", 10).advice(GB / 16, 10 * GB - 1)));
  }
}
