package org.hemilux.tools.sweep;

import java.util.Optional;
import java.util.function.Function;
import org.hemilux.tools.sweep.Curve.Point;
import org.hemilux.tools.sweep.Curve.PowerLaw;

/** What the error is drawn against, and how a curve is fitted to it. */
record Abscissa(
    String name, Function<Point, Estimate> place, Function<Curve, Optional<PowerLaw>> fit) {
  static Abscissa setting(Setting along) {
    return new Abscissa(
        along.name(),
        point ->
            Estimate.meanOf(
                along.isAmount()
                    ? Double.parseDouble(point.value())
                    : along.values().indexOf(point.value())),
        curve -> along.isAmount() ? curve.againstSetting() : Optional.empty());
  }

  static Abscissa time(Setting along) {
    return new Abscissa(
        "seconds",
        Point::seconds,
        curve -> along.isAmount() ? curve.againstTime() : Optional.empty());
  }
}
