package org.hemilux.raytrace;

import static org.hemilux.raytrace.TestScenes.SPOT;
import static org.hemilux.raytrace.TestScenes.emitter;
import static org.hemilux.raytrace.TestScenes.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepthCutoffTest {
  private final List<String> warnings = new ArrayList<>();

  /** Sheets that each pass 0.9 of the light, before a wall that glows or is dark. */
  private static Scene sheets(int count, double glow) {
    Scene.Builder scene = Scene.builder().add(TestScenes.DARK);
    scene.add(Shapes.rectangle(Vec3.ZERO, Vec3.Z, 4, 4), emitter(glow).build());
    Material sheet = Material.builder().diffuse(Rgb.BLACK).transmission(0.9).ior(1).build();
    for (int i = 1; i <= count; i++) {
      scene.add(Shapes.rectangle(new Vec3(0, 0, 0.01 * i), Vec3.Z, 4, 4), sheet);
    }
    return scene.build();
  }

  private double render(Scene scene, int depth) {
    return Whitted.builder()
        .depth(depth)
        .build()
        .render(scene, settings(SPOT, 4, 1).monitor(warnings::add).build())
        .image()
        .get(1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "10, 10", "40, 10"})
  void lightBeyondTheDepthIsReported(int count, int depth) {
    assertEquals(0, render(sheets(count, 1), depth));
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("--depth " + depth), warnings::toString);
  }

  @Test
  void aDepthThatReachesTheLightIsNot() {
    assertEquals(Math.pow(0.9, 10), render(sheets(10, 1), 11), 1e-6); // a float
    assertEquals(List.of(), warnings);
  }

  @Test
  void norAreRaysThatWouldFindNoLight() {
    assertEquals(0, render(sheets(10, 0), 10));
    assertEquals(List.of(), warnings);
  }

  @Test
  void theSearchEndsInATreeThatDoublesAtEachLevel() {
    Material gaining = emitter(1).mirror(Rgb.WHITE).transmission(1).ior(1).build();
    Scene.Builder scene = TestScenes.room(1, gaining);
    TestScenes.room(2, gaining).build().objects().forEach(scene::add);
    assertTrue(render(scene.build(), 2) >= 1);
    assertEquals(1, warnings.size());
  }
}
