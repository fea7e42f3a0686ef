package org.hemilux.tools.csv;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the row that a spreadsheet adds below some points: their sum or their mean. */
final class SummaryRows {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)\\W*(grand |sub-? ?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt(ergebnis)?|average|avg|mean|mittelwert|moyenne|promedio|итого|合計|合计|总计)\\W*",
          Pattern.UNICODE_CHARACTER_CLASS);

  /** A spreadsheet saves each number as it shows it, rounded. */
  private static final double TOLERANCE = 0.01;

  private final double[] all = new double[6];
  private final double[] group = new double[6];
  private int inAll;
  private int inGroup;

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Takes the position and the normal of a point. */
  void add(double[] point) {
    Arrays.setAll(all, i -> all[i] + point[i]);
    Arrays.setAll(group, i -> group[i] + point[i]);
    inAll++;
    inGroup++;
  }

  /** Notes a subtotal, after which the next group begins. */
  void endGroup() {
    Arrays.fill(group, 0);
    inGroup = 0;
  }

  /** Tells whether a row is the sum of all the points so far, or of their last group. */
  boolean isSum(double[] row) {
    return (inAll > 1 && matches(row, all, 1)) || (inGroup > 1 && matches(row, group, 1));
  }

  /** The same for their mean, which the middle of a grid is too. */
  boolean isMean(double[] row) {
    return (inAll > 1 && matches(row, all, inAll)) || (inGroup > 1 && matches(row, group, inGroup));
  }

  private static boolean matches(double[] row, double[] sums, int divisor) {
    return IntStream.range(0, row.length)
        .allMatch(
            i -> Math.abs(row[i] - sums[i] / divisor) <= TOLERANCE * Math.max(1, Math.abs(row[i])));
  }
}
