package org.hemilux.tools.metrics;

import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;

/** A metric at each pixel, as a grey, and its mean over the picture. */
public record ErrorMap(Image values, double mean) {
  /**
   * Paints the map in the colours of {@link ColourMap}. Write it with {@link Display#PLAIN}.
   *
   * @param fullScale the value that gets the brightest colour: 1 for FLIP
   */
  public Image toImage(double fullScale) {
    int width = values.width();
    var srgb = new byte[3 * width * values.height()];
    for (int i = 0; i < width * values.height(); i++) {
      int colour = ColourMap.srgb(values.get(i % width, i / width, 0) / fullScale);
      srgb[3 * i] = (byte) (colour >> 16);
      srgb[3 * i + 1] = (byte) (colour >> 8);
      srgb[3 * i + 2] = (byte) colour;
    }
    return Image.ofSrgb(width, values.height(), srgb);
  }
}
