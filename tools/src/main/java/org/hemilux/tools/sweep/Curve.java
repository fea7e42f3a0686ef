package org.hemilux.tools.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hemilux.tools.session.Variant;

/**
 * The results along one setting while the others stay fixed.
 *
 * @param noise the reference's own relMSE, or 0 if it is unknown
 */
record Curve(String label, List<Point> points, double noise) {
  /** The repeats at one value of the setting. */
  record Point(String value, List<Result> results) {
    Estimate mean(ToDoubleFunction<Result> measure) {
      return Estimate.meanOf(results.stream().mapToDouble(measure).toArray());
    }

    Estimate error() {
      return mean(Result::error);
    }

    Estimate seconds() {
      return mean(result -> result.get("seconds"));
    }
  }

  /** The law error = factor · x^order, fitted between two values of x. */
  record PowerLaw(double factor, Estimate order, double from, double to) {
    double at(double x) {
      return factor * Math.pow(x, order.value());
    }
  }

  static List<Curve> of(List<Result> results, Setting along, double noise) {
    var groups = new LinkedHashMap<String, Map<String, List<Result>>>();
    for (Result result : results) {
      Plan.Run run = result.run();
      String method = along.name().equals("method") ? "all" : run.variant().method();
      groups
          .computeIfAbsent(
              new Variant(method, run.values()).without(along.name(), "method").toString(),
              _ -> new LinkedHashMap<>())
          .computeIfAbsent(run.values().getOrDefault(along.name(), ""), _ -> new ArrayList<>())
          .add(result);
    }
    var curves = new ArrayList<Curve>();
    groups.forEach(
        (label, values) -> {
          Stream<Point> points =
              values.entrySet().stream().map(e -> new Point(e.getKey(), e.getValue()));
          if (along.isAmount()) {
            points =
                points.sorted(Comparator.comparingDouble(point -> Double.parseDouble(point.value)));
          }
          curves.add(new Curve(label, points.toList(), noise));
        });
    return curves;
  }

  /** Tells whether a point's own error is no greater than the reference's. Their squares add. */
  boolean isInNoise(Point point) {
    return point.mean(result -> result.get("relMse")).value() - noise <= noise;
  }

  Optional<PowerLaw> againstSetting() {
    return fit(point -> Double.parseDouble(point.value));
  }

  Optional<PowerLaw> againstTime() {
    return fit(point -> point.seconds().value());
  }

  /**
   * Fits a line to the logarithms of the points above the noise, with that noise taken out. The fit
   * is to their means: repeats of a method without noise would give too narrow an interval.
   */
  private Optional<PowerLaw> fit(ToDoubleFunction<Point> place) {
    List<Point> clear = points.stream().filter(point -> !isInNoise(point)).toList();
    double[] xs = clear.stream().mapToDouble(place).sorted().distinct().toArray();
    if (xs.length < 2) {
      return Optional.empty();
    }
    var line = new SimpleRegression();
    for (Point point : clear) {
      double ownRelMse = point.mean(result -> result.get("relMse")).value() - noise;
      line.addData(Math.log(place.applyAsDouble(point)), Math.log(ownRelMse) / 2);
    }
    return Optional.of(
        new PowerLaw(
            Math.exp(line.getIntercept()), Estimate.slopeOf(line), xs[0], xs[xs.length - 1]));
  }
}
