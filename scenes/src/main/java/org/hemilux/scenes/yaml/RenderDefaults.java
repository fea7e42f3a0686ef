package org.hemilux.scenes.yaml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;

/** Reads {@code render}, whose keys are flags of the command line, into the text of each flag. */
final class RenderDefaults {
  /** For each flag, what checks its value and spells it as the command line does. */
  static final Map<String, Function<Value, String>> FLAGS = flags();

  private RenderDefaults() {}

  private static Map<String, Function<Value, String>> flags() {
    var flags = new LinkedHashMap<String, Function<Value, String>>();
    flags.put("method", oneOf("raster", "whitted", "radiosity", "two-pass", "path"));
    flags.put("size", RenderDefaults::size);
    flags.put("spp", wholeFrom(1));
    flags.put("filter", oneOf("box", "tent", "gaussian"));
    flags.put("seed", RenderDefaults::seed);
    flags.put("camera", Value::text);
    flags.put("depth", wholeFrom(1));
    flags.put("cutoff", RenderDefaults::notNegative);
    flags.put("model", oneOf("phong", "blinn", "cook-torrance"));
    flags.put("terms", RenderDefaults::terms);
    flags.put("shading", oneOf("constant", "flat", "gouraud", "phong"));
    flags.put("draw", oneOf("fill", "wire", "points"));
    flags.put("visibility", oneOf("z-buffer", "list-priority"));
    flags.put("shadows", oneOf("none", "rays", "map", "volume", "scan-line"));
    flags.put("transparency", oneOf("none", "interpolated", "filtered"));
    flags.put("quality", oneOf("draft", "normal", "high"));
    flags.put("solver", oneOf("progressive", "gauss-seidel", "direct"));
    flags.put("form-factors", oneOf("hemicube", "hemisphere"));
    flags.put("hemicube", wholeFrom(1));
    flags.put("bounces", wholeFrom(0));
    flags.put("exposure", value -> value.isNumber() ? value.text() : oneOf("auto").apply(value));
    flags.put("tone-map", oneOf("none", "reinhard", "filmic"));
    flags.put("white-balance", RenderDefaults::notNegative);
    flags.put("spectral", wholeFrom(1));
    flags.put("denoise", value -> String.valueOf(value.bool()));
    flags.put("clamp", RenderDefaults::notNegative);
    return Collections.unmodifiableMap(flags);
  }

  static void read(Value render, Map<String, Camera> cameras, Scene.Builder scene) {
    Fields fields = render.fields(Section.RENDER);
    fields.find("camera").ifPresent(name -> name.choice(cameras));
    FLAGS.forEach((flag, reader) -> fields.with(flag, reader, t -> scene.defaultSetting(flag, t)));
  }

  private static Function<Value, String> oneOf(String... names) {
    var options = new LinkedHashMap<String, String>();
    Stream.of(names).forEach(name -> options.put(name, name));
    return value -> value.choice(options);
  }

  private static Function<Value, String> wholeFrom(int least) {
    return value -> String.valueOf(value.integer(least, Integer.MAX_VALUE));
  }

  private static String notNegative(Value value) {
    if (value.number() < 0) {
      throw value.expected("a number that is at least 0");
    }
    return value.text();
  }

  private static String seed(Value value) {
    if (!value.isNumber() || !value.text().matches("-?\\d{1,18}")) {
      throw value.expected("a whole number of up to 18 digits");
    }
    return value.text();
  }

  private static String size(Value value) {
    String size = value.oneOrMore().stream().map(Value::text).collect(Collectors.joining("x"));
    if (!size.matches("[1-9]\\d{0,5}x[1-9]\\d{0,5}")) {
      throw value.expected("a width and a height, as in 800x600");
    }
    return size;
  }

  private static String terms(Value value) {
    Function<Value, String> term = oneOf("emission", "ambient", "diffuse", "specular");
    return value.oneOrMore().stream()
        .flatMap(item -> Stream.of(item.text().split("\\s*,\\s*")))
        .map(name -> new Value(value.file(), value.line(), value.key(), new Value.Scalar(name)))
        .map(term)
        .collect(Collectors.joining(","));
  }
}
