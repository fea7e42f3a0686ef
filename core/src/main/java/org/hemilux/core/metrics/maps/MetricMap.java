package org.hemilux.core.metrics.maps;

import java.util.function.DoubleBinaryOperator;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.codec.ZeroCopy;

/** A measure at each pixel, and its mean over the picture. */
public final class MetricMap {
  private final Plane values;
  private final double mean;

  MetricMap(Plane values, double mean) {
    this.values = values;
    this.mean = mean;
  }

  static MetricMap of(Plane values) {
    return new MetricMap(values, values.mean(0));
  }

  /** The mean is summed in doubles, because a squared error may exceed the range of a float. */
  static MetricMap overChannels(Planes picture, Planes reference, DoubleBinaryOperator error) {
    Plane map = picture.r().blank();
    double sum = 0;
    for (int i = 0; i < map.values.length; i++) {
      double red = error.applyAsDouble(picture.r().values[i], reference.r().values[i]);
      double green = error.applyAsDouble(picture.g().values[i], reference.g().values[i]);
      double blue = error.applyAsDouble(picture.b().values[i], reference.b().values[i]);
      double average = (red + green + blue) / 3;
      map.values[i] = (float) average;
      sum += average;
    }
    return new MetricMap(map, sum / map.values.length);
  }

  public double mean() {
    return mean;
  }

  /** Returns the map as a grey picture of linear values. */
  public Image toImage() {
    var rgb = new float[3 * values.values.length];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = values.values[i / 3];
    }
    return ZeroCopy.move(rgb, () -> Image.of(values.width, values.height, rgb));
  }
}
