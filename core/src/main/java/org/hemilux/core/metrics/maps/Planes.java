package org.hemilux.core.metrics.maps;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hemilux.core.image.Image;

/** A picture with its red, green and blue apart. */
record Planes(Plane r, Plane g, Plane b) {
  static Planes of(Image image) {
    return new Planes(channel(image, 0), channel(image, 1), channel(image, 2));
  }

  private static Plane channel(Image image, int channel) {
    int width = image.width();
    return new Plane(width, image.height())
        .with(i -> finite(image.get(i % width, i / width, channel)));
  }

  private static float finite(float value) {
    return Float.isNaN(value) ? 0 : Math.clamp(value, -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  Planes map(DoubleUnaryOperator function) {
    UnaryOperator<Plane> each = plane -> plane.with(i -> function.applyAsDouble(plane.values[i]));
    return new Planes(each.apply(r), each.apply(g), each.apply(b));
  }
}
