package org.hemilux.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The packages that the libraries export to everyone. */
final class PublicPackages {
  private PublicPackages() {}

  /** Returns the folder of the sources of each, by its name. */
  static Map<String, Path> folders() throws IOException {
    var folders = new TreeMap<String, Path>();
    for (String module : new String[] {"core", "raytrace", "radiosity", "scenes"}) {
      Path sources = Path.of("..", module, "src/main/java");
      for (String line : Files.readAllLines(sources.resolve("module-info.java"))) {
        if (line.matches(" *exports [\\w.]+;")) {
          String name = line.replaceAll(" *exports |;", "");
          folders.put(name, sources.resolve(name.replace('.', '/')));
        }
      }
    }
    return folders;
  }
}
