package org.hemilux.scenes.mitsuba;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.description.Matrices;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads the attributes of elements, in which {@code $name} stands for a default's value. */
final class Attributes {
  private static final int MAX_GROWTH = 1 << 20;

  /** Longer names come first, so that {@code $spp2} is not taken for {@code $spp}. */
  private final Map<String, String> defaults = new TreeMap<>(Comparator.<String>reverseOrder());

  /** Notes a default, unless its name has one already. */
  void define(Element element) {
    defaults.putIfAbsent(text(element, "name"), text(element, "value"));
  }

  /** Tells whether an element's value is a parameter that has no default. */
  boolean isUnset(Element element) {
    String value = element.attributes().getOrDefault("value", "");
    return value.startsWith("$")
        && defaults.keySet().stream().noneMatch(name -> value.startsWith(name, 1));
  }

  boolean has(Element element, String name) {
    return element.attributes().containsKey(name);
  }

  String text(Element element, String name, String fallback) {
    return has(element, name) ? text(element, name) : fallback;
  }

  String text(Element element, String name) {
    String raw = element.attributes().get(name);
    if (raw == null) {
      throw element.error("<" + element.tag() + "> has no '" + name + "'", "Add it");
    }
    var value = new StringBuilder();
    int from = 0;
    for (int at = raw.indexOf('$'); at >= 0; at = raw.indexOf('$', from)) {
      int start = at + 1;
      Map.Entry<String, String> known =
          defaults.entrySet().stream()
              .filter(entry -> raw.startsWith(entry.getKey(), start))
              .findFirst()
              .orElseThrow(
                  () ->
                      element.error(
                          "the parameter in " + Text.quote(raw) + " has no value",
                          "Give it one with <default name=\"…\" value=\"…\"/>"));
      if (value.append(raw, from, at).append(known.getValue()).length()
          > raw.length() + MAX_GROWTH) {
        throw element.error(
            "parameters expand to more than " + MAX_GROWTH + " characters", "Shorten them");
      }
      from = start + known.getKey().length();
    }
    return value.append(raw, from, raw.length()).toString();
  }

  double[] numbers(Element element, String name) {
    return parse(element, text(element, name));
  }

  /** Reads finite numbers between blanks, commas, semicolons or colons. */
  static double[] parse(Element element, String list) {
    return Stream.of(list.split("[\\s,;:]+", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(
            word -> {
              try {
                double value = Double.parseDouble(word);
                if (Float.isFinite((float) value)) {
                  return value;
                }
              } catch (NumberFormatException _) {
                // Reported below.
              }
              throw element.error(
                  "expected a finite number but found " + Text.quote(word), "Correct the value");
            })
        .toArray();
  }

  double number(Element element, String name, double fallback) {
    double[] values = has(element, name) ? numbers(element, name) : new double[] {fallback};
    if (values.length != 1) {
      throw element.error(
          "'" + name + "' must be one number", "Correct it, and use a point for decimals");
    }
    return values[0];
  }

  /** Reads an attribute of three numbers, or of one that stands for all. */
  Vec3 triple(Element element, String name) {
    double[] v = numbers(element, name);
    if (v.length != 1 && v.length != 3) {
      throw element.error("'" + name + "' must be 1 or 3 numbers, not " + v.length, "Correct it");
    }
    return new Vec3(v[0], v[1 % v.length], v[2 % v.length]);
  }

  /** Reads {@code value}, or else {@code x}, {@code y} and {@code z}. */
  Vec3 vector(Element element, double fallback) {
    return has(element, "value")
        ? triple(element, "value")
        : new Vec3(
            number(element, "x", fallback),
            number(element, "y", fallback),
            number(element, "z", fallback));
  }

  /** Reads the steps of a transform, each of which applies after those before it. */
  Transform transform(Element element) {
    Transform whole = Transform.IDENTITY;
    for (Element step : element.children()) {
      try {
        whole = whole.then(step(step));
      } catch (IllegalArgumentException e) {
        throw Loading.invalid(step.file(), step.line(), e);
      }
    }
    return whole;
  }

  private Transform step(Element step) {
    return switch (step.tag()) {
      case "translate" -> Transform.translation(vector(step, 0));
      case "scale" -> Transform.scaling(vector(step, 1));
      case "rotate" -> Matrices.rotation(vector(step, 0), number(step, "angle", 0));
      case "lookat", "lookAt" ->
          has(step, "up")
              ? Matrices.lookAt(triple(step, "origin"), triple(step, "target"), triple(step, "up"))
              : Matrices.lookAt(triple(step, "origin"), triple(step, "target"));
      case "matrix" -> {
        double[] m = numbers(step, "value");
        if (m.length != 9 && m.length != 16) {
          throw step.error("a matrix must have 9 or 16 numbers, not " + m.length, "Correct it");
        }
        yield m.length == 16
            ? Matrices.of(m, true)
            : new Transform(
                new Vec3(m[0], m[3], m[6]),
                new Vec3(m[1], m[4], m[7]),
                new Vec3(m[2], m[5], m[8]),
                Vec3.ZERO);
      }
      default ->
          throw step.error(
              Text.quote(step.tag()) + " is no step of a transform",
              "Use translate, rotate, scale, matrix or lookat");
    };
  }
}
