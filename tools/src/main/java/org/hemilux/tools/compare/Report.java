package org.hemilux.tools.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.TextTable;
import org.hemilux.tools.info.Diagnosis;
import org.hemilux.tools.metrics.Scores;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;
import org.jspecify.annotations.Nullable;

/** All that a comparison found. */
public final class Report {
  public static final String PAGE = "index.html";
  public static final String METRICS = "metrics.json";
  static final String SHEET = "compare.png";

  final Invocation invocation;
  final RenderSettings view;
  final RenderResult reference;
  final List<Column> columns;
  final Display display;
  final double stops;
  final boolean hasDefaultLights;
  final Optional<Scores> floor;
  final List<TransportComponent> components;
  final List<CrossCheck> checks;

  private final List<Variant> chosen;
  private final ResultFiles files;

  /** Renders and measures everything. */
  public Report(
      Invocation invocation,
      RenderSession session,
      ComparisonPlan plan,
      ResultFiles files,
      Display anyExposure) {
    this.files = files;
    this.invocation = invocation;
    view = session.quietView();
    hasDefaultLights = Diagnosis.showsDefaultLights(session.scene());
    chosen = plan.chosen();
    Map<Variant, RenderResult> rendered = files.render(session, plan);
    reference = Objects.requireNonNull(rendered.get(ComparisonPlan.REFERENCE));
    columns = measure(rendered);
    Image metered = metered();
    display = anyExposure.fixedFor(metered);
    stops = display.stopsFor(metered);
    floor = NoiseFloor.of(reference, columns);

    var previews = new PreviewRenderer(session);
    double exposure = Math.pow(2, Display.DEFAULT.stopsFor(metered));
    components = TransportComponent.all(previews, columns, reference, exposure);
    double noise = floor.map(Scores::imageError).orElse(Double.POSITIVE_INFINITY);
    checks = new CrossChecker(session, previews, columns, exposure, noise).checks();
    ResultFiles.endIfStopped(); // the last preview may be partial
  }

  /** Writes the pictures, the page and, by a given writer, the metrics: all of them or none. */
  public void write(Path folder, List<String> warnings, Consumer<Path> metricsWriter) {
    files.write(
        display,
        () -> {
          ContactSheet.write(
              columns.stream().filter(c -> chosen.contains(c.label())).toList(),
              display,
              folder.resolve(SHEET));
          new Page(this, warnings).write(folder.resolve(PAGE));
          metricsWriter.accept(folder.resolve(METRICS));
        });
  }

  /** Returns the content of {@link #METRICS}, given a way to group a rendering's statistics. */
  public Map<String, Object> metrics(
      List<String> warnings, Function<Map<String, Number>, Map<String, Object>> grouped) {
    var methods = new LinkedHashMap<String, Object>();
    for (Column column : columns) {
      Map<String, @Nullable Object> entry = column.scores().forJson();
      entry.put("file", column.label().fileName() + ".exr");
      entry.put("flags", column.result().variant().flags());
      entry.put("spp", column.result().settings().samples());
      entry.put("seconds", column.result().seconds());
      entry.put("statistics", grouped.apply(column.result().rendering().statistics()));
      column
          .result()
          .solution()
          .ifPresent(solution -> entry.put("residuals", solution.residuals()));
      methods.put(column.name(), entry);
    }
    var json = new LinkedHashMap<String, Object>();
    json.put("scene", invocation.scene());
    json.put("software", invocation.software());
    json.put("command", invocation.command());
    json.put("width", view.width());
    json.put("height", view.height());
    json.put("seed", view.seed());
    json.put("threads", view.threads());
    json.put("exposure", stops);
    json.put("reference", ComparisonPlan.REFERENCE.toString());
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
      row.addAll(List.of(Numbers.brief(column.result().seconds()), column.work()));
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

  private List<Column> measure(Map<Variant, RenderResult> rendered) {
    var measured = new ArrayList<Column>();
    rendered.forEach(
        (label, result) -> {
          view.monitor()
              .progress("measuring", (double) measured.size() / rendered.size(), label.toString());
          measured.add(Column.of(label, result, reference.image()));
        });
    view.monitor().progress("measuring", 1, "");
    return List.copyOf(measured);
  }

  /** Returns the picture that sets the exposure: the reference, unless it is black. */
  private Image metered() {
    return Stream.concat(Stream.of(reference), columns.stream().map(Column::result))
        .map(RenderResult::image)
        .filter(image -> ImageMath.brightness(image, 1) > 0)
        .findFirst()
        .orElse(reference.image());
  }
}
