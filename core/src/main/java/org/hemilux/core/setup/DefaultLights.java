package org.hemilux.core.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.world.World;

/** Lights for a scene that has none, which bring a white surface to a radiance of about 1. */
final class DefaultLights {
  private static final Light AMBIENT = new Light.Ambient(Rgb.grey(0.08));

  /** The irradiance of the key, fill and rim lights. */
  private static final List<Rgb> STRENGTHS =
      List.of(Rgb.grey(0.8 * Math.PI), Rgb.grey(0.25 * Math.PI), Rgb.grey(0.3 * Math.PI));

  private DefaultLights() {}

  /**
   * Returns a key, a fill and a rim light around the camera, and point lights too if the model is a
   * room.
   */
  static List<Light> around(World world, Camera camera, int threads) {
    Vec3 forward = camera.at().minus(camera.eye()).normalised();
    Vec3 across = forward.cross(camera.up());
    Vec3 right = across.length() > 1e-9 ? across.normalised() : forward.perpendicular();
    var frame = new Transform(right, right.cross(forward), forward, Vec3.ZERO);
    var lights = new ArrayList<Light>();
    lights.add(AMBIENT);
    lights.add(new Light.Distant(frame.direction(new Vec3(0.6, -0.6, 0.8)), STRENGTHS.get(0)));
    lights.add(new Light.Distant(frame.direction(new Vec3(-0.7, 0.1, 0.7)), STRENGTHS.get(1)));
    lights.add(new Light.Distant(frame.direction(new Vec3(-0.5, -0.6, -0.8)), STRENGTHS.get(2)));
    Room.in(world, threads).ifPresent(room -> addPointLights(room, world, lights));
    return lights;
  }

  private static void addPointLights(Room room, World world, List<Light> lights) {
    Vec3 size = world.bounds().size();
    Vec3 high = room.towards(room.viewpoint(), Vec3.Y.times(size.y() / 2), 0.4);
    for (int i = 0; i < 4; i++) {
      Vec3 position =
          room.towards(
              high,
              new Vec3(i % 2 == 0 ? size.x() : -size.x(), 0, i < 2 ? size.z() : -size.z())
                  .times(0.5),
              0.45);
      // Without fall-off, a light leaves no hot spot on the ceiling above it.
      Rgb intensity = Rgb.grey(0.25 * Math.PI);
      lights.add(
          new Light.Point(
              position.plus(world.origin()),
              intensity,
              intensity,
              Attenuation.NONE,
              Distribution.UNIFORM));
    }
  }

  /** Recognises these lights by their strengths, as a stored solution has them in its scene. */
  static boolean are(List<Light> lights) {
    return lights.size() > STRENGTHS.size()
        && lights.getFirst().equals(AMBIENT)
        && IntStream.range(0, STRENGTHS.size())
            .allMatch(
                i ->
                    lights.get(1 + i) instanceof Light.Distant distant
                        && distant.irradiance().equals(STRENGTHS.get(i)));
  }
}
