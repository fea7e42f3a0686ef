package org.hemilux.tools.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;

/** Makes sure of a folder for results before the work begins. */
public final class OutputFolder {
  private OutputFolder() {}

  /** Reserves the folder and its files, or throws an {@link InputException}. */
  public static void reserve(Path folder, List<String> files, CommandFiles command) {
    files.forEach(name -> command.addOutput(folder.resolve(name), "a result in --output"));
    command.addOutput(folder, "--output");
  }

  /**
   * Creates the folder, and locks it by the first of its files.
   *
   * @throws InputException if a file could not be written, or another run is writing them
   */
  public static WriteLock open(Path folder, List<String> files, Monitor monitor) {
    prepare(folder, files);
    return WriteLock.on(
        folder.resolve(files.getFirst()),
        new InputException(
            folder,
            "another run of hemilux is using this folder",
            "Wait for it to end, or choose another folder with -o"),
        monitor);
  }

  private static void prepare(Path folder, List<String> files) {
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
