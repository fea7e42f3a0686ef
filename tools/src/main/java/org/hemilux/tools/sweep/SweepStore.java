package org.hemilux.tools.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Text;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.csv.Csv.Row;

/** The files from which an interrupted sweep goes on: its settings, its reference and its rows. */
final class SweepStore {
  static final String RESULTS = "results.csv";
  static final String SETTINGS = "settings.csv";
  static final String REFERENCE = "reference.exr";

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
  Optional<Reference.Picture> resume(Map<String, String> settings) {
    if (!Files.exists(folder.resolve(RESULTS))) {
      return Optional.empty();
    }
    if (!Files.exists(folder.resolve(SETTINGS)) || !Files.exists(folder.resolve(REFERENCE))) {
      throw new InputException(
          folder, "it has a " + RESULTS + " without its " + SETTINGS + " and " + REFERENCE, REMEDY);
    }
    var earlier = new HashMap<String, String>();
    read(SETTINGS).forEach(row -> earlier.put(row.cell(0), row.cell(1)));
    settings.forEach((name, value) -> requireSame(name, earlier.getOrDefault(name, ""), value));
    readResults();
    OptionalDouble noise =
        Setting.cell(earlier.getOrDefault(NOISE, "")) instanceof Number n
            ? OptionalDouble.of(n.doubleValue())
            : OptionalDouble.empty();
    return Optional.of(new Reference.Picture(ImageFiles.read(folder.resolve(REFERENCE)), noise));
  }

  /** Starts afresh. The rows are emptied first, so that old ones never meet a new reference. */
  void begin(Map<String, String> settings, Reference.Picture reference) {
    try {
      Files.deleteIfExists(folder.resolve(RESULTS));
    } catch (IOException e) {
      throw new InputException(
          folder.resolve(RESULTS), "the file cannot be replaced", "Choose another folder");
    }
    var rows = new ArrayList<>(List.of(Csv.row("setting", "value")));
    settings.forEach((name, value) -> rows.add(Csv.row(name, value)));
    reference.noise().ifPresent(noise -> rows.add(Csv.row(NOISE, noise)));
    ImageFiles.write(reference.image(), folder.resolve(REFERENCE));
    write(folder.resolve(SETTINGS), rows);
    writeResults();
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

  static void write(Path file, List<String> rows) {
    AtomicFile.write(
        file, out -> out.write((String.join("\n", rows) + "\n").getBytes(StandardCharsets.UTF_8)));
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
    write(folder.resolve(RESULTS), rows);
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
