package org.hemilux.tools.sweep;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hemilux.tools.figure.Axis;
import org.hemilux.tools.figure.Canvas;
import org.hemilux.tools.figure.Plot;
import org.hemilux.tools.figure.Plot.Guide;
import org.hemilux.tools.figure.Plot.Mark;
import org.hemilux.tools.figure.Plot.Series;
import org.hemilux.tools.sweep.Curve.Point;
import org.hemilux.tools.sweep.Curve.PowerLaw;

/**
 * Draws a sweep's error against its setting and against time.
 *
 * @param floor the relative RMSE of the reference's own noise, or 0
 */
record Plots(String scene, List<Curve> curves, double floor) {
  void write(Path folder, Setting along) {
    var setting = Abscissa.setting(along);
    var time = Abscissa.time(along);
    Axis settingAxis =
        along.isAmount() ? axis(setting) : Axis.ofNames(along.name(), along.values());
    plot(setting, settingAxis).write(folder, "error");
    plot(time, axis(time)).write(folder, "time");
  }

  private Plot plot(Abscissa x, Axis xAxis) {
    var series = new ArrayList<Series>();
    var guides = new ArrayList<Guide>();
    for (Curve curve : curves) {
      int colour = Plot.colour(series.size());
      series.add(
          new Series(
              curve.label(), colour, curve.points().stream().map(p -> mark(curve, p, x)).toList()));
      x.fit().apply(curve).ifPresent(law -> guides.add(guide(law, colour)));
    }
    if (floor > 0) {
      guides.add(
          new Guide(
              "the reference's own noise; hollow points are left out of the fit",
              Canvas.FAINT_INK,
              new Point2D.Double(xAxis.low(), floor),
              new Point2D.Double(xAxis.high(), floor)));
    }
    DoubleStream errors =
        Stream.concat(
                points().map(point -> point.error().value()),
                guides.stream().flatMap(guide -> Stream.of(guide.from().getY(), guide.to().getY())))
            .mapToDouble(Double::doubleValue);
    return new Plot(
        scene + ": error against " + x.name(),
        xAxis,
        Axis.logarithmic("relative RMSE", errors),
        series,
        guides);
  }

  private static Mark mark(Curve curve, Point point, Abscissa x) {
    Estimate place = x.place().apply(point);
    Estimate error = point.error();
    return new Mark(
        place.value(),
        error.value(),
        place.margin().orElse(0),
        error.margin().orElse(0),
        curve.isInNoise(point));
  }

  private static Guide guide(PowerLaw law, int colour) {
    return new Guide(
        "fitted order " + law.order(),
        colour,
        new Point2D.Double(law.from(), law.at(law.from())),
        new Point2D.Double(law.to(), law.at(law.to())));
  }

  private Axis axis(Abscissa x) {
    return Axis.logarithmic(
        x.name(), points().mapToDouble(point -> x.place().apply(point).value()));
  }

  private Stream<Point> points() {
    return curves.stream().flatMap(curve -> curve.points().stream());
  }
}
