package org.hemilux.tools.method;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * How the value of a flag is read.
 *
 * @param parser throws IllegalArgumentException for a text that it refuses
 * @param choices the words that it takes, if it takes only some
 * @param merger joins the values of a repeated flag; without one, the last value wins
 */
public record ValueType<T>(
    Function<String, T> parser,
    List<String> choices,
    boolean namesFiles,
    @Nullable BinaryOperator<T> merger) {
  public static final ValueType<String> TEXT = of(text -> text);
  public static final ValueType<Path> PATH = new ValueType<>(Path::of, List.of(), true, null);
  public static final ValueType<Integer> INTEGER = numeric(Integer::valueOf, "an int");
  public static final ValueType<Long> LONG = numeric(Long::valueOf, "a long");
  public static final ValueType<Double> NUMBER = numeric(Double::valueOf, "a double");
  public static final ValueType<Boolean> BOOLEAN = of(ValueType::bool);
  public static final ValueType<Size> SIZE = of(Size::parse);
  public static final ValueType<Vec3> POINT = of(ValueType::point);
  public static final ValueType<Duration> TIME = of(ValueType::time);

  /** Returns the type of one of some words, in any case. */
  public static ValueType<String> oneOf(List<String> words) {
    return new ValueType<>(text -> words.get(indexOf(text, words)), words, false, null);
  }

  /** Returns the type of an enum's constants, where {@code TWO_PASS} is typed "two-pass". */
  public static <T> ValueType<T> choice(Class<T> type) {
    List<T> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(ValueType::format).toList();
    return new ValueType<>(text -> constants.get(indexOf(text, words)), words, false, null);
  }

  /** Returns the type of a repeatable flag. */
  public ValueType<List<T>> repeated() {
    return new ValueType<>(
        text -> List.of(parser.apply(text)),
        choices,
        namesFiles,
        (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
  }

  /** Returns the type of values with commas between. Checkpoints record their order as typed. */
  public ValueType<Set<T>> commaSeparated() {
    return new ValueType<>(
        text -> inOrder(Stream.of(text.split(",", 0)).map(parser)),
        choices,
        namesFiles,
        (a, b) -> inOrder(Stream.concat(a.stream(), b.stream())));
  }

  /** Returns a method's flag value as it is typed. */
  static String format(Object value) {
    return switch (value) {
      case Enum<?> constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      case Collection<?> items ->
          items.stream().map(ValueType::format).collect(Collectors.joining(","));
      default -> value.toString();
    };
  }

  private static <T> ValueType<T> of(Function<String, T> parser) {
    return new ValueType<>(parser, List.of(), false, null);
  }

  private static <T> Set<T> inOrder(Stream<T> items) {
    return items.collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static int indexOf(String text, List<String> words) {
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw refusal(text, "one of " + String.join(", ", words));
    }
    return index;
  }

  private static <T> ValueType<T> numeric(Function<String, T> parser, String kind) {
    return of(
        text -> {
          try {
            return parser.apply(text);
          } catch (NumberFormatException e) {
            throw refusal(text, kind);
          }
        });
  }

  private static boolean bool(String text) {
    if (!text.matches("(?i)true|false|")) {
      throw refusal(text, "a boolean");
    }
    return Boolean.parseBoolean(text);
  }

  private static Vec3 point(String text) {
    String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
    if (!text.matches(number + "," + number + "," + number)) {
      throw refusal(text, "three numbers such as 0,1.5,-4");
    }
    double[] xyz = Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  /** Reads hours, minutes, seconds and milliseconds, in that order; a bare number is seconds. */
  private static Duration time(String text) {
    String pattern =
        "(?:Nh)?(?:Nm(?:in)?)?(?:Ns?)?(?:Nms)?"
            .replace("N", "(\\d{1,9}(?:\\.\\d+)?|\\.\\d+)(?![\\d.])");
    Matcher parts =
        Pattern.compile(pattern).matcher(text.replace(" ", "").toLowerCase(Locale.ROOT));
    if (text.isBlank() || !parts.matches()) {
      throw refusal(text, "a time such as 30s, 5m or 1h30m");
    }
    double[] units = {3600, 60, 1, 0.001};
    double seconds = 0;
    for (int i = 0; i < units.length; i++) {
      String amount = parts.group(i + 1);
      seconds += amount == null ? 0 : Double.parseDouble(amount) * units[i];
    }
    return Duration.ofMillis((long) Math.ceil(seconds * 1000));
  }

  static IllegalArgumentException refusal(String text, String expected) {
    return new IllegalArgumentException("'" + text + "' is not " + expected);
  }
}
