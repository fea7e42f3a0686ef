package org.hemilux.tools.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.scenes.read.Text;
import org.hemilux.tools.csv.Csv.Row;

/** The points of a table with the columns name, x, y, z, nx, ny and nz, as spreadsheets save it. */
public record ProbeTable(List<String> names, List<Probe> probes) {
  private static final List<String> COLUMNS = List.of("name", "x", "y", "z", "nx", "ny", "nz");
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_LINES = 10;

  /** Reads the table. Its header tells the separator, and whatever stands above it is a title. */
  public static ProbeTable read(Path file, Monitor monitor) {
    Text content = Text.read(file);
    if (content.isGuessed()) {
      monitor.warn(
          file
              + ": the text is not Unicode, so names are read as Windows-1252. If they look wrong, save it as CSV UTF-8.");
    }
    String text = content.string();
    List<String> lines = text.lines().toList();
    for (String line : lines) {
      for (char separator : SEPARATORS) {
        if (headings(List.of(line.replace("\"", "").split("\\" + separator, -1)))
            .containsAll(COLUMNS)) {
          return of(Csv.parse(text, separator, file), file, monitor);
        }
      }
    }
    throw noHeader(file);
  }

  private static ProbeTable of(List<Row> rows, Path file, Monitor monitor) {
    List<Row> table =
        rows.stream().dropWhile(row -> !headings(row.cells()).containsAll(COLUMNS)).toList();
    if (table.isEmpty()) {
      throw noHeader(file);
    }
    List<String> header = headings(table.getFirst().cells());
    for (String column : COLUMNS) {
      if (header.indexOf(column) != header.lastIndexOf(column)) {
        throw new InputException(
            file,
            table.getFirst().line(),
            "there are two columns called " + column,
            "Remove one of them");
      }
    }
    return points(table.subList(1, table.size()), header, file, monitor);
  }

  private static ProbeTable points(
      List<Row> rows, List<String> header, Path file, Monitor monitor) {
    var names = new ArrayList<String>();
    var probes = new ArrayList<Probe>();
    var above = new SummaryRows();
    var skipped = new ArrayList<Row>();
    var doubtful = new ArrayList<Row>();
    for (Row row : rows) {
      String name = row.cell(header.indexOf("name"));
      double[] v =
          COLUMNS.stream()
              .skip(1)
              .mapToDouble(column -> number(row.cell(header.indexOf(column))))
              .toArray();
      var normal = new Vec3(v[3], v[4], v[5]);
      boolean isPoint = Arrays.stream(v).allMatch(Double::isFinite) && normal.length() > 0;
      if (SummaryRows.isName(name)
          ? !isPoint || above.isSum(v) || above.isMean(v)
          : isNote(row, header)) {
        skipped.add(row);
        above.endGroup();
        continue;
      }
      check(row, header, file);
      if (SummaryRows.isName(name) || above.isSum(v)) {
        doubtful.add(row);
      }
      above.add(v);
      names.add(name);
      probes.add(new Probe(new Vec3(v[0], v[1], v[2]), normal));
    }
    if (probes.isEmpty() && !skipped.isEmpty()) {
      check(skipped.getFirst(), header, file);
    }
    warn(
        skipped,
        "is no point, so it is skipped. Delete it, or give it a position and a normal.",
        header,
        file,
        monitor);
    warn(
        doubtful,
        "looks like a total, but is measured as a point. If it is none, delete it.",
        header,
        file,
        monitor);
    return new ProbeTable(names, probes);
  }

  /** Tells a heading or a remark: no digit stands where the position and the normal belong. */
  private static boolean isNote(Row row, List<String> header) {
    return COLUMNS.stream()
        .skip(1)
        .allMatch(column -> row.cell(header.indexOf(column)).chars().noneMatch(Character::isDigit));
  }

  private static void warn(
      List<Row> rows, String finding, List<String> header, Path file, Monitor monitor) {
    if (!rows.isEmpty()) {
      Row first = rows.getFirst();
      String others =
          rows.stream()
              .skip(1)
              .limit(MOST_LINES)
              .map(row -> Integer.toString(row.line()))
              .collect(Collectors.joining(", "));
      monitor.warn(
          file
              + ":"
              + first.line()
              + ": the row "
              + Text.quote(first.cell(header.indexOf("name")))
              + " "
              + finding
              + (others.isEmpty()
                  ? ""
                  : " The same goes for line"
                      + (rows.size() > 2 ? "s " : " ")
                      + others
                      + (rows.size() > MOST_LINES + 1 ? " and more." : ".")));
    }
  }

  /** Throws an {@link InputException} unless a row is a point. */
  private static void check(Row row, List<String> header, Path file) {
    if (IntStream.range(header.size(), row.cells().size()).anyMatch(i -> !row.cell(i).isEmpty())) {
      throw new InputException(
          file,
          row.line(),
          "the row has more cells than the header",
          "Quote cells that hold the separator, or save with semicolons if numbers have decimal commas");
    }
    double[] v =
        COLUMNS.stream().skip(1).mapToDouble(column -> number(row, column, header, file)).toArray();
    if (!(new Vec3(v[3], v[4], v[5]).length() > 0)) {
      throw new InputException(
          file,
          row.line(),
          "the normal is zero",
          "Give the direction in which the point faces, such as 0,1,0");
    }
  }

  private static List<String> headings(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replaceAll("^\\s*#|[\\s\\u00a0_]", "").toLowerCase(Locale.ROOT))
        .toList();
  }

  private static double number(Row row, String column, List<String> header, Path file) {
    String cell = row.cell(header.indexOf(column));
    double number = number(cell);
    if (Double.isNaN(number)) {
      throw new InputException(
          file,
          row.line(),
          "expected a number for " + column + " but found " + Text.quote(cell),
          "Write a plain number below 1e15, without units or thousands separators");
    }
    return number;
  }

  /** Returns the number in a cell, or NaN. */
  private static double number(String cell) {
    String plain = cell.replace(',', '.').replace('−', '-');
    boolean isNumber =
        plain.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?")
            && Math.abs(Double.parseDouble(plain)) <= 1e15;
    return isNumber ? Double.parseDouble(plain) : Double.NaN;
  }

  private static InputException noHeader(Path file) {
    return new InputException(
        file, 1, "no row names the columns", "Begin with the header " + String.join(",", COLUMNS));
  }
}
