package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.channels;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.glowing;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.room;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;
import org.junit.jupiter.api.Test;

/** The pictures that a solve offers on its way. */
class ProgressiveTest {
  private static final Scene FURNACE = room(1, glowing(1, 0.5)).build();

  /** With the ambient term, even the first steps are near L = Le/(1 − ρ). */
  @Test
  void eachStepOffersAPictureAndTheFirstComesBeforeAllRows() {
    var radiances = new ArrayList<Double>();
    var hemicubes = new ArrayList<Long>();
    Scene scene =
        room(1, matt(0.5))
            .add(rectangle(0, 0.45, 0, Vec3.Y.times(-1), 0.1), glowing(100, 0))
            .build();
    RenderSettings small = SETTINGS.toBuilder().size(16, 12).build();
    Solution last =
        draft()
            .residual(0.01)
            .build()
            .solve(
                scene,
                small,
                soFar -> {
                  Solution step = soFar.get();
                  radiances.add(mean(step.render(small)));
                  hemicubes.add(step.statistics().get("hemicubes").longValue());
                });
    assertEquals(last.residuals().size() - 1, radiances.size());
    assertTrue(hemicubes.getFirst() < hemicubes.getLast(), hemicubes::toString);
    assertEquals(1, radiances.getFirst() / mean(last.render(small)), 0.25);
    assertEquals(1, radiances.getLast() / mean(last.render(small)), 0.05);
  }

  @Test
  void aSolverThatALimitOnBouncesLeavesUnusedIsWarnedOf() {
    var warnings = new ArrayList<String>();
    draft()
        .solver(Solver.DIRECT)
        .bounces(1)
        .build()
        .solve(FURNACE, SETTINGS.toBuilder().monitor(warnings::add).build());
    assertEquals(1, warnings.stream().filter(warning -> warning.contains("--solver")).count());
  }

  private static double mean(Rendering rendering) {
    return Arrays.stream(channels(rendering.image())).average().orElseThrow();
  }
}
