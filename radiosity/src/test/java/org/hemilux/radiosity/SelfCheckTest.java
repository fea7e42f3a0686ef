package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.channels;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.errors;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.skylit;
import static org.hemilux.radiosity.TestScenes.twoRooms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.PathTracer;
import org.junit.jupiter.api.Test;

/** The solver's estimate of its own error, against the path tracer. */
class SelfCheckTest {
  private static final Scene ROOMS = twoRooms();

  /**
   * The eye is in the middle of each room in turn, and sees all six ways. Its pixels are points.
   */
  @Test
  void theEstimateIsWithinAFactorOfTwo() {
    Solution solution = draft().build().solve(ROOMS, SETTINGS);
    var errors = new DoubleSummaryStatistics();
    for (double x : new double[] {1.5, 6.8}) {
      for (Vec3 way :
          List.of(
              new Vec3(1, 0.7, 1),
              new Vec3(-1, 0.7, -1),
              new Vec3(1, -0.7, -1),
              new Vec3(-1, -0.7, 1))) {
        var eye = new Vec3(x, 1.4, 2);
        RenderSettings.Builder view =
            SETTINGS.toBuilder()
                .size(12, 12)
                .camera(Camera.looking(eye, eye.plus(way)).withFov(100));
        Image solved = solution.render(view.samples(256).build()).image();
        Image traced =
            PathTracer.builder().build().render(ROOMS, view.samples(8192).build()).image();
        errors.combine(errors(channels(solved), channels(traced), 0.01));
      }
    }
    double ratio = solution.statistics().get("estimatedError").doubleValue() / errors.getAverage();
    assertTrue(ratio > 0.5 && ratio < 2, () -> ratio + " times " + errors.getAverage());
  }

  @Test
  void aMissedPromiseIsWarnedOf() {
    var warnings = new ArrayList<String>();
    RenderSettings heard = SETTINGS.toBuilder().monitor(warnings::add).build();
    Scene scene = skylit(matt(0.5), new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.WHITE)).build();
    draft().build().solve(scene, heard);
    assertEquals(List.of(), warnings);

    Solution coarse = draft().hemicube(2).build().solve(scene, heard);
    assertTrue(coarse.statistics().get("estimatedError").doubleValue() > 0.05);
    assertTrue(warnings.getFirst().contains("--quality"), warnings::toString);
  }
}
