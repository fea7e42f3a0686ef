package org.hemilux.scenes.assimp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
import org.hemilux.scenes.read.Uris;

/** Reads the nodes of X3D that are not shapes: viewpoints, lights, backgrounds and other files. */
final class X3dNodes {
  static final Set<String> TYPES =
      Set.of("Viewpoint", "DirectionalLight", "PointLight", "SpotLight", "Background", "Inline");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private final Source source;
  private final Model model;
  private final Scene.Builder scene;
  private final double radians;
  private final CameraNames names = new CameraNames();

  private boolean hasBackground;

  /** An angle in the file, times {@code radians}, is in radians. */
  X3dNodes(Source source, Model model, Scene.Builder scene, double radians) {
    this.source = source;
    this.model = model;
    this.scene = scene;
    this.radians = radians;
  }

  /** Returns a field's numbers, which must be at least as many as the fallback has. */
  static double[] numbers(Tag tag, String field, Source source, double... fallback) {
    if (tag.get(field).isBlank()) {
      return fallback;
    }
    try {
      double[] values =
          Arrays.stream(tag.get(field).strip().split("[\\s,]+"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (values.length >= fallback.length) {
        return values;
      }
    } catch (NumberFormatException _) {
      // The same message serves.
    }
    throw source.damaged(
        tag.line(),
        field + " should be " + (fallback.length == 1 ? "a number" : fallback.length + " numbers"));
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
    double[] turn = numbers(tag, "orientation", source, 0, 0, 1, 0);
    var axis = new Vec3(turn[0], turn[1], turn[2]);
    Camera camera =
        Camera.looking(Vec3.ZERO, new Vec3(0, 0, -1))
            .withFov(degrees(tag, "fieldOfView", 45))
            .withAspect(1)
            .transformed(
                Transform.rotation(axis, axis.length() > 0 ? Math.toDegrees(turn[3] * radians) : 0)
                    .then(Transform.translation(vector(tag, "position", 0, 0, 10)))
                    .then(world));
    String name = tag.get("DEF").isBlank() ? tag.get("description") : tag.get("DEF");
    scene.camera(names.unique(name.isBlank() ? "Viewpoint" : name), camera);
  }

  private void background(Tag tag) {
    if (!hasBackground) {
      hasBackground = true;
      scene.background(colour(tag, "skyColor", 0));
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
    Rgb amount = colour(tag, "color", 1).times(Math.PI * numbers(tag, "intensity", source, 1)[0]);
    Vec3 direction = vector(tag, "direction", 0, 0, -1);
    if (tag.name().equals("DirectionalLight")) {
      scene.add(new Light.Distant(direction, amount).transformed(world));
    } else {
      Distribution distribution =
          tag.name().equals("SpotLight")
              ? CamerasAndLights.cone(
                  direction, 2 * degrees(tag, "beamWidth", 90), 2 * degrees(tag, "cutOffAngle", 45))
              : Distribution.UNIFORM;
      Attenuation attenuation = attenuation(tag, Math.cbrt(Math.abs(world.determinant())));
      scene.add(
          new Light.Point(
                  vector(tag, "location", 0, 0, 0), amount, amount, attenuation, distribution)
              .transformed(world));
    }
    double ambient = numbers(tag, "ambientIntensity", source, 0)[0];
    if (ambient > 0) {
      scene.add(new Light.Ambient(colour(tag, "color", 1).times(ambient)));
    }
  }

  private Attenuation attenuation(Tag tag, double scale) {
    Vec3 c = vector(tag, "attenuation", 1, 0, 0);
    double radius = scale * numbers(tag, "radius", source, 100)[0];
    return new Attenuation(
        c.length() > 0 ? c.x() : 1, c.y() / scale, c.z() / (scale * scale), true, radius);
  }

  /** Another file brings its shapes and lights, but not its view. */
  private void inline(Tag tag, Transform world) {
    List<String> quoted =
        QUOTED.matcher(tag.get("url")).results().map(url -> url.group(1)).toList();
    List<String> urls = quoted.isEmpty() ? List.of(tag.get("url")) : quoted;
    if (tag.get("load").equalsIgnoreCase("false") || urls.getFirst().isBlank()) {
      return;
    }
    Optional<Path> file =
        urls.stream()
            .flatMap(
                url ->
                    source
                        .loading()
                        .resolve(source.file(), Uris.fileName(source.file(), url))
                        .stream())
            .findFirst();
    if (file.isEmpty()) {
      warn(tag, "missing Inline " + FileNames.whyNotFound(urls.getFirst()) + "; it is left out");
      return;
    }
    Scene inner = source.loading().include(file.get());
    inner.objects().forEach(object -> model.add(object.transformed(world), scene));
    source.loading().spend(source.file(), inner.lights().size(), 0);
    inner.lights().stream()
        .filter(light -> !(light instanceof Light.Headlight))
        .forEach(light -> scene.add(light.transformed(world)));
  }

  private double degrees(Tag tag, String field, double fallback) {
    return tag.get(field).isBlank()
        ? fallback
        : Math.toDegrees(numbers(tag, field, source, 0)[0] * radians);
  }

  private Vec3 vector(Tag tag, String field, double x, double y, double z) {
    double[] v = numbers(tag, field, source, x, y, z);
    return new Vec3(v[0], v[1], v[2]);
  }

  private Rgb colour(Tag tag, String field, double grey) {
    Vec3 v = vector(tag, field, grey, grey, grey);
    return new Rgb(v.x(), v.y(), v.z());
  }

  private void warn(Tag tag, String warning) {
    source.loading().warn(source.file(), tag.line(), warning);
  }
}
