package org.hemilux.core.metrics.maps;

import java.util.stream.IntStream;

/**
 * FLIP's colour pipeline: each opponent channel is blurred by the eye's contrast sensitivity, and
 * the result goes to CIELAB. Chroma is scaled by lightness, since it is harder to see in the dark.
 */
record FlipColours(Plane lightness, Plane a, Plane b) {
  private static final int RADIUS = (int) Math.ceil(3 * sigma(0.04));
  private static final Kernel LUMINANCE = Kernel.gaussian(RADIUS, sigma(0.0047));
  private static final Kernel RED_GREEN = Kernel.gaussian(RADIUS, sigma(0.0053));

  // Blue-yellow sensitivity is a sum of two Gaussians.
  private static final Kernel WIDE = Kernel.gaussian(RADIUS, sigma(0.04));
  private static final Kernel NARROW = Kernel.gaussian(RADIUS, sigma(0.025));
  private static final double WIDE_WEIGHT =
      mass(34.1, 0.04) / (mass(34.1, 0.04) + mass(13.5, 0.025));

  private FlipColours(Plane size) {
    this(size.blank(), size.blank(), size.blank());
  }

  /** The paper's filters are a·√(π/b)·exp(−π²d²/b), at d degrees. Returns their σ in pixels. */
  private static double sigma(double b) {
    return Math.sqrt(b / 2) / Math.PI * Flip.PIXELS_PER_DEGREE;
  }

  /** Returns the sum of such a filter's weights over its square. */
  private static double mass(double a, double b) {
    double row =
        IntStream.rangeClosed(-RADIUS, RADIUS).mapToDouble(x -> Kernel.bell(x, sigma(b))).sum();
    return a * Math.sqrt(Math.PI / b) * row * row;
  }

  static FlipColours of(OpponentChannels picture) {
    Plane luminance = picture.luminance().filtered(LUMINANCE, LUMINANCE);
    Plane redGreen = picture.redGreen().filtered(RED_GREEN, RED_GREEN);
    Plane wide = picture.blueYellow().filtered(WIDE, WIDE);
    Plane narrow = picture.blueYellow().filtered(NARROW, NARROW);
    var colours = new FlipColours(luminance);
    luminance.forEachRow(
        row -> {
          for (int i = row * luminance.width; i < (row + 1) * luminance.width; i++) {
            double y = luminance.values[i];
            double blueYellow = WIDE_WEIGHT * wide.values[i] + (1 - WIDE_WEIGHT) * narrow.values[i];
            colours.setClipped(i, y + redGreen.values[i], y, y - blueYellow);
          }
        });
    return colours;
  }

  /** Returns the largest distance between two colours of the screen. */
  static double greenToBlue() {
    var green = new FlipColours(new Plane(1, 1));
    var blue = new FlipColours(new Plane(1, 1));
    green.setRgb(0, 0, 1, 0);
    blue.setRgb(0, 0, 0, 1);
    return green.distance(blue, 0);
  }

  /** Returns the HyAB distance at a pixel: city-block in lightness, Euclidean in chroma. */
  double distance(FlipColours other, int i) {
    double da = a.values[i] - other.a.values[i];
    double db = b.values[i] - other.b.values[i];
    return Math.abs(lightness.values[i] - other.lightness.values[i]) + Math.sqrt(da * da + db * db);
  }

  /** Unequal blurs can leave the RGB cube, so the colour is put back into it. */
  private void setClipped(int i, double x, double y, double z) {
    setRgb(
        i,
        OpponentChannels.clip(3.080342 * x - 1.537399 * y - 0.542943 * z),
        OpponentChannels.clip(-0.921178 * x + 1.875930 * y + 0.045248 * z),
        OpponentChannels.clip(0.052881 * x - 0.204011 * y + 1.151130 * z));
  }

  private void setRgb(int i, double red, double green, double blue) {
    double fx = labCurve(OpponentChannels.x(red, green, blue));
    double fy = labCurve(OpponentChannels.y(red, green, blue));
    double fz = labCurve(OpponentChannels.z(red, green, blue));
    double l = 116 * fy - 16;
    lightness.values[i] = (float) l;
    a.values[i] = (float) (l / 100 * 500 * (fx - fy));
    b.values[i] = (float) (l / 100 * 200 * (fy - fz));
  }

  private static double labCurve(double t) {
    double delta = 6.0 / 29;
    return t > delta * delta * delta ? Math.cbrt(t) : t / (3 * delta * delta) + 4.0 / 29;
  }
}
