package org.hemilux.radiosity.cluster;

import static org.hemilux.radiosity.TestScenes.context;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Surfaces;
import org.junit.jupiter.api.Test;

class FaceClustersTest {
  private static FaceClusters clustersOf(Scene.Builder scene) {
    return new FaceClusters(context(scene.build()).surfaces(), 1.0 / 20);
  }

  private static double area(FaceClusters clusters) {
    return IntStream.range(0, clusters.count()).mapToDouble(clusters::area).sum();
  }

  @Test
  void clustersCoverBothSidesOnceEvenOfAFaceThatIsStoredTwice() {
    Mesh floor = rectangle(0, 0, 0, Vec3.Y, 3);
    assertEquals(
        18, area(clustersOf(Scene.builder().add(floor, matt(0.5)).add(floor, matt(0.5)))), 0.2);
  }

  /** The same ball, of about 500 and of 50,000 triangles. */
  @Test
  void theirCountFollowsTheAreaAndNotTheTriangles() {
    Scene ball = Scene.builder().add(new Shape.Sphere(Vec3.ZERO, 1), matt(0.5)).build();
    var coarse = new FaceClusters(Surfaces.of(ball, World.of(ball), new int[] {24}, 2), 1.0 / 20);
    var fine = new FaceClusters(Surfaces.of(ball, World.of(ball), new int[] {240}, 2), 1.0 / 20);
    assertEquals(1, (double) fine.count() / coarse.count(), 0.35);
    assertEquals(1, area(fine) / (8 * Math.PI), 0.02);
  }

  @Test
  void noClusterOfAFloorReachesUnderAWall() {
    var across = new Vec3(0.8, 0, 0.6);
    FaceClusters clusters =
        clustersOf(
            Scene.builder()
                .add(rectangle(0, 0, 0, Vec3.Y, 3), matt(0.5))
                .add(Shapes.rectangle(Vec3.ZERO, across, 6, 6), matt(0.5)));
    FaceClusters.PointSampler area = clusters.newSampler();
    var sampler = new SobolSampler(1);
    double level = -clusters.surfaces().world().origin().dot(across);
    int checked = 0;
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      boolean beyond = clusters.sites().position(cluster, new MutableVec3()).dot(across) > level;
      for (int i = 0;
          i < 32 && Sides.triangle(clusters.sites().side(cluster)) < 2;
          i++, checked++) {
        assertEquals(beyond, area.sample(cluster, sampler, i).position.dot(across) > level);
      }
    }
    assertTrue(checked > 1000);
  }
}
