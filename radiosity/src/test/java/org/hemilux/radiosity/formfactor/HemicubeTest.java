package org.hemilux.radiosity.formfactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.mesh.Surfaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HemicubeTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 64})
  void facesHaveTheirExactFormFactors(int resolution) {
    double[] factors = DeltaFormFactors.ofHemicube(resolution);
    int top = resolution * resolution;
    assertEquals(0.5541264240, Arrays.stream(factors, 0, top).sum(), 1e-10);
    assertEquals(4 * 0.1114683940, Arrays.stream(factors, top, 3 * top).sum(), 1e-9);
    assertTrue(Arrays.stream(factors).allMatch(factor -> factor > 0));
  }

  /** Among 3,000 scattered triangles, culling must lose nothing that a ray would find. */
  @Test
  void eachPixelHoldsWhatARayMeets() {
    var random = new SplittableRandom(5);
    var positions = new double[9 * 3000];
    Arrays.setAll(
        positions,
        i ->
            i % 9 < 3 ? random.nextDouble(-1, 1) : positions[i - 3] + random.nextDouble(-0.1, 0.1));
    Scene scene =
        Scene.builder()
            .add(Mesh.of(positions, IntStream.range(0, 9000).toArray()), Material.NEUTRAL)
            .build();
    Surfaces surfaces = Surfaces.of(scene, World.of(scene), new int[1], 1);
    var point = new SurfaceInteraction();
    point.place(Vec3.ZERO, new Vec3(1, 2, 3).normalised(), 0);
    var hemicube = new Hemicube(surfaces);
    int lines = hemicube.look(point, 48, new SobolSampler(1));
    Traversal traversal = surfaces.bvh().newTraversal();
    var ray = new Ray();
    int differing = 0;
    for (int line = 0; line < lines; line++) {
      hemicube.aim(line, 0.5, 0.5, ray.unbounded().direction).normalise();
      differing += traversal.closestHit(ray) == hemicube.triangle(line) ? 0 : 1;
    }
    assertEquals(3 * 48 * 48, lines);
    assertTrue(differing <= 1, differing + " differ"); // a direction in floats may cross an edge
    assertTrue(IntStream.range(0, lines).map(hemicube::triangle).distinct().count() > 100);
  }
}
