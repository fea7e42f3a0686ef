package org.hemilux.radiosity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.settings.Settings;
import org.hemilux.scenes.Scenes;

/** Scenes, settings and measures for the radiosity tests. */
public final class TestScenes {
  static final RenderSettings SETTINGS = RenderSettings.builder().size(64, 48).build();

  private TestScenes() {}

  static Radiosity.Builder draft() {
    return Radiosity.builder().quality(Quality.DRAFT);
  }

  public static Material matt(double reflectance) {
    return Material.builder().diffuse(Rgb.grey(reflectance)).build();
  }

  public static Material glowing(double radiance, double reflectance) {
    return matt(reflectance).toBuilder().emission(Rgb.grey(radiance)).build();
  }

  public static Mesh rectangle(double x, double y, double z, Vec3 normal, double size) {
    return Shapes.rectangle(new Vec3(x, y, z), normal, size, size);
  }

  /** Returns a cube around the origin whose faces front inwards. */
  public static Scene.Builder room(double size, Material material) {
    Scene.Builder scene = Scene.builder();
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      scene.add(Shapes.rectangle(axis.times(-size / 2), axis, size, size), material);
      scene.add(Shapes.rectangle(axis.times(size / 2), axis.times(-1), size, size), material);
    }
    return scene.camera(Camera.looking(new Vec3(0.3, 0.2, 0.4).times(size), Vec3.ZERO).withFov(90));
  }

  /**
   * Returns a room 4 m wide and 3 m high on the origin, with a skylight 0.4 m wide in the middle.
   */
  public static Scene.Builder skylit(Material material, Light light) {
    Scene.Builder scene = Scene.builder().add(light).add(rectangle(0, 0, 0, Vec3.Y, 4), material);
    for (Vec3 side : List.of(Vec3.X, Vec3.Z, Vec3.X.times(-1), Vec3.Z.times(-1))) {
      Vec3 left = side.plus(side.cross(Vec3.Y));
      Vec3 right = side.minus(side.cross(Vec3.Y));
      Vec3 up = Vec3.Y.times(3);
      scene.add(
          Shapes.quad(
              left.times(2), right.times(2), right.times(2).plus(up), left.times(2).plus(up)),
          material);
      scene.add(
          Shapes.quad(
              left.times(2).plus(up),
              right.times(2).plus(up),
              right.times(0.2).plus(up),
              left.times(0.2).plus(up)),
          material);
    }
    return scene;
  }

  /** Returns what the steps of a draft work with, for a scene of triangles. */
  public static SolveContext context(Scene scene) {
    RenderContext ready = RenderContext.of(scene, SETTINGS);
    return new SolveContext(
        Surfaces.of(scene, ready.world(), new int[scene.objects().size()], 2),
        ready.lighting(),
        Settings.of(Settings.Limits.DRAFT),
        SETTINGS);
  }

  static Scene twoRooms() {
    try {
      return Scenes.load(Path.of(TestScenes.class.getResource("two-rooms.yaml").toURI()));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static RenderSettings seenBy(Scene scene, String camera) {
    return SETTINGS.toBuilder().camera(scene.cameras().get(camera)).build();
  }

  static Probe probe(double x, double y, double z, Vec3 normal) {
    return new Probe(new Vec3(x, y, z), normal);
  }

  static double[] channels(Image image) {
    return IntStream.range(0, 3 * image.width() * image.height())
        .mapToDouble(i -> image.get(i / 3 % image.width(), i / 3 / image.width(), i % 3))
        .toArray();
  }

  static double[] channels(List<Rgb> colours) {
    return colours.stream().flatMapToDouble(c -> DoubleStream.of(c.r(), c.g(), c.b())).toArray();
  }

  /** Returns the statistics of |x − r| / (r + floor). */
  static DoubleSummaryStatistics errors(double[] found, double[] reference, double floor) {
    assertEquals(reference.length, found.length);
    return IntStream.range(0, found.length)
        .mapToDouble(i -> Math.abs(found[i] - reference[i]) / (reference[i] + floor))
        .summaryStatistics();
  }

  static double imageError(Rendering found, Rendering reference) {
    return errors(channels(found.image()), channels(reference.image()), 0.01).getAverage();
  }

  public static void assertBelow(double limit, double error) {
    assertTrue(error <= limit, () -> error + " exceeds " + limit);
  }
}
