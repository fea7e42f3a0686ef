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
    Camera placed =
        Camera.looking(world.offset(), world.offset().plus(ahead)).withUp(world.yAxis());
    if (camera.get("type").string("").equals("orthographic")) {
      Json box = camera.get("orthographic");
      double halfHeight = magnification(box.get("ymag"), 1);
      return clipped(placed, box)
          .withProjection(new Camera.Orthographic(2 * halfHeight))
          .withAspect(magnification(box.get("xmag"), 0) / halfHeight);
    }
    Json lens = camera.get("perspective");
    return clipped(placed, lens)
        .withFov(Math.toDegrees(lens.get("yfov").number(Math.toRadians(40), Range.HALF_TURN)))
        .withAspect(lens.get("aspectRatio").number(0, Range.NOT_NEGATIVE));
  }

  /** The format discourages a negative one, but allows it. */
  private static double magnification(Json value, double fallback) {
    double size = Math.abs(value.number(fallback, Range.ANY));
    return size > 0 ? size : value.number(fallback, Range.POSITIVE);
  }

  private static Camera clipped(Camera camera, Json planes) {
    double near = planes.get("znear").number(0, Range.NOT_NEGATIVE);
    double far = planes.get("zfar").number(Double.POSITIVE_INFINITY, Range.POSITIVE);
    if (far <= near) {
      planes.get("zfar").warn("should lie beyond znear; nothing is clipped");
      return camera;
    }
    return camera.withClipping(near, far);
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
