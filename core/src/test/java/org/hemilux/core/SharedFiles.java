package org.hemilux.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds real files and others' results in the optional folder {@code shared} beside the project.
 */
public final class SharedFiles {
  private SharedFiles() {}

  /** Returns a file of that folder, or skips the calling test if it is absent. */
  public static Path get(String name) {
    Path file = Path.of(System.getProperty("hemilux.shared", "../../shared"), name);
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return file;
  }

  /** Returns the numbers of a plain CSV file there, without its header and its column of names. */
  public static List<double[]> namedRows(String name) throws IOException {
    return Files.readAllLines(get(name)).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
