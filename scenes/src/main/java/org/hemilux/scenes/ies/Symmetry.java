package org.hemilux.scenes.ies;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hemilux.core.scene.Photometry;

/** Completes a type C web, whose range of horizontal angles tells how it is symmetric. */
final class Symmetry {
  private Symmetry() {}

  static Photometry unfold(PhotometricWeb web) {
    DoubleFunction<DoubleStream> images = images(web.horizontal);
    var planes = new TreeMap<Double, Integer>();
    for (int h = 0; h < web.horizontal.length; h++) {
      for (double c : images.apply(web.horizontal[h]).toArray()) {
        planes.putIfAbsent((c % 360 + 360) % 360, h);
      }
    }
    if (web.horizontal[0] == 0 && web.horizontal[web.horizontal.length - 1] == 360) {
      planes.put(360.0, web.horizontal.length - 1);
    }
    // One plane more at each end, a turn away, lets 0 and 360 be interpolated like any angle.
    Map.Entry<Double, Integer> last = planes.lastEntry();
    planes.putIfAbsent(planes.firstKey() + 360, planes.firstEntry().getValue());
    planes.putIfAbsent(last.getKey() - 360, last.getValue());

    DoubleStream inner =
        planes.subMap(0.0, false, 360.0, false).keySet().stream().mapToDouble(c -> c);
    double[] horizontal = DoubleStream.concat(DoubleStream.of(0, 360), inner).sorted().toArray();
    double[] candelas = Arrays.stream(horizontal).flatMap(c -> plane(web, planes, c)).toArray();
    return Photometry.of(web.vertical, horizontal, candelas);
  }

  /** Returns the map from a measured plane to all the planes that it stands for. */
  private static DoubleFunction<DoubleStream> images(double[] angles) {
    double first = angles[0];
    // Converters round their steps, and end at 89.99 or 180.01.
    double span = Math.rint(10 * (angles[angles.length - 1] - first)) / 10;
    if (span == 90 && first % 90 == 0) {
      return c -> DoubleStream.of(c, 180 - c, 180 + c, 360 - c);
    }
    if (span == 180 && first % 90 == 0) {
      return c -> DoubleStream.of(c, 2 * first - c);
    }
    if (angles.length == 1 || (span > 180 && span <= 360)) {
      return DoubleStream::of;
    }
    throw new IllegalArgumentException(
        "type C horizontal angles must be 0 alone, 0-90, 0-180, 90-270 or the full circle, not "
            + first
            + " to "
            + (first + span));
  }

  private static DoubleStream plane(
      PhotometricWeb web, NavigableMap<Double, Integer> planes, double c) {
    Map.Entry<Double, Integer> below = Objects.requireNonNull(planes.floorEntry(c));
    Map.Entry<Double, Integer> above = Objects.requireNonNull(planes.ceilingEntry(c));
    double t = c == below.getKey() ? 0 : (c - below.getKey()) / (above.getKey() - below.getKey());
    return IntStream.range(0, web.vertical.length)
        .mapToDouble(
            v ->
                (1 - t) * web.candelas(below.getValue(), v)
                    + t * web.candelas(above.getValue(), v));
  }
}
