package org.hemilux.radiosity.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.radiosity.formfactor.FormFactors;

/**
 * B_i = S_i + ρ_i Σ_j F_ij B_j: the reflected radiosity B of the patches, three values to each.
 *
 * @param source S, the first bounce: what a patch reflects of direct light
 * @param weights how much each patch counts in a sum of power; in most scenes, its area
 * @param loop for the work that goes row by row
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Equation(
    FormFactors factors,
    double[] reflectance,
    double[] source,
    double[] weights,
    ParallelLoop loop) {
  int size() {
    return weights.length;
  }

  /** Returns Σ_j F_ij B_j for all i. */
  double[] irradiance(double[] radiosity) {
    var irradiance = new double[radiosity.length];
    loop.forEach(
        size(),
        MutableRgb::new,
        (sum, i) -> factors.row(i).gather(radiosity, sum).addTo(irradiance, 3 * i));
    return irradiance;
  }

  /** Returns the right-hand side, which holds one bounce more than B. */
  double[] bounce(double[] radiosity) {
    double[] next = irradiance(radiosity);
    Arrays.setAll(next, i -> source[i] + reflectance[i] * next[i]);
    return next;
  }

  /** Returns the power in a radiosity of one patch. */
  double power(double[] radiosity, int patch) {
    int i = 3 * patch;
    return weights[patch]
        * (Math.abs(radiosity[i]) + Math.abs(radiosity[i + 1]) + Math.abs(radiosity[i + 2]));
  }

  /** Returns the power in a radiosity of all patches, as a share of the source's. */
  double share(double[] radiosity) {
    double part = 0;
    double whole = 0;
    for (int patch = 0; patch < size(); patch++) {
      part += power(radiosity, patch);
      whole += power(source, patch);
    }
    return whole > 0 ? part / whole : 0;
  }

  /** As above, for the difference of two. */
  double shareBetween(double[] first, double[] second) {
    var difference = new double[first.length];
    Arrays.setAll(difference, i -> first[i] - second[i]);
    return share(difference);
  }

  /** Returns the patches that see, over any number of bounces, one of those given. */
  BitSet inSightOf(BitSet lit) {
    var found = new BitSet();
    var bright = (BitSet) lit.clone();
    for (int before = -1; before < bright.cardinality(); ) {
      before = bright.cardinality();
      for (int patch = found.nextClearBit(0);
          patch < size();
          patch = found.nextClearBit(patch + 1)) {
        if (factors.row(patch).seesAny(bright)) {
          found.set(patch);
          bright.set(patch);
        }
      }
    }
    return found;
  }

  /** Returns the patches that have a source. */
  BitSet sources() {
    var lit = new BitSet();
    IntStream.range(0, size()).filter(patch -> power(source, patch) > 0).forEach(lit::set);
    return lit;
  }
}
