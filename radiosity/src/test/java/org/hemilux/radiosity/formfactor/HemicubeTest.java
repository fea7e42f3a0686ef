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
import org.hemilux.radiosity.mesh.SideFrame;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HemicubeTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 64})
  void facesHaveTheirExactShares(int resolution) {
    double[] upTo = DeltaFormFactors.ofHemicube(resolution).factors;
    int top = resolution * resolution;
    assertEquals(0.5541264240, upTo[top], 1e-10);
    assertEquals(0.1114683940, upTo[top + top / 2] - upTo[top], 1e-10);
    assertEquals(1, upTo[3 * top], 1e-10);
    assertTrue(IntStream.range(0, 3 * top).allMatch(line -> upTo[line + 1] > upTo[line]));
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
    var hemicube = new Hemicube(surfaces, Targets.sides(surfaces), false);
    Sightings seen = hemicube.look(point, 48, new SobolSampler(1));
    DeltaFormFactors deltas = DeltaFormFactors.ofHemicube(48);
    Traversal traversal = surfaces.bvh().newTraversal();
    var frame = new SideFrame(surfaces.primitives());
    var ray = new Ray();
    int line = 0;
    int differing = 0;
    for (int k = 0; k < seen.count(); k++) {
      for (double end = deltas.factors[line] + seen.factor(k);
          deltas.factors[line] < end - 1e-12;
          line++) {
        double factor = deltas.factors[line + 1] - deltas.factors[line];
        hemicube.alongSurface(
            deltas.ahead[line + 1] - deltas.ahead[line],
            deltas.aside[line + 1] - deltas.aside[line],
            ray.direction);
        ray.unbounded().direction.addScaled(point.faceNormal, factor).normalise();
        int hit = traversal.closestHit(ray);
        int side =
            hit == Traversal.MISS ? Sightings.NOTHING : frame.load(hit).sideFacing(ray.direction);
        differing += side == seen.element(k) ? 0 : 1;
      }
    }
    assertEquals(3 * 48 * 48, line);
    assertTrue(differing <= 1, differing + " differ"); // a direction in floats may cross an edge
    assertTrue(IntStream.range(0, seen.count()).map(seen::element).distinct().count() > 100);
  }
}
