package org.hemilux.tools.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hemilux.tools.figure.Numbers;

/** Whether a method agrees with the next simpler one, where the two should. */
sealed interface CrossCheck {
  String claim();

  /**
   * A check that was run.
   *
   * @param figure a fraction, which must not exceed the limit
   * @param measure what it is a fraction of
   */
  record Measured(String claim, double figure, double limit, String measure) implements CrossCheck {
    boolean agrees() {
      return figure <= limit;
    }
  }

  /** A check that does not apply. */
  record Skipped(String claim, String reason) implements CrossCheck {}

  default String verdict() {
    return switch (this) {
      case Measured measured -> measured.agrees() ? "agrees" : "differs";
      case Skipped _ -> "does not apply";
    };
  }

  default String detail() {
    return switch (this) {
      case Measured m ->
          Numbers.percent(m.figure)
              + " "
              + m.measure
              + "; the limit is "
              + Numbers.percent(m.limit)
              + ".";
      case Skipped skipped -> skipped.reason;
    };
  }

  default Map<String, Object> forJson() {
    var json = new LinkedHashMap<String, Object>();
    json.put("claim", claim());
    json.put("verdict", verdict());
    if (this instanceof Measured measured) {
      json.put("figure", measured.figure);
      json.put("limit", measured.limit);
    }
    json.put("detail", detail());
    return json;
  }
}
