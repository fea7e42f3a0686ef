package org.hemilux.scenes.gltf;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.read.Loading;
import tools.jackson.databind.JsonNode;

/**
 * A JSON value, possibly absent, that knows its place in the file. A fault in the structure ends
 * the reading; a meaningless amount takes its default with a warning.
 */
final class Json {
  private static final String REMEDY = "Export the model again, or check it with a glTF validator";

  private final JsonNode node;
  private final String place;
  private final JsonNode root;
  private final Path file;
  private final Loading loading;

  Json(JsonNode root, Path file, Loading loading) {
    this(root, "", root, file, loading);
  }

  private Json(JsonNode node, String place, JsonNode root, Path file, Loading loading) {
    this.node = node;
    this.place = place;
    this.root = root;
    this.file = file;
    this.loading = loading;
  }

  /** Returns a path such as {@code meshes[2].primitives[0]}, which no other value has. */
  String place() {
    return place;
  }

  boolean exists() {
    return !node.isMissingNode() && !node.isNull();
  }

  Json or(Json other) {
    return exists() ? this : other;
  }

  Json get(String key) {
    require(!exists() || node.isObject(), "should be an object");
    return new Json(node.path(key), place.isEmpty() ? key : place + "." + key, root, file, loading);
  }

  Json extension(String name) {
    return get("extensions").get(name);
  }

  /** Returns a top-level value of the same file. */
  Json top(String key) {
    return new Json(root, file, loading).get(key);
  }

  /** Returns the items of an array, or none if it is absent. */
  List<Json> items() {
    require(!exists() || node.isArray(), "should be an array");
    return IntStream.range(0, node.size()).mapToObj(this::item).toList();
  }

  /** Returns the keys of an object, or none if it is absent. */
  List<String> keys() {
    return List.copyOf(node.propertyNames());
  }

  boolean isObject() {
    return node.isObject();
  }

  /** Returns text, or a number as it would be written. */
  String textOrNumber(String fallback) {
    return node.isNumber() ? node.asString() : string(fallback);
  }

  private Json item(int index) {
    return new Json(node.path(index), place + "[" + index + "]", root, file, loading);
  }

  /** Follows this index into the top-level array of the given name. */
  Json in(String array) {
    return in(top(array));
  }

  Json in(Json array) {
    int index = integer();
    Json item = array.item(index);
    if (!item.exists()) {
      throw error("refers to " + item.place + ", which does not exist");
    }
    return item;
  }

  /** Returns an index, count or code, which must be there. */
  int integer() {
    require(exists(), "is missing");
    double value = node.isNumber() ? node.asDouble(Double.NaN) : Double.NaN;
    if (!(value >= 0 && value == (int) value)) {
      throw error("should be a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  int integer(int fallback) {
    return exists() ? integer() : fallback;
  }

  String string(String fallback) {
    return node.isString() ? node.stringValue() : fallback(fallback, "text");
  }

  /** Returns the name of this object, or else its place. */
  String name() {
    String name = get("name").string("");
    return name.isBlank() ? place : name;
  }

  boolean flag(boolean fallback) {
    return node.isBoolean() ? node.booleanValue() : fallback(fallback, "true or false");
  }

  double number(double fallback, Range range) {
    return isIn(node, range) ? range.clamp(node.asDouble()) : fallback(fallback, range.toString());
  }

  /** Returns as many numbers as the fallback has. */
  double[] numbers(Range range, double... fallback) {
    boolean valid =
        node.isArray()
            && node.size() == fallback.length
            && node.valueStream().allMatch(item -> isIn(item, range));
    return valid
        ? node.valueStream().mapToDouble(JsonNode::asDouble).map(range::clamp).toArray()
        : fallback(fallback, fallback.length + " values, each " + range);
  }

  Rgb colour(Rgb fallback, Range range) {
    double[] rgb = numbers(range, fallback.r(), fallback.g(), fallback.b());
    return new Rgb(rgb[0], rgb[1], rgb[2]);
  }

  private static boolean isIn(JsonNode value, Range range) {
    return value.isNumber() && range.holds(value.asDouble(Double.NaN));
  }

  private <T> T fallback(T fallback, String expected) {
    if (exists()) {
      warn("should be " + expected + "; the default is used");
    }
    return fallback;
  }

  /** Warns once for all places that differ only in their indices. */
  void warn(String warning) {
    String kind = place.replaceAll("\\d", "") + warning;
    loading.warn(file, 0, kind, place + " " + warning);
  }

  /** Runs a reader whose warnings concern a material; see {@link Loading#concerning}. */
  <T> T concerning(Supplier<T> reader, Function<T, Material> subject) {
    return loading.concerning(reader, subject);
  }

  /** Counts objects and triangles against the limits on instancing. */
  void spend(long objects, long triangles) {
    loading.spend(file, objects, triangles);
  }

  void spend(Shape shape) {
    loading.spend(file, shape);
  }

  void require(boolean condition, String cause) {
    if (!condition) {
      throw error(cause);
    }
  }

  InputException error(String cause) {
    return error(cause, REMEDY);
  }

  InputException error(String cause, String remedy) {
    return new InputException(file, place.isEmpty() ? "top level" : place, cause, remedy);
  }
}
