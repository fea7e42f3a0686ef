package org.hemilux.tools.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.figure.TextTable;
import org.hemilux.tools.sweep.Curve.Point;

/** What a sweep found, as tables and plots. */
record SweepSummary(String scene, Setting along, List<Curve> curves, OptionalDouble noise) {
  static final List<String> FILES =
      List.of("summary.csv", "orders.csv", "error.png", "error.svg", "time.png", "time.svg");

  void write(Path folder) {
    Csv.write(folder.resolve("summary.csv"), summary());
    Csv.write(folder.resolve("orders.csv"), orders());
    new Plots(scene, curves, floor()).write(folder, along);
  }

  /** Returns the table and the orders for the terminal. */
  String text() {
    var table = new TextTable();
    table.add(List.of("series", along.name(), "relative RMSE", "FLIP", "seconds"));
    var notes = new ArrayList<String>();
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        table.add(
            List.of(
                curve.label(),
                point.value(),
                point.error().toString(),
                point.mean(result -> result.get("flip")).toString(),
                point.seconds().toString(),
                curve.isInNoise(point) ? "within the reference's noise" : ""));
      }
      if (along.isAmount()) {
        notes.add(
            curve.label()
                + ": "
                + curve
                    .againstSetting()
                    .map(
                        law -> "error goes as " + along.name() + "^p with order p = " + law.order())
                    .orElse(
                        "no order, as fewer than two points stand above the reference's noise"));
      }
    }
    notes.add(
        noise.isPresent()
            ? "The reference's own noise is a relative RMSE of " + Numbers.brief(floor()) + "."
            : "The reference's own noise is unknown, so every point counts.");
    return table + "\n\n" + String.join("\n", notes);
  }

  private double floor() {
    return Math.sqrt(noise.orElse(0));
  }

  private List<String> summary() {
    var rows = new ArrayList<String>();
    rows.add(
        Csv.row(
            "series",
            along.name(),
            "repeats",
            "relRmse",
            "relRmseMargin",
            "seconds",
            "secondsMargin",
            "inNoise"));
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        var cells =
            new ArrayList<Object>(
                List.of(curve.label(), Setting.cell(point.value()), point.results().size()));
        cells.addAll(point.error().cells());
        cells.addAll(point.seconds().cells());
        cells.add(curve.isInNoise(point));
        rows.add(Csv.row(cells.toArray()));
      }
    }
    return rows;
  }

  private List<String> orders() {
    var rows = new ArrayList<>(List.of(Csv.row("series", "against", "order", "margin")));
    for (Curve curve : curves) {
      for (Abscissa x : List.of(Abscissa.setting(along), Abscissa.time(along))) {
        x.fit()
            .apply(curve)
            .map(law -> law.order().cells())
            .ifPresent(
                order ->
                    rows.add(Csv.row(curve.label(), x.name(), order.getFirst(), order.getLast())));
      }
    }
    return rows;
  }
}
