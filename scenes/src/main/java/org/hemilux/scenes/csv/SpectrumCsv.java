package org.hemilux.scenes.csv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.csv.Rows.Row;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** Reads a table with a column of wavelengths in nanometres and one or more columns of values. */
public final class SpectrumCsv {
  private static final Pattern WAVELENGTH = Pattern.compile("(?i)wave|lambda|λ|^\\W*nm\\W*$");
  private static final Pattern MISTYPED = Pattern.compile("(?=.*\\d)\\S{1,7}");
  private static final double NEAR_NM = 100;
  private static final int HEADER_ROWS = 2; // names, and perhaps units

  private final Path file;
  private final Loading loading;
  private final List<Row> header;
  private final List<Row> body;
  private final Row firstWhole;

  private SpectrumCsv(Path file, Loading loading) {
    this.file = file;
    this.loading = loading;
    List<Row> rows = Rows.of(Text.read(file).string());
    int[] data = IntStream.range(0, rows.size()).filter(i -> rows.get(i).isData()).toArray();
    if (data.length < 2) {
      throw new InputException(
          file,
          "there are not two rows that each hold a wavelength and a value",
          "Write rows such as 550,0.72");
    }
    int last = data[data.length - 1];
    firstWhole = rows.get(data[0]);
    int first = data[0];
    while (first > 0 && isDamagedData(rows.subList(0, first), rows.get(data[1]))) {
      first--;
    }
    header = rows.subList(Math.max(0, first - HEADER_ROWS), first);
    body = rows.subList(first, last + 1);
    if (last + 1 < rows.size()) {
      loading.warn(file, rows.get(last + 1).line(), "the table ends here; the rest is ignored");
    }
  }

  /**
   * Reads one column as a spectrum.
   *
   * @param column its heading or its number, counted from 1; empty if the table has only one
   * @param kind {@link Spectrum#light} or {@link Spectrum#reflectance}
   */
  public static Spectrum read(
      Path file, String column, BiFunction<double[], double[], Spectrum> kind, Loading loading) {
    Map<Double, Double> table = new SpectrumCsv(file, loading).table(column);
    try {
      return kind.apply(
          table.keySet().stream().mapToDouble(nm -> nm).toArray(),
          table.values().stream().mapToDouble(value -> value).toArray());
    } catch (IllegalArgumentException e) {
      throw Loading.invalid(file, 0, e);
    }
  }

  /**
   * Tells whether the last of the rows above the data is no heading, but data with a faulty cell.
   */
  private boolean isDamagedData(List<Row> above, Row secondWhole) {
    Row row = above.getLast();
    int column = firstWhole.numberColumns().findFirst().orElseThrow();
    double nm = row.number(column);
    if (Double.isFinite(nm)) {
      // A title may start with a number too, but hardly with one that continues the column.
      double step = Math.abs(secondWhole.number(column) - firstWhole.number(column));
      return Math.abs(nm - firstWhole.number(column)) <= Math.max(NEAR_NM, 2 * step);
    }
    boolean underHeading =
        above.size() > 1 && WAVELENGTH.matcher(above.get(above.size() - 2).cell(column)).find();
    String cell = row.cell(column);
    return row.numberColumns().findAny().isPresent()
        && !WAVELENGTH.matcher(cell).find()
        && (underHeading || MISTYPED.matcher(cell).matches());
  }

  private Map<Double, Double> table(String column) {
    int wavelengths = wavelengthColumn();
    int values = valueColumn(column, wavelengths);
    var table = new TreeMap<Double, Double>();
    for (Row row : body) {
      double nm = number(row, wavelengths);
      if (row.cell(values).isEmpty()) {
        loading.warn(file, row.line(), "rows without a value are skipped");
        continue;
      }
      double value = number(row, values);
      if (value < 0) {
        loading.warn(file, row.line(), "negative values are taken as 0");
      }
      if (table.put(nm, Math.max(0, value)) != null) {
        throw new InputException(
            file, row.line(), "the wavelength " + nm + " occurs twice", "Remove one of the rows");
      }
    }
    return table;
  }

  private int wavelengthColumn() {
    int[] columns = firstWhole.numberColumns().toArray();
    return Arrays.stream(columns)
        .filter(column -> headings(column).anyMatch(WAVELENGTH.asPredicate()))
        .findFirst()
        .orElse(columns[0]);
  }

  private int valueColumn(String wanted, int wavelengths) {
    int[] columns =
        body.stream()
            .flatMapToInt(Row::numberColumns)
            .filter(column -> column != wavelengths && !isRowNumber(column, wavelengths))
            .distinct()
            .sorted()
            .toArray();
    if (wanted.isEmpty() && columns.length == 1) {
      return columns[0];
    }
    return IntStream.concat(
            Arrays.stream(columns)
                .filter(column -> headings(column).anyMatch(wanted::equalsIgnoreCase)),
            Arrays.stream(columns).filter(column -> String.valueOf(column + 1).equals(wanted)))
        .findFirst()
        .orElseThrow(() -> noSuchColumn(wanted, columns));
  }

  /** Data frames put their row numbers first, without a heading. */
  private boolean isRowNumber(int column, int wavelengths) {
    return column < wavelengths && headings(column).findAny().isEmpty();
  }

  private InputException noSuchColumn(String wanted, int[] columns) {
    return new InputException(
        file,
        wanted.isEmpty()
            ? "there are several columns of values"
            : "there is no column of values called " + Text.quote(wanted),
        Arrays.stream(columns)
            .limit(30)
            .mapToObj(column -> Text.quote(name(column)))
            .collect(Collectors.joining(", ", "Choose a column from ", "")));
  }

  private String name(int column) {
    return headings(column).findFirst().orElse(String.valueOf(column + 1));
  }

  /** A row with a single cell is a title, and heads no column. */
  private Stream<String> headings(int column) {
    return header.stream()
        .filter(row -> row.filledColumns().count() > 1 && !row.cell(column).isEmpty())
        .map(row -> row.cell(column));
  }

  private double number(Row row, int column) {
    double number = row.number(column);
    if (!Double.isFinite(number)) {
      throw new InputException(
          file,
          row.line(),
          "expected a number in column "
              + (column + 1)
              + " but found "
              + Text.quote(row.cell(column)),
          "Correct the cell, and use no thousands separator");
    }
    return number;
  }
}
