package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.channels;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.errors;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.probe;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.skylit;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.raytrace.PathTracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kinds of scene that defeat a plain mesh of patches. */
class HardCasesTest {
  private static Light sky(double radiance) {
    return new Light.Hemisphere(Vec3.Y, Rgb.grey(radiance), Rgb.grey(radiance));
  }

  /** The walls pass through the floor and the roof, and 2,400 small boxes through one wall. */
  @ParameterizedTest
  @EnumSource(Gather.class)
  void aSealedRoomWithManySmallPartsIsBlack(Gather gather) {
    Material wall = matt(0.7);
    Scene.Builder scene =
        Scene.builder().add(sky(1000)).add(new Light.Distant(new Vec3(1, -2, 3), Rgb.grey(1000)));
    scene.add(rectangle(0, 0, 0, Vec3.Y, 12), wall).add(rectangle(0, 2.5, 0, Vec3.Y, 5), wall);
    for (Vec3 side : List.of(Vec3.X, Vec3.Z, Vec3.X.times(-1), Vec3.Z.times(-1))) {
      scene.add(Shapes.rectangle(side.times(1.7).plus(Vec3.Y.times(1.3)), side, 4, 4), wall);
    }
    for (int i = 0; i < 2400; i++) {
      var corner = new Vec3(-1.75 + i % 60 * 0.058, -0.01 + Math.floorDiv(i, 60) * 0.064, -1.72);
      scene.add(Shapes.box(corner, corner.plus(new Vec3(0.04, 0.04, 0.04))), wall);
    }
    scene.camera(Camera.looking(new Vec3(0, 1.2, 1.5), new Vec3(0, 1.2, -2)).withFov(80));
    RenderSettings view =
        SETTINGS.toBuilder()
            .size(gather == Gather.NODES ? 320 : 32, gather == Gather.NODES ? 240 : 24)
            .build();
    Image picture = draft().gather(gather).build().render(scene.build(), view).image();
    assertEquals(0, Arrays.stream(channels(picture)).max().orElseThrow());
  }

  /**
   * Each slat is far narrower than a cluster, and has a stripe of sun that only some points see.
   */
  @Test
  void aDeskBehindABlindAgreesWithThePathTracer() {
    Scene.Builder scene = Scene.builder().add(rectangle(0, 0, 0, Vec3.Y, 5), matt(0));
    for (int slat = 0; slat < 30; slat++) {
      scene.add(
          Shapes.rectangle(new Vec3(0, 1 + 0.05 * slat, 2), new Vec3(0, 0.8, 0.6), 2, 0.06),
          matt(0.8));
    }
    Scene blind =
        scene.add(new Light.Distant(new Vec3(-0.4, -0.6, -0.7), Rgb.grey(50_000))).build();
    List<Probe> probes = List.of(probe(0, 0.8, 1.5, Vec3.Y), probe(0, 2.8, 1, Vec3.Y.times(-1)));
    List<Rgb> traced = PathTracer.builder().build().irradiance(blind, probes, SETTINGS);
    assertBelow(
        0.03,
        errors(channels(draft().build().irradiance(blind, probes, SETTINGS)), channels(traced), 0)
            .getMax());
  }

  /**
   * The floor of a black room gets π·L times the form factor of the skylight, here 0.4 m wide and 3
   * m up.
   */
  @ParameterizedTest
  @EnumSource(Gather.class)
  void aSmallSkylightGivesASmoothFloor(Gather gather) {
    Scene scene =
        skylit(matt(0.001), sky(1000))
            .camera(Camera.looking(Vec3.Y.times(2), new Vec3(0, 0, 1e-3)).withFov(20))
            .build();
    Image floor =
        draft()
            .gather(gather)
            .build()
            .render(scene, SETTINGS.toBuilder().size(24, 24).build())
            .image();
    double x = 0.2 / Math.hypot(0.2, 3);
    double expected = 0.001 * 1000 * 4 / Math.PI * x * Math.atan(x);
    DoubleSummaryStatistics found = Arrays.stream(channels(floor)).summaryStatistics();
    // The light falls by 2 % on average, and by 5 % in the corners. Seeds differ by 1 %.
    assertEquals(0.98, found.getAverage() / expected, 0.04);
    assertBelow(gather == Gather.NODES ? 1.15 : 1.5, found.getMax() / found.getMin());
  }

  /** Their bounds overlap wholly, and a mesh of well-shaped elements would need millions. */
  @Test
  void sliversMakeNoLargeMesh() {
    int slivers = 500;
    var positions = new double[9 * slivers];
    for (int i = 0; i < slivers; i++) {
      double x = (double) i / slivers;
      System.arraycopy(
          new double[] {x, 0, 0, x + 0.5 / slivers, 0, 0, x + 1, 1, 1}, 0, positions, 9 * i, 9);
    }
    Scene scene =
        Scene.builder()
            .add(Mesh.of(positions, IntStream.range(0, 3 * slivers).toArray()), matt(0.5))
            .add(sky(1))
            .build();
    assertEquals(2L * slivers, draft().build().solve(scene, SETTINGS).statistics().get("elements"));
  }
}
