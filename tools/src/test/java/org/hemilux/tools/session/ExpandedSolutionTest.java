package org.hemilux.tools.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.raytrace.Whitted;
import org.junit.jupiter.api.Test;

class ExpandedSolutionTest {
  @Test
  void radiosityAndTwoPassGiveInstancesTheBitsOfCopies() {
    Mesh box = Shapes.box(Vec3.ZERO, new Vec3(1, 1, 1));
    Scene.Builder builder =
        Scene.builder()
            .add(
                new SceneObject(
                    "left", box, Material.NEUTRAL, Transform.scaling(new Vec3(-1, 2, 1))))
            .add(
                new SceneObject(
                    "floor", box, Material.NEUTRAL, Transform.scaling(new Vec3(2, -0.1, 2))))
            .add(
                Shapes.rectangle(new Vec3(1, 2, 1), new Vec3(0, -1, 0), 1, 1),
                Material.builder().emission(Rgb.grey(5)).build());
    Scene instanced = builder.build();
    assertTrue(World.withCopyBudget(instanced, 0).hasInstances());
    RenderSettings settings =
        RenderSettings.builder()
            .size(16, 16)
            .camera(Camera.looking(new Vec3(4, 1.5, 3), new Vec3(0, 0.5, 0.5)))
            .build();
    Radiosity radiosity = Radiosity.builder().quality(Quality.DRAFT).build();
    for (Method method : List.of(radiosity, Whitted.builder().indirect(radiosity).build())) {
      Image expected = method.render(builder.build(), settings).image();
      Image found = method.render(instanced, settings).image();
      assertTrue(expected.pixel(8, 8).max() > 0);
      for (int i = 0; i < 16 * 16; i++) {
        assertEquals(expected.pixel(i % 16, i / 16), found.pixel(i % 16, i / 16));
      }
    }
  }
}
