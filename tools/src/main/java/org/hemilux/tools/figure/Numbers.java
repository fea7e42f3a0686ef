package org.hemilux.tools.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns three significant digits. */
  public static String brief(double value) {
    return significant(value, 3);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : "inf";
    }
    if (value == 0) {
      return "0";
    }
    if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e6) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    var rounded = new BigDecimal(value, new MathContext(digits));
    return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
  }

  /** Returns at most six digits, and no zeros after the last that counts. */
  public static String plain(double value) {
    return significant(value, 6)
        .replaceFirst("(\\.\\d*?)0*(?=e|$)", "$1")
        .replaceFirst("\\.(?=e|$)", "");
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.2f %%", 100 * fraction);
  }
}
