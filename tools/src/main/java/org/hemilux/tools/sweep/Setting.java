package org.hemilux.tools.sweep;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/** A flag and the values that it takes in turn, written {@code spp=1,4,16}. */
public record Setting(String name, List<String> values) {
  /**
   * Reads the value of {@code --vary}.
   *
   * @throws InputException unless it has a name and distinct values
   */
  public static Setting parse(String text) {
    String[] parts = text.split("=", 2);
    List<String> values =
        Stream.of(parts[parts.length - 1].split(",", -1)).map(Variant::flagValue).toList();
    if (parts.length < 2 || parts[0].isBlank() || values.contains("")) {
      throw new InputException(
          "'" + text + "' is not a setting with values", "Write it as in --vary spp=1,4,16");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw new InputException(
          "--vary " + text + " has a value twice",
          "Give each once, and use --repeats for more runs");
    }
    return new Setting(Variant.flagName(parts[0]), values);
  }

  /** Tells whether the values are amounts above 0, so that an error can be a power of them. */
  boolean isAmount() {
    return !name.equals("seed")
        && values.stream().allMatch(v -> cell(v) instanceof BigDecimal n && n.signum() > 0);
  }

  boolean isTakenBy(String method, RenderSession session) {
    return values.stream().allMatch(value -> session.takes(method, name, value));
  }

  /** Returns a value as a table should hold it: as a number, if it is one. */
  static Object cell(String value) {
    return value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")
        ? new BigDecimal(value)
        : value;
  }

  @Override
  public String toString() {
    return name + "=" + String.join(",", values);
  }
}
