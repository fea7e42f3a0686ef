package org.hemilux.scenes.assimp;

import java.util.Optional;
import java.util.function.Consumer;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.CameraNames;
import org.hemilux.scenes.read.Text;

/**
 * Reads the cameras and lights of FBX and Collada. The lights are classic ones, whose colour Ip
 * gives π · Ip · f_att, but Blender's are in watts.
 *
 * @param unit the file's unit of length, in metres
 */
record CamerasAndLights(Source source, AssimpScene imported, Model model, double unit) {
  /** The shape of a picture, where a camera gives only its horizontal field. */
  static final double USUAL_ASPECT = 4.0 / 3;

  // Values of aiLightSourceType.
  private static final int DIRECTIONAL = 1;
  private static final int POINT = 2;
  private static final int SPOT = 3;
  private static final int AMBIENT = 4;

  /** Assimp's field for a Collada camera with yfov alone: 45°, converted to radians twice. */
  private static final double NO_FIELD = Math.toRadians(Math.PI / 4);

  void addTo(Scene.Builder scene) {
    var names = new CameraNames();
    for (AssimpScene.Camera camera : imported.cameras()) {
      String name = camera.name().isBlank() ? "camera" : camera.name();
      atNode(camera.name(), world -> scene.camera(names.unique(name), camera(camera, world)));
    }
    for (AssimpScene.Light light : imported.lights()) {
      atNode(
          light.name(),
          world -> light(light).ifPresent(found -> scene.add(found.transformed(world))));
    }
  }

  /** Gives a camera a horizontal field, in radians. */
  static Camera withHorizontalField(Camera camera, double field, double aspect) {
    double vertical = 2 * Math.atan(Math.tan(field / 2) / aspect);
    return camera.withFov(Math.toDegrees(vertical)).withAspect(aspect);
  }

  /** Makes a cone from the angles across its core and across all of it, in degrees. */
  static Distribution cone(Vec3 axis, double inner, double outer) {
    double edge = Math.clamp(outer / 2, 0, 180);
    return new Distribution.Spot(axis, Math.clamp(inner / 2, 0, edge), edge, 0);
  }

  private void atNode(String name, Consumer<Transform> add) {
    try {
      model.places(name).stream().findFirst().ifPresent(add);
    } catch (IllegalArgumentException e) {
      source.warn("the camera or light " + Text.quote(name) + " is skipped: " + e.getMessage());
    }
  }

  private Camera camera(AssimpScene.Camera from, Transform world) {
    Vec3 eye = world.point(from.position());
    Camera camera =
        Camera.looking(eye, eye.plus(world.direction(from.ahead()).normalised()))
            .withUp(world.direction(from.up()));
    double aspect =
        from.aspect() > 0 && Double.isFinite(from.aspect()) ? from.aspect() : USUAL_ASPECT;
    double field = from.horizontalField();
    if (source.format() == Format.FBX) {
      return withHorizontalField(camera, 2 * field, aspect); // Assimp gives half of it
    }
    if (field < 0) {
      return camera
          .withProjection(
              new Camera.Orthographic(
                  2 * Math.toDegrees(field) / ColladaReader.PARALLEL * unit / aspect))
          .withAspect(aspect);
    }
    if (Math.abs(field - NO_FIELD) < 1e-6) {
      source.warn(
          "no field",
          "the camera "
              + Text.quote(from.name())
              + " has neither xfov nor aspect_ratio, so its field is 40 degrees. Use --fov to set another");
      return camera;
    }
    return withHorizontalField(camera, field, aspect);
  }

  private Optional<Light> light(AssimpScene.Light from) {
    boolean inWatts = Exporter.isPhysicalBlender(imported);
    Rgb colour = rgb(from.type() == AMBIENT ? from.ambient() : from.colour());
    if (colour.isBlack()) {
      return Optional.empty();
    }
    if (from.type() == AMBIENT) {
      return Optional.of(new Light.Ambient(colour));
    }
    if (from.type() == DIRECTIONAL) {
      return Optional.of(new Light.Distant(from.direction(), colour.times(inWatts ? 1 : Math.PI)));
    }
    if (from.type() != POINT && from.type() != SPOT) {
      source.warn(
          "area light",
          "area and volume lights, such as "
              + Text.quote(from.name())
              + ", are read as point lights. For soft light, give a surface emission");
    }
    Rgb intensity = colour.times(inWatts ? 1 / (4 * Math.PI) : Math.PI);
    return Optional.of(
        new Light.Point(
            from.position(),
            intensity,
            intensity,
            inWatts ? Attenuation.INVERSE_SQUARE : attenuation(from.attenuation()),
            from.type() == SPOT ? cone(from) : Distribution.UNIFORM));
  }

  private Distribution cone(AssimpScene.Light from) {
    double inner = Math.toDegrees(from.innerCone());
    double outer = Math.toDegrees(from.outerCone());
    // Collada's cone ends at its one angle. Assimp makes up a second, far beyond, from the
    // exponent.
    boolean madeUp = source.format() == Format.COLLADA && outer - inner > 45;
    return cone(from.direction(), inner, madeUp ? inner : outer);
  }

  /**
   * An FBX light falls off as (start/d)^n beyond its start. Assimp gives 2/start^n for that, and
   * the start itself as the constant of a light that does not fall off.
   */
  private Attenuation attenuation(Vec3 c) {
    boolean isFbx = source.format() == Format.FBX;
    Vec3 own = isFbx ? new Vec3(0, halved(c.y()), halved(c.z())) : c;
    return own.length() == 0
        ? Attenuation.NONE
        : new Attenuation(
            own.x(), own.y() / unit, own.z() / (unit * unit), isFbx, Double.POSITIVE_INFINITY);
  }

  /** A start of 0 counts as one unit. */
  private static double halved(double coefficient) {
    return Double.isFinite(coefficient) ? coefficient / 2 : 1;
  }

  private static Rgb rgb(Vec3 colour) {
    return new Rgb(colour.x(), colour.y(), colour.z());
  }
}
