package org.hemilux.tools.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Races hemilux against its peers and prints a table. Run it from the project's root; arguments
 * choose parts by name.
 */
public final class Suite {
  private interface Part {
    void run(Path shared, Path scratch) throws IOException;
  }

  private Suite() {}

  public static void main(String[] args) throws IOException {
    var parts = new LinkedHashMap<String, Part>();
    parts.put("embree", EmbreeRaces::run);
    parts.put("povray", PovRayRaces::run);
    parts.put("cycles", CyclesRaces::run);
    parts.put("hemicube", HemicubeRace::run);
    parts.put("threads", ThreadRaces::run);
    parts.put("growth", Growth::run);
    List<String> chosen = args.length > 0 ? List.of(args) : List.copyOf(parts.keySet());
    Path shared = Path.of(System.getProperty("hemilux.shared", "../shared"));
    if (!parts.keySet().containsAll(chosen) || !Files.isDirectory(shared)) {
      throw new IllegalArgumentException(
          "the parts are " + parts.keySet() + ", and the scenes must be in " + shared);
    }
    Path scratch = Files.createDirectories(Path.of("tools/target/bench")).toAbsolutePath();
    adoptThisBuild();
    System.out.println(
        "| Work | Against | hemilux | Peer | Speed ratio | Goal |\n|---|---|---|---|---|---|");
    for (String name : chosen) {
      parts.get(name).run(shared, scratch);
    }
  }

  /** Tells the launcher that Maven has just built the jars, or it would replace them under us. */
  private static void adoptThisBuild() throws IOException {
    Files.writeString(Path.of("tools/target/launcher.stamp"), "");
    Files.deleteIfExists(Path.of("tools/target/classes.jsa"));
    Shell.output("./hemilux", "--version"); // archives the classes, which no race should wait for
  }
}
