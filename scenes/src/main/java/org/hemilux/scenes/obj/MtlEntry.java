package org.hemilux.scenes.obj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.colour.Rgb;

/**
 * What a library says about one material, by keyword in lower case.
 *
 * @param faults what could not be read, which matters only if the material is shown
 * @param values colours, and numbers as greys
 */
record MtlEntry(
    Path file,
    String name,
    MtlExporter exporter,
    Map<String, Value> values,
    Map<String, MtlMap> maps,
    List<Fault> faults) {
  record Value(Rgb colour, int line) {}

  record Fault(int line, String warning) {}

  MtlEntry(Path file, String name, MtlExporter exporter) {
    this(file, name, exporter, new HashMap<>(), new HashMap<>(), new ArrayList<>());
  }

  boolean byBlender() {
    return exporter.isBlender();
  }

  boolean has(String keyword) {
    return values.containsKey(keyword);
  }

  Rgb colour(String keyword, Rgb fallback) {
    Value value = values.get(keyword);
    return value == null ? fallback : value.colour();
  }

  double number(String keyword, double fallback) {
    return colour(keyword, Rgb.grey(fallback)).r();
  }

  /** Returns the line of a value, or 0. */
  int line(String keyword) {
    Value value = values.get(keyword);
    return value == null ? 0 : value.line();
  }
}
