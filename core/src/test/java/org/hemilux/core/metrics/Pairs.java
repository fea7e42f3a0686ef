package org.hemilux.core.metrics;

import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;

/** A made-up scene of ramps, edges and a light, and a flawed rendering of it. */
final class Pairs {
  private static final int WIDTH = 96;
  private static final int HEIGHT = 64;

  private Pairs() {}

  static Image radiance(boolean flawed) {
    var rgb = new float[3 * WIDTH * HEIGHT];
    for (int i = 0; i < rgb.length; i++) {
      int x = i / 3 % WIDTH;
      int y = i / 3 / WIDTH;
      double grain = flawed ? 0.8 + 0.05 * (i * i % 11) : 1;
      rgb[i] = (float) (grain * scene(flawed ? x + 1 : x, y, i % 3));
    }
    return Image.of(WIDTH, HEIGHT, rgb);
  }

  static Image eightBit(boolean flawed) {
    return Image.ofSrgb(WIDTH, HEIGHT, Display.PLAIN.toSrgb(radiance(flawed)));
  }

  private static double scene(int x, int y, int channel) {
    if (Math.hypot(x - 70, y - 15) < 6) {
      return 20 - 6 * channel;
    }
    boolean bright = (x / 12 + y / 16) % 3 == channel;
    return (bright ? 0.7 : 0.1) * (y + 1) / HEIGHT;
  }
}
