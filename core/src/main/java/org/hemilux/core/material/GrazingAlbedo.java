package org.hemilux.core.material;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;

/**
 * B: the fraction of light that a Cook-Torrance coat reflects through the (1 − H·V)^5 of Schlick's
 * formula. It has no closed form, so it is integrated once for a table.
 */
final class GrazingAlbedo {
  private static final int COSINES = 32;
  private static final int ROUGHNESSES = 16;
  private static final int SAMPLES = 128;

  /** Rows are even in √roughness, and columns in √(N·V). */
  private static final double[][] TABLE =
      IntStream.rangeClosed(0, ROUGHNESSES).mapToObj(GrazingAlbedo::row).toArray(double[][]::new);

  private static final double[] MEANS =
      Arrays.stream(TABLE).mapToDouble(GrazingAlbedo::meanOf).toArray();

  private GrazingAlbedo() {}

  static double at(double cos, double roughness) {
    double place = Math.sqrt(roughness) * ROUGHNESSES;
    int row = Math.min((int) place, ROUGHNESSES - 1);
    double column = Math.sqrt(Math.max(cos, 0));
    double below = interpolate(TABLE[row], column);
    // B is convex in α, so a line in α errs on the side of losing light.
    double fraction = (roughness * roughness - alpha(row)) / (alpha(row + 1) - alpha(row));
    return below + fraction * (interpolate(TABLE[row + 1], column) - below);
  }

  /** Returns the mean over the hemisphere, weighted by the cosine. */
  static double mean(double roughness) {
    return interpolate(MEANS, Math.sqrt(roughness));
  }

  private static double alpha(int row) {
    double roughness = (double) (row * row) / (ROUGHNESSES * ROUGHNESSES);
    return roughness * roughness;
  }

  private static double interpolate(double[] values, double fraction) {
    double place = fraction * (values.length - 1);
    int i = Math.min((int) place, values.length - 2);
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }

  private static double[] row(int index) {
    var frame = new ShadingFrame();
    frame.normal.set(Vec3.Z);
    var coat = new CookTorranceLobe(frame).set(new MutableRgb(), 1, Math.max(alpha(index), 1e-7));
    var row = new double[COSINES + 1];
    for (int i = 0; i <= COSINES; i++) {
      frame.cos = Math.max((double) (i * i) / (COSINES * COSINES), 1e-4);
      frame.toEye.setAround(frame.normal, frame.cos, 0);
      row[i] = albedo(coat);
    }
    return row;
  }

  private static double albedo(Lobe lobe) {
    var sampler = new SobolSampler(0);
    var l = new MutableVec3();
    var value = new MutableRgb();
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sampler.member(i, SAMPLES);
      if (lobe.sample(sampler.u, sampler.v, 0, l)) {
        double pdf = lobe.evaluate(l, value.set(0));
        sum += value.r / pdf;
      }
    }
    return sum / SAMPLES;
  }

  private static double meanOf(double[] row) {
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double cos = (i + 0.5) / SAMPLES;
      sum += 2 * cos * interpolate(row, Math.sqrt(cos));
    }
    return sum / SAMPLES;
  }
}
