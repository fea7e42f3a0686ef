package org.hemilux.core.metrics.maps;

/**
 * A picture in the eye's opponent channels: Y, X − Y and Y − Z, with white at X = Y = Z = 1. This
 * is FLIP's YyCxCz without its scale factors, which cancel around a linear filter.
 */
record OpponentChannels(Plane luminance, Plane redGreen, Plane blueYellow) {
  /** Takes linear RGB, and clips it to the range 0 to 1. */
  static OpponentChannels of(Planes picture) {
    var result =
        new OpponentChannels(picture.r().blank(), picture.r().blank(), picture.r().blank());
    picture.r().forEachRow(y -> result.fillRow(y, picture));
    return result;
  }

  private void fillRow(int row, Planes picture) {
    for (int i = row * luminance.width; i < (row + 1) * luminance.width; i++) {
      double r = clip(picture.r().values[i]);
      double g = clip(picture.g().values[i]);
      double b = clip(picture.b().values[i]);
      luminance.values[i] = (float) y(r, g, b);
      redGreen.values[i] = (float) (x(r, g, b) - y(r, g, b));
      blueYellow.values[i] = (float) (y(r, g, b) - z(r, g, b));
    }
  }

  static double clip(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  static double x(double r, double g, double b) {
    return 0.433895 * r + 0.376243 * g + 0.189862 * b;
  }

  static double y(double r, double g, double b) {
    return 0.212637 * r + 0.715183 * g + 0.072180 * b;
  }

  static double z(double r, double g, double b) {
    return 0.017752 * r + 0.109466 * g + 0.872782 * b;
  }
}
