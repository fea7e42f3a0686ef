package org.hemilux.raytrace.bsdf;

import java.util.function.DoubleUnaryOperator;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * The share of light that a microfacet lobe scatters, by N·V and roughness. It has no closed form,
 * so it is integrated, for each roughness when that is first needed. Threads may share it.
 */
final class AlbedoTable {
  /** Makes the lobe, for some α. */
  interface Maker {
    Lobe of(Frame frame, double alpha);
  }

  private static final int COSINES = 32;
  private static final int ROUGHNESSES = 16;
  private static final int SAMPLES = 1024;

  /** The shares are even in √(N·V), and their mean is weighted by the cosine. */
  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Row(double[] shares, double mean) {}

  /** So much of a loss is left out, lest the error of a table should add light. */
  private static final double MARGIN = 0.004;

  private final Maker maker;
  private final DoubleUnaryOperator entry;

  /** Even in √roughness. Threads that race to fill in a row find the same. */
  private final @Nullable Row[] rows = new Row[ROUGHNESSES + 1];

  private AlbedoTable(Maker maker, DoubleUnaryOperator entry) {
    this.maker = maker;
    this.entry = entry;
  }

  static AlbedoTable of(Maker maker) {
    return new AlbedoTable(maker, albedo -> albedo);
  }

  /** Returns the table of the light that a lobe does not scatter. */
  static AlbedoTable ofLoss(Maker maker) {
    return new AlbedoTable(maker, albedo -> Math.max(1 - albedo - MARGIN, 0));
  }

  /** The table at one roughness. Each thread needs its own. */
  static final class Curve {
    private static final Row NOTHING = new Row(new double[COSINES + 1], 0);

    private Row below = NOTHING;
    private Row above = NOTHING;
    private double fraction;

    void set(AlbedoTable table, double roughness) {
      int index = Math.min((int) (Math.sqrt(roughness) * ROUGHNESSES), ROUGHNESSES - 1);
      below = table.row(index);
      above = table.row(index + 1);
      fraction = (roughness * roughness - alpha(index)) / (alpha(index + 1) - alpha(index));
    }

    double at(double cos) {
      double column = Math.sqrt(Math.max(cos, 0));
      return between(interpolate(below.shares, column), interpolate(above.shares, column));
    }

    /** Returns the mean over the hemisphere, weighted by the cosine. */
    double mean() {
      return between(below.mean, above.mean);
    }

    private double between(double low, double high) {
      return low + fraction * (high - low);
    }
  }

  private static double alpha(int row) {
    double roughness = (double) (row * row) / (ROUGHNESSES * ROUGHNESSES);
    return roughness * roughness;
  }

  private static double interpolate(double[] values, double fraction) {
    double place = fraction * COSINES;
    int i = Math.min((int) place, COSINES - 1);
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }

  private Row row(int index) {
    Row row = rows[index];
    if (row == null) {
      row = integrate(Math.max(alpha(index), 1e-7));
      rows[index] = row;
    }
    return row;
  }

  private Row integrate(double alpha) {
    var frame = new Frame();
    frame.normal.set(Vec3.Z);
    Lobe lobe = maker.of(frame, alpha);
    var shares = new double[COSINES + 1];
    for (int i = 0; i <= COSINES; i++) {
      frame.cos = Math.max((double) (i * i) / (COSINES * COSINES), 1e-4);
      frame.toEye.setAround(frame.normal, frame.cos, 0);
      shares[i] = entry.applyAsDouble(albedo(lobe));
    }
    return new Row(shares, meanOf(shares));
  }

  private static double albedo(Lobe lobe) {
    var sampler = new Sampler(0);
    var l = new MutableVec3();
    var value = new MutableRgb();
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sampler.member(i, SAMPLES);
      if (lobe.sample(sampler.u, sampler.v, (i + 0.5) / SAMPLES, l)) {
        double density = lobe.evaluate(l, value.set(0));
        sum += density > 0 ? value.r / density : 0;
      }
    }
    return sum / SAMPLES;
  }

  private static double meanOf(double[] shares) {
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double cos = (i + 0.5) / SAMPLES;
      sum += 2 * cos * interpolate(shares, Math.sqrt(cos));
    }
    return sum / SAMPLES;
  }
}
