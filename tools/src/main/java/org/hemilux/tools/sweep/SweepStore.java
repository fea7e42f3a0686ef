package org.hemilux.tools.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hemilux.core.files.FileGroup;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Text;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.csv.Csv.Row;
import org.hemilux.tools.session.RenderSession;

/** The files from which an interrupted sweep goes on: its settings, its reference and its rows. */
final class SweepStore {
  static final String RESULTS = "results.csv";
  static final String SETTINGS = "settings.csv";
  static final String REFERENCE = "reference.exr";

  static final String SOFTWARE = "software";

  // The first release had the checksum of a picture in place of these two.
  static final String CONTENT = "the content of the scene and camera";
  static final String ALL_FLAGS = "the flags of all runs";
  private static final String PICTURE = "the checksum of the scene and camera";

  private static final String NOISE = "reference relMse";
  private static final String REMEDY =
      "Choose another folder with -o, or pass --restart to replace that sweep";

  private final Path folder;
  private final String scene;
  private final Plan plan;
  private final Map<Integer, Result> results = new TreeMap<>();

  SweepStore(Path folder, String scene, Plan plan) {
    this.folder = folder;
    this.scene = scene;
    this.plan = plan;
  }

  /** Reads an earlier sweep's rows and returns its reference, or refuses it for other settings. */
  Optional<Reference.Picture> resume(Map<String, String> settings, RenderSession session) {
    if (!Files.exists(folder.resolve(RESULTS))) {
      return Optional.empty();
    }
    if (!Files.exists(folder.resolve(SETTINGS)) || !Files.exists(folder.resolve(REFERENCE))) {
      throw new InputException(
          folder, "it has a " + RESULTS + " without its " + SETTINGS + " and " + REFERENCE, REMEDY);
    }
    var earlier = new HashMap<String, String>();
    read(SETTINGS).forEach(row -> earlier.put(row.cell(0), row.cell(1)));
    boolean knownByPicture = earlier.containsKey(PICTURE);
    String began = earlier.getOrDefault(SOFTWARE, "");
    var kept = new LinkedHashMap<>(settings);
    boolean upgraded = !began.equals(kept.put(SOFTWARE, began));
    var expected = new LinkedHashMap<>(kept);
    if (knownByPicture) {
      expected.keySet().removeAll(Set.of(CONTENT, ALL_FLAGS));
      expected.put(PICTURE, Checksum.ofScene(session));
    }
    expected.forEach((name, value) -> requireSame(name, earlier.getOrDefault(name, ""), value));
    readResults();
    OptionalDouble noise =
        Setting.cell(earlier.getOrDefault(NOISE, "")) instanceof Number n
            ? OptionalDouble.of(n.doubleValue())
            : OptionalDouble.empty();
    var reference = new Reference.Picture(ImageFiles.read(folder.resolve(REFERENCE)), noise);
    if (knownByPicture) {
      session
          .view()
          .monitor()
          .warn(
              folder
                  + ": an earlier release began this sweep, and knew its scene only by a small picture. Its rows are kept. If the ambient light or a detail has changed since, or to compare times, pass --restart.");
      writeSettings(kept, noise);
    } else if (upgraded) {
      session
          .view()
          .monitor()
          .warn(
              folder
                  + ": "
                  + began
                  + " began this sweep, and its rows are kept. For errors and times that all come from one release, pass --restart.");
    }
    return Optional.of(reference);
  }

  /** Starts afresh, so that no row, summary or plot of an earlier sweep meets the new reference. */
  void begin(Map<String, String> settings, Reference.Picture reference) {
    FileGroup.write(
        () -> {
          writeResults(); // renamed first, so that even a crash leaves no old row
          ImageFiles.write(reference.image(), folder.resolve(REFERENCE));
          writeSettings(settings, reference.noise());
        });
    for (String name : SweepSummary.FILES) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw new InputException(
            folder.resolve(name), "the file cannot be replaced", "Choose another folder");
      }
    }
  }

  boolean has(Plan.Run run) {
    return results.containsKey(run.number());
  }

  void add(Result result) {
    results.put(result.run().number(), result);
    writeResults();
  }

  List<Result> results() {
    return List.copyOf(results.values());
  }

  private void writeSettings(Map<String, String> settings, OptionalDouble noise) {
    var rows = new ArrayList<>(List.of(Csv.row("setting", "value")));
    settings.forEach((name, value) -> rows.add(Csv.row(name, value)));
    noise.ifPresent(relMse -> rows.add(Csv.row(NOISE, relMse)));
    Csv.write(folder.resolve(SETTINGS), rows);
  }

  private void requireSame(String name, String earlier, String now) {
    // What was read back has been through a table, so the new value must go through one too.
    String stored = Csv.parse(Csv.row(name, now), ',', folder).getFirst().cell(1);
    if (!stored.equals(earlier)) {
      throw new InputException(
          folder,
          "it holds a sweep with other settings: %s was '%s' and is now '%s'"
              .formatted(name, earlier, now),
          REMEDY);
    }
  }

  /** Returns the cells that say which run a row belongs to. */
  private Map<String, Object> identity(Plan.Run run) {
    var cells = new LinkedHashMap<String, Object>();
    cells.put("run", run.number());
    cells.put("scene", scene);
    cells.put("method", run.variant().method());
    run.values().forEach((name, value) -> cells.put(name, Setting.cell(value)));
    cells.put("repeat", run.repeat());
    cells.put("seed", run.seed());
    return cells;
  }

  private List<String> header() {
    return Stream.concat(
            identity(plan.runs().getFirst()).keySet().stream(), Result.MEASURES.stream())
        .toList();
  }

  private void writeResults() {
    var rows = new ArrayList<>(List.of(Csv.row(header().toArray())));
    for (Result result : results.values()) {
      rows.add(
          Csv.row(
              Stream.concat(
                      identity(result.run()).values().stream(), result.measures().values().stream())
                  .toArray()));
    }
    Csv.write(folder.resolve(RESULTS), rows);
  }

  private void readResults() {
    List<Row> rows = read(RESULTS);
    List<String> header = header();
    if (rows.isEmpty() || !rows.getFirst().cells().equals(header)) {
      throw new InputException(folder.resolve(RESULTS), 1, "the columns have been changed", REMEDY);
    }
    for (Row row : rows.subList(1, rows.size())) {
      try {
        var measures = new LinkedHashMap<String, Number>();
        Result.MEASURES.forEach(
            name -> measures.put(name, number(name, row.cell(header.indexOf(name)))));
        int number = Integer.parseInt(row.cell(0));
        if (number < 1 || number > plan.runs().size()) {
          throw new InputException(
              folder.resolve(RESULTS),
              row.line(),
              "this run is beyond the --repeats now given",
              REMEDY);
        }
        results.put(number, new Result(plan.runs().get(number - 1), measures));
      } catch (NumberFormatException e) {
        throw new InputException(
            folder.resolve(RESULTS),
            row.line(),
            "a number is missing",
            "Delete that row, and it will be run again");
      }
    }
  }

  private static Number number(String measure, String cell) {
    if (Result.COUNTS.contains(measure)) {
      return Long.valueOf(cell);
    }
    return Double.valueOf(cell.replace(',', '.'));
  }

  /** A spreadsheet may have saved the table again; its separator follows the first heading. */
  private List<Row> read(String name) {
    Path file = folder.resolve(name);
    String text = Text.read(file).string();
    int separator = text.chars().filter(c -> ",;\t".indexOf(c) >= 0).findFirst().orElse(',');
    return Csv.parse(text, (char) separator, file);
  }
}
