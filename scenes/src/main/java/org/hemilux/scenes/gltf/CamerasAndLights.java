package org.hemilux.scenes.gltf;

import java.util.Optional;
import java.util.function.Function;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;

/** Reads the cameras and punctual lights of nodes. Both face −Z, and neither is ever scaled. */
final class CamerasAndLights {
  private static final Vec3 FORWARD = new Vec3(0, 0, -1);

  private CamerasAndLights() {}

  static Camera camera(Json camera, Transform world) {
    Vec3 ahead = world.direction(FORWARD).normalised();
    return Camera.looking(world.offset(), world.offset().plus(ahead))
        .withUp(world.yAxis())
        .withProjection(projection(camera));
  }

  private static Camera.Projection projection(Json camera) {
    if (camera.get("type").string("").equals("orthographic")) {
      double halfHeight = camera.get("orthographic").get("ymag").number(1, Range.POSITIVE);
      return new Camera.Orthographic(2 * halfHeight);
    }
    Json fov = camera.get("perspective").get("yfov");
    return new Camera.Perspective(
        Math.toDegrees(fov.number(Math.toRadians(40), Range.HALF_TURN)), false);
  }

  /** Intensities are in candela, and in lux for a directional light. */
  static Optional<Light> light(Json light, Transform world) {
    Rgb colour = light.get("color").colour(Rgb.WHITE, Range.NOT_NEGATIVE);
    Rgb amount = colour.times(light.get("intensity").number(1, Range.NOT_NEGATIVE));
    double range = light.get("range").number(Double.POSITIVE_INFINITY, Range.POSITIVE);
    var attenuation = new Attenuation(0, 0, 1, false, range);
    Function<Distribution, Optional<Light>> pointLight =
        distribution ->
            Optional.of(new Light.Point(world.offset(), amount, amount, attenuation, distribution));
    return switch (light.get("type").string("")) {
      case "directional" -> Optional.of(new Light.Distant(world.direction(FORWARD), amount));
      case "point" -> pointLight.apply(Distribution.UNIFORM);
      case "spot" -> pointLight.apply(cone(light.get("spot"), world.direction(FORWARD)));
      default -> {
        light.warn("is skipped: its type is not point, spot or directional");
        yield Optional.empty();
      }
    };
  }

  private static Distribution cone(Json spot, Vec3 axis) {
    double outer = spot.get("outerConeAngle").number(Math.PI / 4, Range.HALF_TURN);
    double inner = Math.min(spot.get("innerConeAngle").number(0, Range.NOT_NEGATIVE), outer);
    return new Distribution.Spot(axis, Math.toDegrees(inner), Math.toDegrees(outer), 0);
  }
}
