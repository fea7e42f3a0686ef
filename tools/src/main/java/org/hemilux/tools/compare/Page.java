package org.hemilux.tools.compare;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.Style;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.metrics.ColourMap;

/** Fills in {@code page.html}. The template escapes every value, so names stay text. */
@SuppressWarnings("UnusedVariable") // the template reads the records
final class Page {
  private static final List<String> SCRIPTS =
      List.of("radiance.js", "chart.js", "viewer.js", "readout.js", "maps.js", "page.js");

  private record Entry(
      Column column,
      String picture,
      String radiance,
      String map,
      List<String> scores,
      String seconds,
      boolean inNoise) {}

  private record Component(String title, String source, String picture, String fraction) {}

  private record MeshFigure(String name, String picture, String counts, String residuals) {}

  private final Report report;
  private final List<String> warnings;
  private final ImageEmbedder embedder;
  private final PackedRadiance radiance;

  Page(Report report, List<String> warnings) {
    this.report = report;
    this.warnings = warnings;
    embedder = ImageEmbedder.of(report.view, report.columns.size());
    radiance =
        PackedRadiance.of(
            report.columns.stream().map(column -> column.result().image()).toList(),
            embedder.factor());
  }

  void write(Path file) {
    String html =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .compile(resource("page.html"))
            .execute(model());
    AtomicFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
  }

  private Map<String, Object> model() {
    var model = new HashMap<String, Object>();

    model.put("invocation", report.invocation);
    model.put("title", report.invocation.scene().replaceFirst("(?s).*[/\\\\](?=.)", ""));
    model.put("width", Math.ceilDiv(report.view.width(), radiance.factor()));
    model.put("height", Math.ceilDiv(report.view.height(), radiance.factor()));
    model.put("factor", radiance.factor());
    model.put("reduced", radiance.factor() > 1);
    model.put("samples", Numbers.count(report.reference.settings().samples()));
    model.put("defaultLights", report.hasDefaultLights);
    model.put("biased", report.reference.isBiased());
    model.put(
        "entries",
        IntStream.range(0, report.columns.size()).parallel().mapToObj(this::entry).toList());
    model.put("floor", report.floor.map(Report::cells).orElse(List.of()));
    model.put("hasFloor", report.floor.isPresent());
    model.put("flipColours", flipColours());
    model.put("components", report.components.stream().map(this::added).toList());
    List<MeshFigure> meshFigures = meshFigures();
    model.put("meshFigures", meshFigures);
    model.put("hasMeshFigures", !meshFigures.isEmpty());
    model.put("checks", report.checks);
    model.put("settings", ReportedSetting.about(report));
    model.put("warnings", warnings);
    model.put("hasWarnings", !warnings.isEmpty());
    model.put("style", resource("page.css"));
    model.put("script", SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
    return model;
  }

  private Entry entry(int index) {
    Column column = report.columns.get(index);
    Image image = embedder.reduced(column.result().image());
    // Independent errors add their squares, so below twice the noise a method's own is the smaller.
    boolean inNoise =
        report.floor.filter(floor -> column.scores().relMse() < 2 * floor.relMse()).isPresent();
    return new Entry(
        column,
        ImageEmbedder.picture(image, report.display),
        radiance.texts().get(index),
        column
            .flip()
            .map(map -> ImageEmbedder.jpeg(embedder.reduced(map.toImage(1)), Display.PLAIN))
            .orElse(""),
        Report.cells(column.scores()),
        Numbers.brief(column.result().seconds()),
        inNoise && !column.isReference());
  }

  private Component added(TransportComponent component) {
    String fraction =
        component.fraction() == 0
            ? "None in this view."
            : Numbers.significant(100 * component.fraction(), 2)
                + " % of the reference's brightness.";
    return new Component(
        component.title(),
        component.source(),
        ImageEmbedder.jpeg(component.change(), report.display),
        fraction);
  }

  private List<MeshFigure> meshFigures() {
    var meshFigures = new LinkedHashMap<Solution, MeshFigure>();
    for (Column column : report.columns) {
      column
          .result()
          .solution()
          .ifPresent(
              solution -> meshFigures.computeIfAbsent(solution, _ -> meshFigure(column, solution)));
    }
    return List.copyOf(meshFigures.values());
  }

  private MeshFigure meshFigure(Column column, Solution solution) {
    Image mesh = solution.render(report.view, Style.SMOOTH.withMesh()).image();
    ResultFiles.endIfStopped();
    String counts =
        Stream.of("patches", "elements", "hemicubes")
            .map(name -> Numbers.count(column.result().count(name)) + " " + name)
            .collect(Collectors.joining(", "));
    String residuals =
        solution.residuals().stream().map(Numbers::brief).collect(Collectors.joining(" "));
    return new MeshFigure(
        column.name(),
        ImageEmbedder.jpeg(embedder.reduced(mesh), report.display),
        counts,
        residuals);
  }

  private static String flipColours() {
    return IntStream.rangeClosed(0, 8)
        .mapToObj(i -> "#%06x".formatted(ColourMap.srgb(i / 8.0)))
        .collect(Collectors.joining(","));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
