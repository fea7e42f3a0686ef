package org.hemilux.scenes.assimp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.assimp.Xml.Tag;
import org.hemilux.scenes.read.CameraNames;
import org.hemilux.scenes.read.FileNames;

/** Reads the nodes of X3D that are not shapes: viewpoints, lights, backgrounds and other files. */
final class X3dNodes {
  static final Set<String> TYPES =
      Set.of("Viewpoint", "DirectionalLight", "PointLight", "SpotLight", "Background", "Inline");

  private final Source source;
  private final Scene.Builder scene;
  private final double radians;
  private final CameraNames names = new CameraNames();

  private boolean hasBackground;

  /** An angle in the file, times {@code radians}, is in radians. */
  X3dNodes(Source source, Scene.Builder scene, double radians) {
    this.source = source;
    this.scene = scene;
    this.radians = radians;
  }

  void add(Tag tag, Transform world) {
    try {
      switch (tag.name()) {
        case "Viewpoint" -> viewpoint(tag, world);
        case "Background" -> background(tag);
        case "Inline" -> inline(tag, world);
        default -> light(tag, world);
      }
    } catch (IllegalArgumentException e) {
      warn(tag, "a " + tag.name() + " is skipped: " + e.getMessage());
    }
  }

  /** The field spans the picture's smaller side. */
  private void viewpoint(Tag tag, Transform world) {
    Camera camera =
        Camera.looking(Vec3.ZERO, new Vec3(0, 0, -1))
            .withFov(fields(tag).degrees("fieldOfView", 45))
            .withAspect(1)
            .transformed(
                fields(tag)
                    .rotation("orientation")
                    .then(Transform.translation(fields(tag).vector("position", 0, 0, 10)))
                    .then(world));
    String name = tag.get("DEF").isBlank() ? tag.get("description") : tag.get("DEF");
    scene.camera(names.unique(name.isBlank() ? "Viewpoint" : name), camera);
  }

  private void background(Tag tag) {
    if (!hasBackground) {
      hasBackground = true;
      scene.background(fields(tag).colour("skyColor", 0));
      if (!tag.get("skyAngle").isBlank() || !tag.get("groundAngle").isBlank()) {
        warn(tag, "a Background is read as its first sky colour alone");
      }
    }
  }

  /** A classic light: a colour Ip gives an irradiance of π · Ip · f_att. */
  private void light(Tag tag, Transform world) {
    if (tag.get("on").equalsIgnoreCase("false")) {
      return;
    }
    Rgb amount =
        fields(tag).colour("color", 1).times(Math.PI * fields(tag).numbers("intensity", 1)[0]);
    Vec3 direction = fields(tag).vector("direction", 0, 0, -1);
    if (tag.name().equals("DirectionalLight")) {
      scene.add(new Light.Distant(direction, amount).transformed(world));
    } else {
      Distribution distribution =
          tag.name().equals("SpotLight")
              ? CamerasAndLights.cone(
                  direction,
                  2 * fields(tag).degrees("beamWidth", 90),
                  2 * fields(tag).degrees("cutOffAngle", 45))
              : Distribution.UNIFORM;
      Attenuation attenuation = attenuation(tag, Math.cbrt(Math.abs(world.determinant())));
      scene.add(
          new Light.Point(
                  fields(tag).vector("location", 0, 0, 0),
                  amount,
                  amount,
                  attenuation,
                  distribution)
              .transformed(world));
    }
    double ambient = fields(tag).numbers("ambientIntensity", 0)[0];
    if (ambient > 0) {
      scene.add(new Light.Ambient(fields(tag).colour("color", 1).times(ambient)));
    }
  }

  private Attenuation attenuation(Tag tag, double scale) {
    Vec3 c = fields(tag).vector("attenuation", 1, 0, 0);
    double radius = scale * fields(tag).numbers("radius", 100)[0];
    return new Attenuation(
        c.length() > 0 ? c.x() : 1, c.y() / scale, c.z() / (scale * scale), true, radius);
  }

  /** Another file brings its shapes and lights, but not its view. */
  private void inline(Tag tag, Transform world) {
    String url = fields(tag).url();
    if (tag.get("load").equalsIgnoreCase("false") || url.isBlank()) {
      return;
    }
    Optional<Path> file = source.loading().resolve(source.file(), url);
    if (file.isEmpty()) {
      warn(tag, "missing Inline " + FileNames.whyNotFound(url) + "; it is left out");
      return;
    }
    Scene inner = source.loading().include(file.get());
    inner.objects().forEach(object -> source.add(object.transformed(world), scene));
    source.loading().spend(source.file(), inner.lights().size(), 0);
    inner.lights().stream()
        .filter(light -> !(light instanceof Light.Headlight))
        .forEach(light -> scene.add(light.transformed(world)));
  }

  private X3dFields fields(Tag tag) {
    return new X3dFields(tag, source, radians);
  }

  private void warn(Tag tag, String warning) {
    source.loading().warn(source.file(), tag.line(), warning);
  }
}
