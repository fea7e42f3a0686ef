package org.hemilux.tools.session;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a place for the output of a stopped run, so that it replaces no finished one. */
public final class PartialFiles {
  private PartialFiles() {}

  /** Tells whether replacing a file would lose something. */
  public static boolean holdsWork(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0;
  }

  /**
   * Returns {@code a.partial.png} for {@code a.png}, with a number if the command uses that name.
   */
  public static Path beside(Path file, CommandFiles command) {
    if (FileIdentity.isDevice(file)) {
      return file;
    }
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path partial =
          file.resolveSibling(
              name.substring(0, dot)
                  + ".partial"
                  + (number > 1 ? "-" + number : "")
                  + name.substring(dot));
      if (!command.uses(partial)) {
        return partial;
      }
    }
  }
}
