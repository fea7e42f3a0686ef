package org.hemilux.scenes.mitsuba;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.description.Entity;
import org.hemilux.scenes.description.Includes;
import org.hemilux.scenes.description.Parameter;
import org.hemilux.scenes.description.Parameter.Matrix;
import org.hemilux.scenes.description.Parameter.Nested;
import org.hemilux.scenes.description.Parameter.Numbers;
import org.hemilux.scenes.description.Parameter.Words;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** A scene's file and those that it includes, as a graph of plug-ins. */
final class Document {
  private static final Set<String> PLUGINS =
      Set.of(
          "bsdf",
          "emitter",
          "film",
          "integrator",
          "medium",
          "phase",
          "rfilter",
          "sampler",
          "sensor",
          "shape",
          "spectrum",
          "subsurface",
          "texture",
          "volume");
  private static final Set<String> SCALARS = Set.of("integer", "float", "boolean");

  /** The main file, beside which Mitsuba looks for all others. */
  final Path file;

  final Entity root;

  /** Whether the file is for Mitsuba 0.6 or before. */
  final boolean legacy;

  private final Loading loading;
  private final Includes includes;
  private final Attributes attributes = new Attributes();
  private final Map<String, Entity> byId = new HashMap<>();
  private final List<String> searchPaths = new ArrayList<>();

  Document(Path file, Loading loading) {
    this.file = file;
    this.loading = loading;
    includes = new Includes(loading, file);
    Element top = Element.parse(file);
    if (!top.tag().equals("scene")) {
      throw top.error(
          "this XML starts with " + Text.quote(top.tag()) + ", and not with Mitsuba's <scene>",
          "Name the scene's main file");
    }
    legacy = top.attributes().getOrDefault("version", "").startsWith("0.");
    root = new Entity(loading, file, top.line(), "scene", "", "");
    top.children().forEach(child -> add(root, child));
  }

  private void add(Entity parent, Element element) {
    switch (element.tag()) {
      case "default" -> attributes.define(element);
      case "path" -> searchPaths.addFirst(attributes.text(element, "value"));
      case "alias" ->
          byId.put(attributes.text(element, "as"), lookUp(element, attributes.text(element, "id")));
      case "include" -> include(parent, element);
      case "null" -> {}
      case String tag when SCALARS.contains(tag) && attributes.isUnset(element) ->
          loading.warn(
              element.file(),
              element.line(),
              Text.quote(attributes.text(element, "name", ""))
                  + " waits for a value from Mitsuba's -D, so it has its usual one. Give another with <default>");
      default ->
          parent.add(
              new Parameter(attributes.text(element, "name", ""), value(element), element.line()));
    }
  }

  private Parameter.Value value(Element element) {
    String tag = element.tag();
    if (PLUGINS.contains(tag) && (!tag.equals("spectrum") || attributes.has(element, "type"))) {
      return nested(plugin(element));
    }
    return switch (tag) {
      case "float", "integer" -> {
        attributes.text(element, "value");
        yield new Numbers(tag, new double[] {attributes.number(element, "value", 0)});
      }
      case "boolean" -> new Words(tag, List.of(attributes.text(element, "value").strip()));
      case "string" -> {
        String text = attributes.text(element, "value");
        yield new Words(
            tag,
            List.of(
                attributes.text(element, "name", "").equals("filename")
                    ? onSearchPath(text)
                    : text));
      }
      case "point", "vector" -> numbers(tag, attributes.vector(element, 0));
      case "rgb", "color", "srgb" -> colour(element);
      case "spectrum" -> spectrum(element);
      case "blackbody" -> {
        var body = new Entity(loading, element.file(), element.line(), "spectrum", tag, "");
        body.add(
            new Parameter(
                "temperature",
                new Numbers(
                    "float",
                    Attributes.parse(
                        element,
                        attributes.text(element, "temperature").replaceFirst("[Kk]\\s*$", ""))),
                element.line()));
        body.add(
            new Parameter(
                "scale",
                new Numbers("float", new double[] {attributes.number(element, "scale", 1)}),
                element.line()));
        yield nested(body);
      }
      case "transform" -> new Matrix(attributes.transform(element));
      case "animation" -> {
        loading.warn(
            element.file(),
            element.line(),
            "motion blur is left out; all is shown at its first time");
        yield new Matrix(
            element.children().stream()
                .findFirst()
                .map(attributes::transform)
                .orElse(Transform.IDENTITY));
      }
      case "ref" -> {
        String id = attributes.text(element, "id");
        yield new Nested(() -> lookUp(element, id));
      }
      default ->
          throw element.error(
              Text.quote(tag) + " is no element of Mitsuba's scenes", "Correct the name");
    };
  }

  private Entity plugin(Element element) {
    var plugin =
        new Entity(
            loading,
            element.file(),
            element.line(),
            element.tag(),
            attributes.text(element, "type"),
            attributes.text(element, "id", ""));
    if (!plugin.name().isEmpty() && byId.putIfAbsent(plugin.name(), plugin) != null) {
      loading.warn(
          element.file(),
          element.line(),
          "the id " + Text.quote(plugin.name()) + " is taken, so references mean its first owner");
    }
    element.children().forEach(child -> add(plugin, child));
    return plugin;
  }

  private Numbers colour(Element element) {
    String text = attributes.text(element, "value").strip();
    Vec3 c;
    if (text.matches("#\\p{XDigit}{6}")) {
      int bits = Integer.parseInt(text.substring(1), 16);
      c = new Vec3(bits >> 16, (bits >> 8) & 255, bits & 255).times(1.0 / 255);
    } else {
      c = attributes.triple(element, "value");
    }
    return numbers(
        "rgb",
        element.tag().equals("srgb")
            ? new Vec3(Srgb.decode(c.x()), Srgb.decode(c.y()), Srgb.decode(c.z()))
            : c);
  }

  /**
   * A spectrum is a file, pairs of a wavelength and a value, one value, or in Mitsuba 0.6 three.
   */
  private Parameter.Value spectrum(Element element) {
    if (attributes.has(element, "filename")) {
      return new Words("spectrum", List.of(onSearchPath(attributes.text(element, "filename"))));
    }
    return attributes.text(element, "value").contains(":")
        ? new Numbers("spectrum", attributes.numbers(element, "value"))
        : numbers("rgb", attributes.triple(element, "value"));
  }

  private void include(Entity parent, Element element) {
    includes.read(
        element.file(),
        element.line(),
        onSearchPath(attributes.text(element, "filename")),
        included -> {
          Element top = Element.parse(included);
          (top.tag().equals("scene") ? top.children() : List.of(top))
              .forEach(child -> add(parent, child));
        });
  }

  private String onSearchPath(String name) {
    return searchPaths.stream()
        .flatMap(folder -> loading.resolve(file, folder + "/" + name).stream())
        .map(found -> found.toAbsolutePath().toString())
        .findFirst()
        .orElse(name);
  }

  private Entity lookUp(Element user, String id) {
    Entity plugin = byId.get(id);
    if (plugin == null) {
      throw user.error("nothing has the id " + Text.quote(id), "Define it, or correct the id");
    }
    return plugin;
  }

  private static Nested nested(Entity plugin) {
    return new Nested(() -> plugin);
  }

  private static Numbers numbers(String type, Vec3 v) {
    return new Numbers(type, new double[] {v.x(), v.y(), v.z()});
  }
}
