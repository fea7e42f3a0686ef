package org.hemilux.tools.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scale along one side of a {@link Plot}. */
public record Axis(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_TICKS = 10;

  /** A labelled value. */
  public record Tick(double value, String label) {}

  /** Returns a logarithmic axis around those of the values that are above 0. */
  public static Axis logarithmic(String title, DoubleStream values) {
    double[] shown = values.filter(v -> v > 0 && Double.isFinite(v)).sorted().toArray();
    double low = shown.length == 0 ? 0.1 : shown[0] / 1.25;
    double high = shown.length == 0 ? 1 : shown[shown.length - 1] * 1.25;
    return new Axis(title, low, high, true, thinned(roundValues(low, high)));
  }

  /** Returns an axis with the names at 0, 1, 2 and so on. */
  public static Axis ofNames(String title, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis(title, -0.5, names.size() - 0.5, false, thinned(ticks));
  }

  boolean shows(double value) {
    return value >= low && value <= high;
  }

  /** Returns how far along a value lies, from 0 to 1. What lies beyond an end is put there. */
  double fraction(double value) {
    double v = Math.clamp(value, low, high);
    return logarithmic ? Math.log(v / low) / Math.log(high / low) : (v - low) / (high - low);
  }

  /** Takes the roundest steps within a decade that give at least four ticks. */
  private static List<Tick> roundValues(double low, double high) {
    var ticks = new ArrayList<Tick>();
    for (double[] steps :
        new double[][] {{1}, {1, 2, 5}, {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8}}) {
      ticks.clear();
      for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
        for (double step : steps) {
          double value = step * Math.pow(10, power);
          if (value >= low && value <= high) {
            ticks.add(new Tick(value, Numbers.plain(value)));
          }
        }
      }
      if (ticks.size() >= 4) {
        break;
      }
    }
    return ticks;
  }

  private static List<Tick> thinned(List<Tick> ticks) {
    int stride = Math.ceilDiv(ticks.size(), MOST_TICKS);
    return IntStream.range(0, ticks.size())
        .filter(i -> i % stride == 0)
        .mapToObj(ticks::get)
        .toList();
  }
}
