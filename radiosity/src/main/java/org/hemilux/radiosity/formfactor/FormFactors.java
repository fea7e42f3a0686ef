package org.hemilux.radiosity.formfactor;

import java.util.Arrays;
import java.util.BitSet;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.exec.ParallelLoop;

/** The sparse matrix F: row i tells what share of patch i's view each other patch fills. */
public final class FormFactors {
  /**
   * Entry k says that the patch sees patch {@code columns[k]} with the form factor {@code
   * factors[k]}.
   */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  public record Row(int[] columns, float[] factors) {
    public double sum() {
      double sum = 0;
      for (float factor : factors) {
        sum += factor;
      }
      return sum;
    }

    public boolean seesAny(BitSet patches) {
      for (int column : columns) {
        if (patches.get(column)) {
          return true;
        }
      }
      return false;
    }

    /** Gives Σ_j F_ij B_j, for three values of B per patch. */
    public MutableRgb gather(double[] radiosity, MutableRgb out) {
      double r = 0;
      double g = 0;
      double b = 0;
      for (int k = 0; k < columns.length; k++) {
        int j = 3 * columns[k];
        r += factors[k] * radiosity[j];
        g += factors[k] * radiosity[j + 1];
        b += factors[k] * radiosity[j + 2];
      }
      return out.set(r, g, b);
    }
  }

  /** Adds up the entries of one row after another. Each thread needs its own. */
  public static final class RowBuilder {
    private final double[] sums;
    private final int[] touched;
    private int count;

    public RowBuilder(int columns) {
      sums = new double[columns];
      touched = new int[columns];
    }

    /**
     * Adds what was seen to the columns of its elements, and returns the share that is in doubt or
     * has no column.
     */
    public double add(Sightings seen, int[] columnOf) {
      double doubtful = 0;
      for (int k = 0; k < seen.count(); k++) {
        int element = seen.element(k);
        if (element >= 0 && columnOf[element] >= 0) {
          add(columnOf[element], seen.factor(k));
        } else if (element != Sightings.NOTHING) {
          doubtful += seen.factor(k);
        }
      }
      return doubtful;
    }

    private void add(int column, double factor) {
      if (sums[column] == 0 && factor > 0) {
        touched[count++] = column;
      }
      sums[column] += factor;
    }

    /** Returns the row times a factor, and starts the next. */
    public Row finish(double scale) {
      var row = new Row(Arrays.copyOf(touched, count), new float[count]);
      for (int k = 0; k < count; k++) {
        row.factors[k] = (float) (scale * sums[touched[k]]);
        sums[touched[k]] = 0;
      }
      count = 0;
      return row;
    }
  }

  private static final int MOST_BANDS = 8;

  private final Row[] rows;

  public FormFactors(Row[] rows) {
    this.rows = rows;
  }

  public int size() {
    return rows.length;
  }

  public Row row(int patch) {
    return rows[patch];
  }

  /** Returns the matrix whose row j holds F_ij for all i: how each patch receives from j. */
  public FormFactors transposed(ParallelLoop loop) {
    // Each band of rows counts its entries in each column, and then fills its own stretch of that.
    int bands = Math.min(loop.threads(), MOST_BANDS);
    var places = new int[bands][rows.length];
    loop.forEach(bands, b -> count(band(b, bands), band(b + 1, bands), places[b]));
    var turned = new Row[rows.length];
    loop.forEach(rows.length, j -> turned[j] = layOut(j, places));
    loop.forEach(bands, b -> fill(band(b, bands), band(b + 1, bands), places[b], turned));
    return new FormFactors(turned);
  }

  private int band(int band, int bands) {
    return band * rows.length / bands;
  }

  private void count(int from, int to, int[] counts) {
    for (int i = from; i < to; i++) {
      for (int column : rows[i].columns) {
        counts[column]++;
      }
    }
  }

  /** Returns an empty row for a column, and turns each band's count into its first place there. */
  private static Row layOut(int column, int[][] places) {
    int length = 0;
    for (int[] ofBand : places) {
      int count = ofBand[column];
      ofBand[column] = length;
      length += count;
    }
    return new Row(new int[length], new float[length]);
  }

  private void fill(int from, int to, int[] places, Row[] turned) {
    for (int i = from; i < to; i++) {
      for (int k = 0; k < rows[i].columns.length; k++) {
        int j = rows[i].columns[k];
        turned[j].columns[places[j]] = i;
        turned[j].factors[places[j]++] = rows[i].factors[k];
      }
    }
  }
}
