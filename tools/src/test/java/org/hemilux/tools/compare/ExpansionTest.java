package org.hemilux.tools.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.Tessellation;
import org.hemilux.tools.session.HeapEstimate;
import org.junit.jupiter.api.Test;

class ExpansionTest {
  @Test
  void tenMillionTrianglesFitASmallHeapOnlyAsInstances() {
    Mesh ball = Tessellation.of(new Shape.Sphere(Vec3.ZERO, 1), 100);
    Scene.Builder row = Scene.builder();
    for (int i = 0; i < 1000; i++) {
      row.add(new SceneObject("", ball, Material.NEUTRAL, Transform.translation(Vec3.X.times(i))));
    }
    Scene scene = row.build();
    assertTrue(HeapEstimate.of(scene).fits(256 << 20));
    assertTrue(Expansion.obstacle(scene, 256 << 20).orElseThrow().contains("heap of 256 MB"));
    assertEquals(Optional.empty(), Expansion.obstacle(scene, 16L << 30));
  }
}
