package org.hemilux.raytrace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.PixelFilter;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFilterTest {
  private static final int WIDTH = 128;

  /**
   * The middle of the picture is an edge, and that of a tile. The pixel beside it gets the filter's
   * weight beyond half a pixel: 1/8 for the tent, and that beyond one σ for the Gaussian.
   */
  @ParameterizedTest
  @CsvSource({"BOX, 0", "TENT, 0.125", "GAUSSIAN, 0.1587"})
  void anEdgeIsBlurredByTheFiltersIntegral(PixelFilter filter, double beyond) {
    Scene scene =
        Scene.builder()
            .add(
                Shapes.rectangle(new Vec3(500.001, 0, 0), Vec3.Z, 1000, 1000),
                TestScenes.emitter(1).build())
            .camera(Camera.looking(Vec3.Z, Vec3.ZERO).withProjection(new Camera.Orthographic(1)))
            .build();
    RenderSettings settings =
        RenderSettings.builder().size(WIDTH, 1).samples(8192).filter(filter).build();
    for (Method method : List.of(PathTracer.builder().build(), Whitted.builder().build())) {
      Image picture = method.render(scene, settings).image();
      assertEquals(
          beyond, picture.get(WIDTH / 2 - 1, 0, 1), 0.006); // a few of the stratified samples
      assertEquals(1 - beyond, picture.get(WIDTH / 2, 0, 1), 0.006);
      assertEquals(0, picture.get(WIDTH / 2 - 3, 0, 1));
    }
  }
}
