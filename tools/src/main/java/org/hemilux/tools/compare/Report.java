package org.hemilux.tools.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.TextTable;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.studio.Studio;
import org.hemilux.tools.studio.Take;
import org.hemilux.tools.studio.Variant;
import org.jspecify.annotations.Nullable;

/** All that a comparison found. */
public final class Report {
  public static final String PAGE = "index.html";
  public static final String METRICS = "metrics.json";
  static final String SHEET = "compare.png";

  final Origin origin;
  final RenderSettings view;
  final Take reference;
  final List<Column> columns;
  final Display display;
  final double stops;
  final Optional<Scores> floor;
  final List<Rung> rungs;
  final List<CrossCheck> checks;

  private final List<Variant> chosen;
  private final Takes takes;

  /** Renders and measures everything. */
  public Report(Origin origin, Studio studio, Lineup lineup, Takes takes, Display anyExposure) {
    this.takes = takes;
    this.origin = origin;
    view = studio.view();
    chosen = lineup.chosen();
    Map<Variant, Take> rendered = takes.render(studio, lineup);
    reference = Objects.requireNonNull(rendered.get(Lineup.REFERENCE));
    columns = measure(rendered);
    Image metered = metered();
    display = anyExposure.fixedFor(metered);
    stops = display.stopsFor(metered);
    floor = NoiseFloor.of(reference, columns);

    var sketcher = new Sketcher(studio);
    double exposure = Math.pow(2, Display.DEFAULT.stopsFor(metered));
    rungs = Rung.all(sketcher, columns, reference, exposure);
    double noise = floor.map(Scores::imageError).orElse(Double.POSITIVE_INFINITY);
    checks = new Ladder(studio, sketcher, columns, exposure, noise).checks();
    Takes.endIfStopped(); // the last sketch may be partial
  }

  /** Writes the pictures and the page. */
  public void write(Path folder, List<String> warnings) {
    takes.write(display);
    ContactSheet.write(
        columns.stream().filter(c -> chosen.contains(c.label())).toList(),
        display,
        folder.resolve(SHEET));
    new Page(this, warnings).write(folder.resolve(PAGE));
  }

  /** Returns the content of {@link #METRICS}, given a way to group a rendering's statistics. */
  public Map<String, Object> metrics(
      List<String> warnings, Function<Map<String, Number>, Map<String, Object>> grouped) {
    var methods = new LinkedHashMap<String, Object>();
    for (Column column : columns) {
      Map<String, @Nullable Object> entry = column.scores().forJson();
      entry.put("file", column.label().fileName() + ".exr");
      entry.put("flags", column.take().variant().flags());
      entry.put("spp", column.take().settings().samples());
      entry.put("seconds", column.take().seconds());
      entry.put("statistics", grouped.apply(column.take().rendering().statistics()));
      column.take().solution().ifPresent(solution -> entry.put("residuals", solution.residuals()));
      methods.put(column.name(), entry);
    }
    var json = new LinkedHashMap<String, Object>();
    json.put("scene", origin.scene());
    json.put("software", origin.software());
    json.put("command", origin.command());
    json.put("width", view.width());
    json.put("height", view.height());
    json.put("seed", view.seed());
    json.put("threads", view.threads());
    json.put("exposure", stops);
    json.put("reference", Lineup.REFERENCE.toString());
    floor.ifPresent(scores -> json.put("referenceNoise", scores.forJson()));
    json.put("methods", methods);
    json.put("checks", checks.stream().map(CrossCheck::forJson).toList());
    json.put("warnings", warnings);
    return json;
  }

  /** Returns a short table for the terminal. */
  public String summary() {
    var table = new TextTable();
    table.add(List.of("method", "relMSE", "PSNR", "SSIM", "FLIP", "seconds", "work"));
    for (Column column : columns) {
      var row = new ArrayList<>(List.of(column.name()));
      row.addAll(column.isReference() ? List.of("reference", "", "", "") : cells(column.scores()));
      row.addAll(List.of(Numbers.brief(column.take().seconds()), column.work()));
      table.add(row);
    }
    floor.ifPresent(
        scores ->
            table.add(
                Stream.concat(Stream.of("reference's noise"), cells(scores).stream()).toList()));
    return table.toString();
  }

  static List<String> cells(Scores scores) {
    return Stream.of(scores.relMse(), scores.psnr(), scores.ssim(), scores.flip())
        .map(Numbers::brief)
        .toList();
  }

  private List<Column> measure(Map<Variant, Take> rendered) {
    var measured = new ArrayList<Column>();
    rendered.forEach(
        (label, take) -> {
          view.monitor()
              .progress("measuring", (double) measured.size() / rendered.size(), label.toString());
          measured.add(Column.of(label, take, reference.image()));
        });
    view.monitor().progress("measuring", 1, "");
    return List.copyOf(measured);
  }

  /** Returns the picture that sets the exposure: the reference, unless it is black. */
  private Image metered() {
    return Stream.concat(Stream.of(reference), columns.stream().map(Column::take))
        .map(Take::image)
        .filter(image -> Pictures.brightness(image, 1) > 0)
        .findFirst()
        .orElse(reference.image());
  }
}
