package org.hemilux.scenes.yaml;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** A piece of a scene file that knows where it stands, so that each complaint about it can say. */
final class Value {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** What a value holds. */
  sealed interface Content {}

  /** A word, a number or a string; empty if nothing was written. */
  record Scalar(String text) implements Content {}

  record Items(List<Value> items) implements Content {}

  record Entries(Map<String, Value> entries) implements Content {}

  private final Path file;
  private final int line;
  private final String key;
  private final Content content;

  /** Makes a value that stands under {@code key}, directly or in a list. */
  Value(Path file, int line, String key, Content content) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  Path file() {
    return file;
  }

  int line() {
    return line;
  }

  String key() {
    return key;
  }

  boolean isScalar() {
    return content instanceof Scalar;
  }

  boolean isList() {
    return content instanceof Items;
  }

  boolean isMapping() {
    return content instanceof Entries;
  }

  boolean isNumber() {
    return content instanceof Scalar(String text) && NUMBER.matcher(text).matches();
  }

  boolean isEmpty() {
    return content.equals(new Scalar(""));
  }

  String text() {
    if (content instanceof Scalar(String text) && !text.isEmpty()) {
      return text;
    }
    throw expected("a name");
  }

  double number() {
    double number = isNumber() ? Double.parseDouble(text()) : Double.NaN;
    if (!Double.isFinite(number)) {
      throw expected("a finite number");
    }
    return number;
  }

  int integer(int min, int max) {
    double number = isNumber() ? number() : Double.NaN;
    if (!(number >= min && number <= max && number == Math.rint(number))) {
      throw expected("a whole number from " + min + " to " + max);
    }
    return (int) number;
  }

  boolean bool() {
    return switch (content instanceof Scalar(String text) ? text.toLowerCase(Locale.ROOT) : "") {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false");
    };
  }

  /** Returns the items of a list, of which an empty value has none. */
  List<Value> list() {
    if (content instanceof Items(List<Value> items)) {
      return items;
    }
    if (isEmpty()) {
      return List.of();
    }
    throw expected("a list, with '- ' before each item");
  }

  /** Returns the items of a list that must have this many, and is described as {@code what}. */
  List<Value> list(int count, String what) {
    if (!isList() || list().size() != count) {
      throw expected(what);
    }
    return list();
  }

  /** Returns the items of a list, or else this value alone. */
  List<Value> oneOrMore() {
    return isList() ? list() : List.of(this);
  }

  double[] numbers(int count, String what) {
    return list(count, what).stream().mapToDouble(Value::number).toArray();
  }

  Vec3 vector() {
    double[] v = numbers(3, "three numbers, as in [0, 1.5, -2]");
    return new Vec3(v[0], v[1], v[2]);
  }

  /** Returns a vector, for which one number stands three times. */
  Vec3 factors() {
    return isScalar() ? new Vec3(number(), number(), number()) : vector();
  }

  /** Returns the entries of a mapping whose keys are the user's own names. */
  Map<String, Value> entries() {
    if (content instanceof Entries(Map<String, Value> entries)) {
      return entries;
    }
    if (isEmpty()) {
      return Map.of();
    }
    throw expected("keys with values, as in {key: value}");
  }

  /** Returns this mapping, or one in which this value stands under a key. */
  Value orMapping(String mainKey) {
    return isMapping() ? this : new Value(file, line, key, new Entries(Map.of(mainKey, this)));
  }

  /** Returns a mapping without keys, in this value's place. */
  Value emptied() {
    return new Value(file, line, key, new Entries(Map.of()));
  }

  /** Returns a mapping, having checked its keys. */
  Fields fields(Section section) {
    return new Fields(this, section);
  }

  /** Returns the option that this value names. */
  <T> T choice(Map<String, T> options) {
    T chosen = options.get(Names.meant(text(), options.keySet()));
    if (chosen == null) {
      throw error(
          "unknown name " + Text.quote(text()) + " for " + Text.quote(key),
          Names.offer(text(), options.keySet()));
    }
    return chosen;
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    return choice(byName(type));
  }

  /** Returns an enum's constants by their names in a file: COOK_TORRANCE is cook-torrance. */
  static <E extends Enum<E>> Map<String, E> byName(Class<E> type) {
    var constants = new LinkedHashMap<String, E>();
    for (E constant : EnumSet.allOf(type)) {
      constants.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return constants;
  }

  /** Returns the file that this value names, which must exist. */
  Path path(Loading loading) {
    return loading
        .resolve(file, text())
        .orElseThrow(
            () ->
                error(
                    "there is no file " + FileNames.whyNotFound(text()),
                    "Give its path from the folder of this scene file"));
  }

  /** Reads this value, and turns a complaint of the scene's own checks into one about its line. */
  <T> T read(Function<Value, T> reader) {
    try {
      return reader.apply(this);
    } catch (IllegalArgumentException e) {
      throw Loading.invalid(file, line, e);
    }
  }

  InputException error(String cause, String remedy) {
    return new InputException(file, line, cause, remedy);
  }

  InputException expected(String what) {
    String found =
        switch (content) {
          case Scalar(String text) -> text.isEmpty() ? "nothing" : Text.quote(text);
          case Items(List<Value> items) -> "a list of " + items.size();
          case Entries _ -> "keys with values";
        };
    return error(Text.quote(key) + " cannot take " + found, "Give " + what);
  }
}
