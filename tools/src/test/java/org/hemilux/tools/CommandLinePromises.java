package org.hemilux.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.tools.cli.Run;
import tools.jackson.databind.JsonNode;

/**
 * What a script can rely on: commands, flags and their choices, CSV columns and JSON keys. All are
 * found by running the commands, so that any version can be listed.
 */
final class CommandLinePromises {
  // As --help indents them.
  private static final Pattern COMMAND = Pattern.compile("(?m)(?<=^  )[a-z]+(?=  )");
  private static final Pattern FLAG =
      Pattern.compile("(?m)(?<=^  )-\\w|(?<=^  (-\\w,|   ) )--[\\w-]+");

  /** As the refusal of a wrong value lists them. */
  private static final Pattern CHOICES = Pattern.compile("(?<= one of )[\\w, -]+");

  private static final List<String> METHODS =
      List.of("raster", "whitted", "radiosity", "two-pass", "path");

  private static final String SCENE =
      """
      version: 1
      camera: {eye: [0, 2, 2], at: [0, 0, 0]}
      materials:
        chalk: {diffuse: 0.5}
        glow: {emission: 1}
      objects:
        - {name: floor, material: chalk, quad: {corners: [[0, 0, 0], [0, 0, 1], [1, 0, 1], [1, 0, 0]]}}
        - {name: lamp, material: glow, quad: {corners: [[0, 1, 0], [1, 1, 0], [1, 1, 1], [0, 1, 1]]}}
      """;

  private final Set<String> promises = new TreeSet<>();
  private final Path folder;
  private final Path scene;
  private final Path picture;

  private CommandLinePromises(Path folder) throws IOException {
    this.folder = folder;
    scene = Files.writeString(folder.resolve("scene.yaml"), SCENE);
    picture = folder.resolve("picture.pfm");
  }

  /** Lists today's promises, with the help of an empty folder. */
  static Set<String> list(Path folder) throws IOException {
    var all = new CommandLinePromises(folder);
    all.addFlags();
    all.addStatistics();
    all.addReports();
    all.addTables();
    all.addSweep();
    return all.promises;
  }

  private void addFlags() {
    for (String command : matches(COMMAND, Run.ok("--help").out())) {
      for (String flag : matches(FLAG, Run.ok(command, "--help").out())) {
        promises.add("hemilux " + command + " " + flag);
        // Should the flag take any value, the unknown one after it keeps the command from running.
        addChoices(command + " " + flag, Run.of(command, flag + "=?", "--no-such-flag"));
      }
    }
  }

  private void addChoices(String flag, Run refusal) {
    for (String choices : matches(CHOICES, refusal.err())) {
      Stream.of(choices.split(", ")).forEach(each -> promises.add("hemilux " + flag + "=" + each));
    }
  }

  private void addStatistics() {
    Path stats = folder.resolve("stats.json");
    for (String method : METHODS) {
      Run.ok(
          "render",
          scene,
          "-m",
          method,
          "--size=12",
          "--quality=draft",
          "--stats",
          stats,
          "-o",
          picture);
      addKeys("render -m " + method + " --stats key ", Run.json(stats));
    }
  }

  private void addReports() {
    addKeys("info --json key ", Run.ok("info", scene, "--json").json());
    addKeys("diff --json key ", Run.ok("diff", picture, picture, "--json").json());
    addChoices("diff --threshold", Run.of("diff", picture, picture, "--threshold=?"));
    Path report = folder.resolve("compare");
    Run.ok("compare", scene, "--size=12", "--quality=draft", "-o", report);
    addKeys("compare metrics.json key ", Run.json(report.resolve("metrics.json")));
  }

  private void addTables() throws IOException {
    Path points =
        Files.writeString(folder.resolve("points.csv"), "name,x,y,z,nx,ny,nz\na,0,0,0,0,1,0\n");
    addColumns("probe", Run.ok("probe", scene, "--points", points, "-m", "whitted").out());
    addColumns("viewfactors", Run.ok("viewfactors", scene, "--quality=draft").out());
  }

  private void addSweep() throws IOException {
    Path results = folder.resolve("sweep");
    Run.ok("sweep", scene, "--vary=spp=1,2", "--size=12", "--warm-up=0", "-o", results);
    for (String table : List.of("results.csv", "summary.csv", "orders.csv", "settings.csv")) {
      addColumns("sweep --vary spp " + table, Files.readString(results.resolve(table)));
    }
  }

  /** Scripts pick columns by number too, so a new one must come last. */
  private void addColumns(String table, String text) {
    String[] names = text.lines().findFirst().orElseThrow().split(",", -1);
    for (int i = 0; i < names.length; i++) {
      promises.add("hemilux %s column %02d: %s".formatted(table, i + 1, names[i]));
    }
  }

  private void addKeys(String path, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> addKeys(path + "[]", item));
    }
    for (var entry : node.properties()) {
      String key = path + "." + entry.getKey();
      promises.add("hemilux " + key);
      addKeys(key, entry.getValue());
    }
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group()).toList();
  }
}
