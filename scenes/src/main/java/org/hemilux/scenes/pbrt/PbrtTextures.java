package org.hemilux.scenes.pbrt;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Matrices;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Texels;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.ImageUse;
import org.hemilux.scenes.read.Images;
import org.hemilux.scenes.read.Text;

/** Converts textures, and the parameters that may be one. */
final class PbrtTextures {
  private static final int TABLE_SIZE = 128;
  private static final double DOT_RADIUS = 0.35;

  private final Description scene;
  private final PbrtColours colours;
  private final Conversions<Textured> textures = new Conversions<>(this::texture);

  /** From the world to (u, v), for the textures and materials that have a planar mapping. */
  private final Map<Entity, Transform> projections = new HashMap<>();

  PbrtTextures(Description scene) {
    this.scene = scene;
    colours = new PbrtColours(scene);
  }

  Textured value(Entity owner, String name, double fallback) {
    if (owner.find(name).map(Parameter::value).orElse(null)
        instanceof Parameter.Nested(Supplier<Entity> texture)) {
      Textured value = textures.of(texture.get());
      inheritProjection(owner, texture.get());
      return value;
    }
    return Textured.of(colours.factor(owner, name, Rgb.grey(fallback)));
  }

  /** Reads a reflectance, which pbrt holds to at most 1. */
  Textured albedo(Entity owner, String name, double fallback) {
    Textured value = value(owner, name, fallback);
    return value.factor().rgb().max() > 1 || value.factor().rgb().min() < 0
        ? value.map(c -> Spectra.perComponent(c, x -> Math.clamp(x, 0, 1)))
        : value;
  }

  Colour uniform(Entity owner, String name, double fallback) {
    return value(owner, name, fallback).uniform(owner, name);
  }

  double number(Entity owner, String name, double fallback) {
    return value(owner, name, fallback).uniformScalar(owner, name);
  }

  Optional<Transform> projectionOf(Entity user) {
    return Optional.ofNullable(projections.get(user));
  }

  void inheritProjection(Entity user, Entity part) {
    projectionOf(part)
        .ifPresent(
            projection -> {
              if (!projections.computeIfAbsent(user, _ -> projection).equals(projection)) {
                user.warn("has several planar mappings, of which the first is used for all");
              }
            });
  }

  private Textured texture(Entity texture) {
    return switch (texture.type()) {
      case "constant" -> value(texture, "value", 1);
      case "scale" ->
          value(texture, texture.spelling("tex", "tex1"), 1)
              .times(texture, value(texture, texture.spelling("scale", "tex2"), 1));
      case "mix" ->
          Textured.mix(
              texture,
              value(texture, "tex1", 0),
              value(texture, "tex2", 1),
              value(texture, "amount", 0.5));
      case "directionmix" -> {
        texture.warnOfType("its two parts are mixed evenly");
        texture.ignore("dir");
        yield Textured.mix(
            texture, value(texture, "tex1", 0), value(texture, "tex2", 1), Textured.of(0.5));
      }
      case "imagemap" -> imageMap(texture);
      case "checkerboard" -> {
        texture.ignore("aamode");
        if (texture.integer("dimension", 2) != 2) {
          texture.warn("is solid; here it follows the surface's u and v");
        }
        yield Textured.checker(
            texture, value(texture, "tex1", 1), value(texture, "tex2", 0), placement(texture));
      }
      case "bilerp" -> bilerp(texture);
      case "uv" ->
          Textured.of(
              Texels.tabulated(TABLE_SIZE, placement(texture), uv -> new Rgb(uv.x(), uv.y(), 0)));
      case "dots" -> {
        texture.warn("has a dot in every cell here, and not in half of them at random");
        Texture dots =
            Texels.tabulated(
                TABLE_SIZE,
                placement(texture),
                uv ->
                    Rgb.grey(
                        Math.hypot(Math.min(uv.x(), 1 - uv.x()), Math.min(uv.y(), 1 - uv.y()))
                                < DOT_RADIUS
                            ? 1
                            : 0));
        yield Textured.mix(
            texture, value(texture, "outside", 0), value(texture, "inside", 1), Textured.of(dots));
      }
      case "fbm", "wrinkled", "windy", "marble" -> {
        texture.warn("is replaced by hemilux's own noise");
        Transform placement =
            toTexture(texture).then(Transform.scaling(texture.number("scale", 1)));
        int octaves = Math.clamp(texture.integer("octaves", 8), 1, 16);
        texture.ignoreAll();
        yield Textured.of(new Texture.Noise(Rgb.BLACK, Rgb.WHITE, octaves, placement));
      }
      default -> {
        texture.warnOfType("a grey is used. Bake it into an image");
        texture.ignoreAll();
        yield Textured.of(0.5);
      }
    };
  }

  private Textured bilerp(Entity texture) {
    Rgb v00 = uniform(texture, "v00", 0).rgb();
    Rgb v01 = uniform(texture, "v01", 1).rgb();
    Rgb v10 = uniform(texture, "v10", 0).rgb();
    Rgb v11 = uniform(texture, "v11", 1).rgb();
    return Textured.of(
        Texels.tabulated(
            TABLE_SIZE,
            placement(texture),
            uv ->
                v00.times(1 - uv.y())
                    .plus(v01.times(uv.y()))
                    .times(1 - uv.x())
                    .plus(v10.times(1 - uv.y()).plus(v11.times(uv.y())).times(uv.x()))));
  }

  private Textured imageMap(Entity texture) {
    texture.ignore("maxanisotropy", "trilinear");
    String encoding = texture.text("encoding", texture.bool("gamma", true) ? "sRGB" : "linear");
    Transform placement = placement(texture);
    boolean smooth = !texture.text("filter", "bilinear").equals("point");
    String wrap = texture.text("wrap", "repeat");
    Textured value =
        texture
            .image(
                "filename", scene.file, encoding.equals("sRGB") ? ImageUse.COLOUR : ImageUse.DATA)
            .map(image -> Textured.of(picture(texture, image, wrap, smooth, placement)))
            .orElse(Textured.of(0.5));
    if (encoding.startsWith("gamma ")) {
      double gamma = Double.parseDouble(encoding.substring("gamma ".length()));
      value = value.map(c -> Spectra.perComponent(c, x -> Math.pow(x, gamma)));
    }
    value = value.times(texture.number("scale", 1));
    return texture.bool("invert", false)
        ? value.map(c -> Spectra.perComponent(c, x -> Math.max(0, 1 - x)))
        : value;
  }

  private Texture picture(
      Entity texture, Image image, String wrap, boolean smooth, Transform placement) {
    boolean ofAlpha =
        texture.kind().equals(Parser.FLOAT_TEXTURE)
            && !scene.legacy
            && Images.hasTransparency(image);
    Texture.Wrap mode = wrap.equals("repeat") ? Texture.Wrap.REPEAT : Texture.Wrap.CLAMP;
    var picture =
        new Texture.Picture(
            image, ofAlpha ? Texture.Part.ALPHA : Texture.Part.RGB, mode, mode, smooth, placement);
    return wrap.equals("black") ? Texels.onBlack(picture) : picture;
  }

  private Transform placement(Entity texture) {
    String mapping = texture.text("mapping", "uv");
    if (mapping.equals("planar")) {
      Vec3 s = texture.vector("v1", Vec3.X);
      Vec3 t = texture.vector("v2", Vec3.Y);
      IntFunction<Vec3> column = i -> new Vec3(s.get(i), t.get(i), 0);
      var onPlane = new Transform(column.apply(0), column.apply(1), column.apply(2), Vec3.ZERO);
      projections.put(texture, scene.legacy ? onPlane : toTexture(texture).then(onPlane));
    } else if (!mapping.equals("uv")) {
      texture.warn(
          "has the mapping " + Text.quote(mapping) + "; here it follows the surface's u and v");
    }
    boolean scaled = mapping.equals("uv");
    return Matrices.uv(
        scaled ? texture.number("uscale", 1) : 1,
        scaled ? texture.number("vscale", 1) : 1,
        texture.number("udelta", 0),
        texture.number("vdelta", 0));
  }

  private Transform toTexture(Entity texture) {
    return scene.textureTransforms.getOrDefault(texture, Transform.IDENTITY).inverse();
  }
}
