package org.hemilux.tools.csv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.film.Reading;
import org.hemilux.scenes.read.Text;
import org.hemilux.tools.figure.Numbers;

/** The readings of named probes, as a table and as a warning of those that have not converged. */
public record ProbeResults(List<String> names, List<Reading> readings) {
  private static final int MOST_NAMES = 5;

  /** The columns that may follow name, r, g and b. */
  public enum Column {
    /** The illuminance: the luminance of r, g and b. */
    LUX,
    /** Its standard error, in the same unit; empty if the method cannot tell. */
    ERROR
  }

  public List<String> rows(Collection<Column> more) {
    var header = new ArrayList<Object>(List.of("name", "r", "g", "b"));
    more.forEach(column -> header.add(column.name().toLowerCase(Locale.ROOT)));
    var rows = new ArrayList<>(List.of(Csv.row(header.toArray())));
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      Rgb e = reading.irradiance();
      var cells =
          new ArrayList<Object>(List.of(names.get(i), (float) e.r(), (float) e.g(), (float) e.b()));
      more.forEach(column -> cells.add(cell(reading, column)));
      rows.add(Csv.row(cells.toArray()));
    }
    return rows;
  }

  /** Returns a sentence that names the worst of the probes that have not converged, if any. */
  public Optional<String> notConverged() {
    List<String> worst =
        IntStream.range(0, readings.size())
            .filter(i -> !readings.get(i).hasConverged())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -readings.get(i).relativeError()))
            .map(
                i ->
                    Text.quote(names.get(i))
                        + " ("
                        + percent(readings.get(i).relativeError())
                        + ")")
            .toList();
    if (worst.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (worst.size() == 1 ? "A probe has" : worst.size() + " probes have")
            + " not converged to a standard error of "
            + percent(Reading.PRECISION)
            + ": "
            + worst.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
            + (worst.size() > MOST_NAMES ? " and " + (worst.size() - MOST_NAMES) + " more." : "."));
  }

  private static String percent(double fraction) {
    return Double.isFinite(fraction)
        ? Numbers.significant(100 * fraction, 2) + " %"
        : "too few samples to tell";
  }

  /** The channels come from the same paths, so their errors add as the values do. */
  private static Object cell(Reading reading, Column column) {
    Rgb value =
        switch (column) {
          case LUX -> reading.irradiance();
          case ERROR -> reading.error();
        };
    return value != null && Double.isFinite(value.luminance())
        ? (Object) (float) value.luminance()
        : "";
  }
}
