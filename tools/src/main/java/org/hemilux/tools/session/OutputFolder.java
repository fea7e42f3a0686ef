package org.hemilux.tools.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.InputException;

/** Makes sure of a folder for results before the work begins. */
public final class OutputFolder {
  private OutputFolder() {}

  /** Creates the folder, and throws an {@link InputException} if a file could not be written. */
  public static void prepare(Path folder, List<String> files) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder, "this is a file", "Name a folder with -o");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          folder, "the folder cannot be created", "Choose another place with -o");
    }
    for (String name : files) {
      if (name.endsWith(".exr")) {
        ImageFiles.checkWritable(folder.resolve(name));
      } else {
        AtomicFile.checkWritable(folder.resolve(name));
      }
    }
  }
}
