package org.hemilux.scenes.description;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hemilux.scenes.read.Loading;

/** Finds the files that a scene includes, and limits their depth and number. */
public final class Includes {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_COUNT = 100_000;

  private final Loading loading;
  private final Path main;
  private int depth;
  private int count;

  public Includes(Loading loading, Path main) {
    this.loading = loading;
    this.main = main;
  }

  /** Gives a reader the file that a line of another names. */
  public void read(Path from, int line, String name, Consumer<Path> reader) {
    var include = new Entity(loading, from, line, "include", "", "");
    include.add(new Parameter("filename", new Parameter.Words("string", List.of(name)), line));
    if (++depth > MAX_DEPTH || ++count > MAX_COUNT) {
      throw include.error(
          "files include each other more than "
              + MAX_DEPTH
              + " deep, or more than "
              + MAX_COUNT
              + " times",
          "Check for a file that includes itself");
    }
    reader.accept(include.requireFile("filename", main));
    depth--;
  }
}
