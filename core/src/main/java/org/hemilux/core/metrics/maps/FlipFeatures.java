package org.hemilux.core.metrics.maps;

/** FLIP's feature pipeline: the strength of edges and of points in a picture's luminance. */
record FlipFeatures(Plane edges, Plane points) {
  /** The eye's edge detector is 0.082 degrees from peak to trough. */
  private static final double SIGMA = 0.082 / 2 * Flip.PIXELS_PER_DEGREE;

  private static final int RADIUS = (int) Math.ceil(3 * SIGMA);
  private static final Kernel BLUR = Kernel.gaussian(RADIUS, SIGMA);
  private static final Kernel SLOPE = new Kernel(RADIUS, x -> -x * Kernel.bell(x, SIGMA));
  private static final Kernel CURVATURE =
      new Kernel(RADIUS, x -> (x * x / (SIGMA * SIGMA) - 1) * Kernel.bell(x, SIGMA));

  static FlipFeatures of(Plane luminance) {
    return new FlipFeatures(response(luminance, SLOPE), response(luminance, CURVATURE));
  }

  double difference(FlipFeatures other, int i) {
    return Math.max(
        Math.abs(edges.values[i] - other.edges.values[i]),
        Math.abs(points.values[i] - other.points.values[i]));
  }

  private static Plane response(Plane luminance, Kernel derivative) {
    float[] x = luminance.filtered(derivative, BLUR).values;
    float[] y = luminance.filtered(BLUR, derivative).values;
    return luminance.with(i -> Math.sqrt(x[i] * x[i] + y[i] * y[i]));
  }
}
