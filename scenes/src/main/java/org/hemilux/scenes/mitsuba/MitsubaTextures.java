package org.hemilux.scenes.mitsuba;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.description.Conversions;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Matrices;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Parameter.Nested;
import org.hemilux.scenes.description.Parameter.Numbers;
import org.hemilux.scenes.description.Parameter.Words;
import org.hemilux.scenes.description.Spectra;
import org.hemilux.scenes.description.Texels;
import org.hemilux.scenes.description.Textured;
import org.hemilux.scenes.read.ImageUse;

/** Converts textures, spectra and volumes, and the parameters that may be one. */
final class MitsubaTextures {
  /**
   * Stands for a mesh's own colours. It is white, since those multiply the diffuse colour by
   * themselves.
   */
  static final Texture VERTEX_COLOURS = new Texture.Picture(Image.of(1, 1, new float[] {1, 1, 1}));

  private static final Transform FLIP_V = Matrices.uv(1, -1, 0, 1);
  private static final int GRID_SIZE = 512;

  private final Document document;
  private final Conversions<Textured> factors =
      new Conversions<>(texture -> texture(texture, false));
  private final Conversions<Textured> lights = new Conversions<>(texture -> texture(texture, true));

  MitsubaTextures(Document document) {
    this.document = document;
  }

  /** Reads a reflectance, a number or a coefficient. */
  Textured value(Entity owner, String name, double fallback) {
    return value(owner, name, fallback, false);
  }

  /** Reads an amount of light, which is 1 by default. */
  Textured light(Entity owner, String name) {
    return value(owner, name, 1, true);
  }

  Colour uniform(Entity owner, String name, double fallback) {
    return value(owner, name, fallback).uniform(owner, name);
  }

  /** Reads the texture that is nested in a plug-in, under any name. */
  Textured nested(Entity owner) {
    return factors.of(
        owner
            .child("texture")
            .orElseThrow(() -> owner.error(owner + " has no texture", "Add one")));
  }

  private Textured value(Entity owner, String name, double fallback, boolean isLight) {
    Parameter parameter = owner.find(name).orElse(null);
    return switch (parameter == null ? null : parameter.value()) {
      case null -> Textured.of(fallback);
      case Nested(Supplier<Entity> texture) -> (isLight ? lights : factors).of(texture.get());
      case Numbers(String type, double[] v) when type.equals("spectrum") ->
          spectrum(Spectra.Table.ofPairs(v), isLight);
      case Numbers(_, double[] v) when v.length == 3 -> Textured.of(new Rgb(v[0], v[1], v[2]));
      case Words(String type, _) when type.equals("spectrum") ->
          spectrum(Spectra.read(owner.requireFile(name, document.file)), isLight);
      default -> Textured.of(owner.number(name, fallback));
    };
  }

  private static Textured spectrum(Spectra.Table table, boolean isLight) {
    return Textured.of(isLight ? table.light() : table.factor());
  }

  private Textured texture(Entity t, boolean isLight) {
    return switch (t.type()) {
      case "bitmap" -> bitmap(t);
      case "checkerboard" ->
          Textured.checker(
              t,
              value(t, "color0", 0.4, isLight),
              value(t, "color1", 0.2, isLight),
              toUv(t).then(Transform.scaling(2)));
      case "gridtexture" -> {
        double width = t.number("line_width", 0.01);
        Texture lines =
            Texels.tabulated(
                GRID_SIZE,
                toUv(t),
                uv ->
                    Rgb.grey(
                        Math.max(Math.abs(uv.x() - 0.5), Math.abs(uv.y() - 0.5)) > 0.5 - width
                            ? 1
                            : 0));
        yield Textured.mix(t, value(t, "color0", 0.2), value(t, "color1", 0.4), Textured.of(lines));
      }
      case "scale" ->
          (t.has("value") ? value(t, "value", 1) : nested(t)).times(t, value(t, "scale", 1));
      case "mesh_attribute", "vertexcolors" -> {
        if (!t.text("name", "vertex_color").endsWith("_color")) {
          t.warn("names an attribute that is not read; the mesh's colours are used");
        }
        yield Textured.of(VERTEX_COLOURS).times(t.number("scale", 1));
      }
      case "uniform", "constvolume", "srgb" -> {
        t.ignore("to_world", "unbounded");
        yield value(t, t.spelling("value", "color"), 1, isLight);
      }
      case "d65" -> value(t, "color", 1).times(t.number("scale", 1));
      case "blackbody" ->
          spectrum(Spectra.blackBody(t.exactly(1, "temperature")[0]), isLight)
              .times(t.number("scale", 1));
      case "regular" -> {
        double[] values = listed(t, "values");
        double first = t.number(t.spelling("wavelength_min", "lambda_min"), 360);
        double last = t.number(t.spelling("wavelength_max", "lambda_max"), 830);
        yield spectrum(
            Spectra.Table.regular(first, (last - first) / (values.length - 1), values), isLight);
      }
      case "irregular" ->
          spectrum(new Spectra.Table(listed(t, "wavelengths"), listed(t, "values")), isLight);
      case "gridvolume" -> {
        t.warnOfType("its mean is used");
        t.ignoreAll();
        yield Textured.of(GridVolume.mean(t.requireFile("filename", document.file)));
      }
      default -> {
        t.warnOfType("a grey is used. Bake it into an image");
        t.ignoreAll();
        yield Textured.of(0.5);
      }
    };
  }

  /** Reads a string of numbers. */
  static double[] listed(Entity owner, String name) {
    return Attributes.parse(
        new Element(owner.file(), owner.require(name).line(), "", Map.of(), List.of()),
        owner.text(name, ""));
  }

  private Textured bitmap(Entity t) {
    t.ignore("max_anisotropy", "cache", "accel", "format");
    double gamma = t.number("gamma", 0); // 0 for the file's own, and −1 for sRGB
    boolean raw = t.bool("raw", false) || gamma > 0;
    Texture.Part part =
        switch (t.text("channel", "").toLowerCase(Locale.ROOT)) {
          case "r" -> Texture.Part.RED;
          case "g" -> Texture.Part.GREEN;
          case "b" -> Texture.Part.BLUE;
          case "a" -> Texture.Part.ALPHA;
          default -> Texture.Part.RGB;
        };
    String wrapU = t.text("wrap_mode_u", t.text("wrap_mode", "repeat"));
    String wrapV = t.text("wrap_mode_v", t.text("wrap_mode", "repeat"));
    boolean smooth = !t.text("filter_type", "bilinear").equalsIgnoreCase("nearest");
    Transform placement = toUv(t).then(FLIP_V);
    Textured value =
        t.image("filename", document.file, raw ? ImageUse.DATA : ImageUse.COLOUR)
            .map(
                image ->
                    new Texture.Picture(image, part, wrap(wrapU), wrap(wrapV), smooth, placement))
            .map(
                picture ->
                    Textured.of(wrapU.matches("zero|black") ? Texels.onBlack(picture) : picture))
            .orElse(Textured.of(0.5));
    return gamma > 0 && gamma != 1 && part != Texture.Part.ALPHA
        ? value.map(c -> Spectra.perComponent(c, x -> Math.pow(x, gamma)))
        : value;
  }

  private static Texture.Wrap wrap(String mode) {
    return switch (mode) {
      case "repeat" -> Texture.Wrap.REPEAT;
      case "mirror" -> Texture.Wrap.MIRROR;
      case "one", "white" -> Texture.Wrap.BORDER;
      default -> Texture.Wrap.CLAMP;
    };
  }

  /** Returns the map from our meshes' coordinates to Mitsuba's in the texture. */
  private static Transform toUv(Entity t) {
    double scale = t.number("uvscale", 1);
    return FLIP_V
        .then(t.transform("to_uv"))
        .then(
            Matrices.uv(
                t.number("uscale", scale),
                t.number("vscale", scale),
                t.number("uoffset", 0),
                t.number("voffset", 0)));
  }
}
