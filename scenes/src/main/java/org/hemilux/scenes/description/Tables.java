package org.hemilux.scenes.description;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the tables of measured values that come with hemilux. */
final class Tables {
  private Tables() {}

  /** Returns the numbers of the row that starts with a name, in any case. */
  static Optional<double[]> row(String table, String name) {
    try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(table))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(
              line ->
                  !line.startsWith("#")
                      && line.substring(0, line.indexOf(',')).equalsIgnoreCase(name))
          .map(
              line -> Stream.of(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray())
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
