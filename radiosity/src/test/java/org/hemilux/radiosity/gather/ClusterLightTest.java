package org.hemilux.radiosity.gather;

import static org.hemilux.radiosity.TestScenes.context;
import static org.hemilux.radiosity.TestScenes.glowing;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.room;
import static org.hemilux.radiosity.TestScenes.skylit;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flux that the clusters receive is that which the lights send. */
class ClusterLightTest {
  private static double flux(Scene scene, boolean refined) {
    SolveContext context = context(scene);
    FaceClusters clusters =
        new FaceClusters(context.surfaces(), context.settings().clusterRadius());
    ClusterLight first =
        ClusterLight.of(context, new Patches(clusters, context.settings().patchSize()));
    ClusterLight light = refined ? first.refined(context, new float[3 * clusters.count()]) : first;
    return IntStream.range(0, clusters.count())
        .mapToDouble(c -> clusters.area(c) * (light.punctual[3 * c] + light.extended[3 * c]))
        .sum();
  }

  /**
   * A millimetre from the ceiling, half of the flux lies in a spot that no area sample would hit.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1.9, 1.999})
  void aRoomCatchesAllOfAPointLight(double height) {
    Scene scene =
        room(4, matt(0.5)).add(new Light.Point(new Vec3(0.3, height, 0.2), Rgb.WHITE)).build();
    assertEquals(1, flux(scene, true) / (4 * Math.PI), 0.03);
  }

  @Test
  void aRoomCatchesAllOfAnAreaLight() {
    Scene scene =
        room(4, matt(0.5)).add(rectangle(0, 1.9, 0, Vec3.Y.times(-1), 1), glowing(1, 0)).build();
    assertEquals(1, flux(scene, false) / Math.PI, 0.01);
  }

  /** The roof takes the sun on 16 m², but for the skylight, and the floor takes the rest. */
  @Test
  void aPatchOfSunKeepsItsFlux() {
    Light sun = new Light.Distant(Vec3.Y.times(-1), Rgb.WHITE);
    assertEquals(16, flux(skylit(matt(0.5), sun).build(), true), 0.16);
  }
}
