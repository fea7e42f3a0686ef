package org.hemilux.core.metrics.maps;

/**
 * The difference that a viewer sees on flipping between two pictures with linear values from 0 to
 * 1. See Andersson et al., "FLIP: A Difference Evaluator for Alternating Images", HPG 2020.
 */
final class Flip {
  /** The paper's viewer, who sits 0.7 m from a 4K screen that is 0.7 m wide. */
  static final double PIXELS_PER_DEGREE = Math.toRadians(3840);

  // Colour distances are raised to Q_C; then the first P_C of their range gets P_T of the scale.
  private static final double Q_C = 0.7;
  private static final double P_C = 0.4;
  private static final double P_T = 0.95;
  private static final double C_MAX = Math.pow(FlipColours.greenToBlue(), Q_C);

  private Flip() {}

  static Plane of(Planes picture, Planes reference) {
    var test = OpponentChannels.of(picture);
    var truth = OpponentChannels.of(reference);
    var testColours = FlipColours.of(test);
    var trueColours = FlipColours.of(truth);
    var testFeatures = FlipFeatures.of(test.luminance());
    var trueFeatures = FlipFeatures.of(truth.luminance());
    return picture
        .r()
        .with(
            i -> {
              double colour = colourError(testColours.distance(trueColours, i));
              double feature = Math.sqrt(testFeatures.difference(trueFeatures, i) / Math.sqrt(2));
              return colour > 0 ? Math.min(1, Math.pow(colour, 1 - feature)) : 0;
            });
  }

  private static double colourError(double distance) {
    double fraction = Math.pow(distance, Q_C) / C_MAX;
    return fraction < P_C ? P_T * fraction / P_C : P_T + (1 - P_T) * (fraction - P_C) / (1 - P_C);
  }
}
