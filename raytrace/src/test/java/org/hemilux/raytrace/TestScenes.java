package org.hemilux.raytrace;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;

/** Small scenes and renders for the path tracer's tests. */
final class TestScenes {
  static final PathTracer PATH = PathTracer.builder().build();
  static final Light WHITE_ENVIRONMENT = new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.WHITE);
  static final Light DARK = new Light.Ambient(Rgb.BLACK);
  static final Material GLASS = Material.builder().transmission(1).ior(1.5).build();

  /** Looks down the Z axis at a spot around the origin, from a height of 0.5. */
  static final Camera SPOT = Camera.looking(new Vec3(0, 0, 0.5), Vec3.ZERO).withFov(0.01);

  /** Is filled by a unit sphere, right out to its rim. */
  static final Camera BALL =
      Camera.looking(new Vec3(1, 2, 3), Vec3.ZERO).withProjection(new Camera.Orthographic(2));

  private TestScenes() {}

  static Material.Builder matt(double kd) {
    return Material.builder().diffuse(Rgb.grey(kd));
  }

  static Material.Builder emitter(double radiance) {
    return Material.builder().emission(Rgb.grey(radiance));
  }

  /** Returns a square like {@link Quads#square} that faces −Z. */
  static Mesh ceiling(double reach, double z) {
    return Shapes.rectangle(new Vec3(0, 0, z), new Vec3(0, 0, -1), 2 * reach, 2 * reach);
  }

  /** Returns a scene that is a cube about the origin, facing inwards. */
  static Scene.Builder room(double reach, Material walls) {
    Scene.Builder scene = Scene.builder();
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      for (int side : new int[] {-1, 1}) {
        scene.add(
            Shapes.rectangle(axis.times(side * reach), axis.times(-side), 2 * reach, 2 * reach),
            walls);
      }
    }
    return scene;
  }

  static RenderSettings.Builder settings(Camera camera, int size, int samples) {
    return RenderSettings.builder().camera(camera).size(size, size).samples(samples).threads(1);
  }

  /** Returns the green radiance at {@link #SPOT}. */
  static double spot(Method method, Scene.Builder scene, int samples) {
    return method.render(scene.build(), settings(SPOT, 1, samples).build()).image().get(0, 0, 1);
  }

  /** Returns the green of every pixel. */
  static DoubleSummaryStatistics greens(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToDouble(i -> image.get(i % image.width(), i / image.width(), 1))
        .summaryStatistics();
  }
}
