package org.hemilux.scenes.pbrt;

import java.util.Optional;
import java.util.Set;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Matrices;
import org.hemilux.scenes.description.Meshes;
import org.hemilux.scenes.description.Placed;
import org.hemilux.scenes.description.PointLights;
import org.hemilux.scenes.description.Texels;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.description.Viewpoint;
import org.hemilux.scenes.read.ImageUse;
import org.jspecify.annotations.Nullable;

/**
 * Converts lights. The film's sensitivity scales them all, so that a pixel has the value that pbrt
 * gives it.
 */
final class PbrtLights {
  /** From our latitude-longitude maps, whose top is +Y and whose left edge is +Z, to pbrt's. */
  private static final Transform MAP_TO_LIGHT =
      new Transform(Vec3.Y.times(-1), Vec3.Z, Vec3.X, Vec3.ZERO);

  /**
   * An area light.
   *
   * @param power in lumens, or 0 if the radiance is not to be scaled to one
   */
  record Emission(Textured radiance, boolean twoSided, double power) {
    static final Emission NONE = new Emission(Textured.of(0), false, 0);

    /** pbrt makes a light of each triangle or patch, and gives the power to each. */
    Textured radianceOf(Entity shape, Placed geometry) {
      double area = power > 0 ? Meshes.area(geometry.shape(), geometry.transform()) : 0;
      if (area == 0) {
        return radiance;
      }
      int lights =
          switch (shape.type()) {
            case "bilinearmesh" -> Math.max(1, shape.integers("indices", 4).length / 4);
            case "trianglemesh", "plymesh", "loopsubdiv" ->
                ((Mesh) geometry.shape()).triangleCount();
            default -> 1;
          };
      if (lights > 1) {
        shape.warn(
            "emits the light's power from each of its faces in pbrt; here their sum is spread evenly");
      }
      return radiance.times(lights * power / ((twoSided ? 2 : 1) * Math.PI * area));
    }
  }

  private final Description scene;
  private final PbrtColours colours;
  private final double sensitivity;
  private final Conversions<Emission> areaLights = new Conversions<>(this::areaLight);

  PbrtLights(Description scene, double sensitivity) {
    this.scene = scene;
    this.sensitivity = sensitivity;
    colours = new PbrtColours(scene);
  }

  Emission emission(@Nullable Entity areaLight) {
    return areaLight == null ? Emission.NONE : areaLights.of(areaLight);
  }

  Optional<Light> light(Entity light, Transform toWorld) {
    light.ignore("samples", "nsamples");
    Vec3 from = light.vector("from", Vec3.ZERO);
    return switch (light.type()) {
      case "point" ->
          Optional.of(
              new Light.Point(
                  toWorld.point(from),
                  colour(light, "I").times(normalisation(light, "power", 4 * Math.PI))));
      case "spot" ->
          Optional.of(spot(light, Matrices.lookAt(from, light.vector("to", Vec3.Z)).then(toWorld)));
      case "distant" ->
          Optional.of(
              new Light.Distant(
                  toWorld.direction(light.vector("to", Vec3.Z).minus(from)),
                  colour(light, "L").times(normalisation(light, "illuminance", 1))));
      case "infinite" -> Optional.of(infinite(light, toWorld));
      case "goniometric" -> Optional.of(goniometric(light, toWorld));
      case "projection" -> {
        double tangent = Viewpoint.halfExtent(light.number("fov", scene.legacy ? 45 : 90));
        double scale = colour(light, "I").rgb().luminance();
        Transform upright = Transform.scaling(new Vec3(1, scene.legacy ? -1 : 1, 1)).then(toWorld);
        yield map(light)
            .map(
                image ->
                    PointLights.projector(
                        light,
                        upright,
                        scale,
                        image,
                        tangent * Math.max(1, (double) image.width() / image.height()),
                        0));
      }
      default -> {
        light.warnOfType("it is left out");
        light.ignoreAll();
        yield Optional.empty();
      }
    };
  }

  private Emission areaLight(Entity light) {
    light.ignore("samples", "nsamples");
    if (!Set.of("diffuse", "area").contains(light.type())) {
      light.warnOfType("a diffuse one is used");
    }
    Textured picture =
        map(light).map(image -> Textured.of(new Texture.Picture(image))).orElse(Textured.ONE);
    double power = light.number("power", 0);
    return new Emission(
        new Textured(colour(light, "L"), picture.texture()),
        light.bool("twosided", false),
        power > 0 ? power / Math.max(picture.mean().luminance(), 1e-9) : 0);
  }

  private Light spot(Entity light, Transform toWorld) {
    double outer = light.number("coneangle", 30);
    double inner = outer - light.number("conedeltaangle", 5);
    double cosOuter = Math.cos(Math.toRadians(outer));
    double cosInner = Math.cos(Math.toRadians(inner));
    Colour intensity =
        colour(light, "I")
            .times(normalisation(light, "power", Math.PI * (2 - cosInner - cosOuter)));
    return PointLights.spot(
        toWorld,
        intensity,
        outer,
        inner,
        angle -> {
          double t =
              cosInner > cosOuter
                  ? (Math.cos(Math.toRadians(angle)) - cosOuter) / (cosInner - cosOuter)
                  : 1;
          return scene.legacy ? Math.pow(t, 4) : t * t * (3 - 2 * t);
        });
  }

  private Light infinite(Entity light, Transform toWorld) {
    light.ignore("portal"); // a hint for sampling
    Colour colour = colour(light, "L");
    Image map = map(light).orElse(null);
    if (map == null) {
      Colour radiance = colour.times(normalisation(light, "illuminance", Math.PI));
      return new Light.Hemisphere(Vec3.Y, radiance, radiance);
    }
    boolean equalArea = light.has("filename") && map.width() == map.height();
    if (light.has("filename") && !equalArea) {
      light.warn("has a map that is not square, which is read as latitude and longitude");
    }
    Image latLong = equalArea ? EqualAreaMap.toLatLong(map) : map;
    // pbrt takes the whole square for 2π steradians here, and so finds half of the illuminance.
    double scale =
        light.has("illuminance")
            ? normalisation(light, "illuminance", illuminance(latLong) / 2)
            : 1;
    return new Light.Environment(latLong, colour.times(scale), MAP_TO_LIGHT.then(toWorld));
  }

  private static double illuminance(Image latLong) {
    double step = Math.PI / latLong.height();
    double sum = 0;
    for (int y = 0; y < latLong.height() / 2; y++) {
      for (int x = 0; x < latLong.width(); x++) {
        sum += latLong.pixel(x, y).luminance() * Math.sin(2 * (y + 0.5) * step);
      }
    }
    return sum * step * Math.PI / latLong.width();
  }

  private Light goniometric(Entity light, Transform toWorld) {
    Image map = map(light).orElseGet(() -> Texels.image(1, 1, (_, _) -> Rgb.WHITE));
    Colour intensity =
        colour(light, "I")
            .times(
                normalisation(
                    light,
                    "power",
                    4 * Math.PI * Textured.of(new Texture.Picture(map)).mean().luminance()));
    Transform swapYz = new Transform(Vec3.X, Vec3.Z, Vec3.Y, Vec3.ZERO);
    return PointLights.tabulated(
        swapYz.then(toWorld),
        intensity,
        180,
        d ->
            (light.has("mapname")
                    ? Texels.nearest(
                        map,
                        Math.atan2(-d.y(), -d.x()) / (2 * Math.PI) + 0.5,
                        Math.acos(d.z()) / Math.PI)
                    : EqualAreaMap.at(map, d))
                .luminance());
  }

  private Optional<Image> map(Entity light) {
    String name = light.spelling("filename", "mapname");
    return light.text(name, "").isEmpty()
        ? Optional.empty()
        : light.image(name, scene.file, ImageUse.COLOUR);
  }

  private Colour colour(Entity light, String name) {
    Textured scale = Textured.of(colours.factor(light, "scale", Rgb.WHITE));
    return Textured.of(colours.light(light, name)).times(light, scale).factor().times(sensitivity);
  }

  /**
   * Returns the factor that brings a light to the power or the illuminance that it asks for, if
   * any.
   */
  private static double normalisation(Entity light, String name, double unscaled) {
    double asked = light.number(name, 0);
    return asked > 0 && unscaled > 0 ? asked / unscaled : 1;
  }
}
