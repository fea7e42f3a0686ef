package org.hemilux.radiosity.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hemilux.radiosity.formfactor.FormFactorRows;
import org.hemilux.radiosity.mesh.Colours;

/**
 * P_j = S_j + ρ_j Σ_i F_ij P_i: the radiosity equation for the reflected power P = B·A, with three
 * values for each patch. A row of F sums to 1 in a closed room, so no light is lost.
 *
 * @param source S, the first bounce: what a patch reflects of direct light
 * @param weights how much a patch's power counts in a residual: 1/L², where L varies
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record RadiosityEquation(
    Rows rows, double[] areas, float[] reflectance, double[] source, double[] weights) {
  /** Gives rows of F, which it may have to draw first. */
  public interface Rows {
    void visit(int[] patches, FormFactorRows.Visitor visitor);
  }

  /** Returns the equation for another source. */
  public RadiosityEquation withSource(double[] other) {
    return new RadiosityEquation(rows, areas, reflectance, other, weights);
  }

  int size() {
    return areas.length;
  }

  /** Returns P after so many bounces beyond the first: Jacobi iteration. */
  public double[] afterBounces(int bounces, Convergence convergence) {
    double[] total = source.clone();
    double[] unshot = source;
    // Beyond a float's precision, further bounces would be lost in rounding.
    for (int bounce = 0;
        !(convergence.reaches(fraction(unshot)) && fraction(unshot) < Math.ulp(1f))
            && bounce < bounces;
        bounce++) {
      double[] shot = unshot;
      var reflected = new double[total.length];
      rows.visit(lit(shot), (patch, row) -> addReflected(row, shot, patch, reflected));
      Arrays.setAll(total, i -> total[i] + reflected[i]);
      unshot = reflected;
    }
    return total;
  }

  /**
   * Returns the irradiance that P gives each patch. By reciprocity Σ_i F_ij A_i is A_j·Σ_k F_jk,
   * and dividing by that estimate of the area cancels most of the noise in a column of F.
   */
  public float[] irradiance(double[] power) {
    var received = new double[power.length];
    var seenArea = new double[size()];
    var enclosure = new double[size()];
    FormFactorRows.Visitor shoot =
        (patch, row) -> {
          for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            enclosure[patch] += row.factors()[k];
            seenArea[j] += row.factors()[k] * areas[patch];
            for (int c = 0; c < 3; c++) {
              received[3 * j + c] += row.factors()[k] * power[3 * patch + c];
            }
          }
        };
    rows.visit(lit(power), shoot);
    rows.visit(
        IntStream.range(0, size()).filter(j -> seenArea[j] > 0 && power(power, j) == 0).toArray(),
        shoot);
    var irradiance = new float[power.length];
    for (int i = 0; i < irradiance.length; i++) {
      irradiance[i] =
          received[i] > 0 ? Colours.narrow(received[i] * enclosure[i / 3] / seenArea[i / 3]) : 0;
    }
    return irradiance;
  }

  /** Adds ρ_j F_ij P_i to each j, for one patch i. */
  void addReflected(FormFactorRows.Row row, double[] power, int patch, double[] sums) {
    double r = power[3 * patch];
    double g = power[3 * patch + 1];
    double b = power[3 * patch + 2];
    int[] columns = row.columns();
    float[] factors = row.factors();
    for (int k = 0; k < columns.length; k++) {
      int j = 3 * columns[k];
      sums[j] += reflectance[j] * factors[k] * r;
      sums[j + 1] += reflectance[j + 1] * factors[k] * g;
      sums[j + 2] += reflectance[j + 2] * factors[k] * b;
    }
  }

  /** Returns the rows of all the patches that reflect light after any number of bounces. */
  Map<Integer, FormFactorRows.Row> litRows() {
    var found = new TreeMap<Integer, FormFactorRows.Row>();
    for (int[] next = lit(source); next.length > 0; ) {
      var seen = new BitSet();
      rows.visit(
          next,
          (patch, row) -> {
            found.put(patch, row);
            Arrays.stream(row.columns()).forEach(seen::set);
          });
      next =
          seen.stream()
              .filter(
                  j ->
                      !found.containsKey(j)
                          && reflectance[3 * j] + reflectance[3 * j + 1] + reflectance[3 * j + 2]
                              > 0)
              .toArray();
    }
    return found;
  }

  /** Returns the weighted power of one patch, summed over the channels. */
  double power(double[] power, int patch) {
    return weights[patch]
        * (Math.abs(power[3 * patch])
            + Math.abs(power[3 * patch + 1])
            + Math.abs(power[3 * patch + 2]));
  }

  /** Returns the power of all patches as a fraction of the source's. */
  double fraction(double[] power) {
    double part = 0;
    double whole = 0;
    for (int patch = 0; patch < size(); patch++) {
      part += power(power, patch);
      whole += power(source, patch);
    }
    return whole > 0 ? part / whole : 0;
  }

  private int[] lit(double[] power) {
    return IntStream.range(0, size()).filter(patch -> power(power, patch) > 0).toArray();
  }
}
