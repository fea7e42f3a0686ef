package org.hemilux.scenes.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a table into cells, at whichever of the usual separators gives the most rows of numbers. */
final class Rows {
  /** Semicolons and tabs come first, since such files may hold decimal commas. */
  private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', ' ');

  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?)\\s*+(%|nm)?");

  /** The cells of a line that is not blank. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number in a column, or NaN. A percentage is divided by 100. */
    double number(int column) {
      var matcher = NUMBER.matcher(cell(column).replace('−', '-'));
      if (!matcher.matches()) {
        return Double.NaN;
      }
      double value = Double.parseDouble(matcher.group(1).replace(',', '.'));
      return "%".equals(matcher.group(2)) ? value / 100 : value;
    }

    IntStream filledColumns() {
      return IntStream.range(0, cells.size()).filter(column -> !cell(column).isEmpty());
    }

    IntStream numberColumns() {
      return filledColumns().filter(column -> Double.isFinite(number(column)));
    }

    /** Tells a row of the table from a title, a header or a note. */
    boolean isData() {
      return numberColumns().count() >= 2
          && numberColumns().findFirst().equals(filledColumns().findFirst());
    }
  }

  private Rows() {}

  static List<Row> of(String text) {
    List<String> lines = text.lines().toList();
    List<Row> best = List.of();
    for (char separator : SEPARATORS) {
      CSVFormat format = format(separator);
      List<Row> rows =
          IntStream.range(0, lines.size())
              .filter(i -> !lines.get(i).strip().startsWith("#"))
              .mapToObj(i -> new Row(i + 1, cells(lines.get(i), format)))
              .filter(row -> row.filledColumns().findAny().isPresent())
              .toList();
      best = countData(rows) > countData(best) ? rows : best;
    }
    return best;
  }

  private static long countData(List<Row> rows) {
    return rows.stream().filter(Row::isData).count();
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .setLenientEof(true)
        .get();
  }

  /** Takes one line, so that a stray quotation mark spoils only the rest of that line. */
  private static List<String> cells(String line, CSVFormat format) {
    boolean unclosed = line.chars().filter(c -> c == '"').count() % 2 == 1;
    String sound = unclosed ? line.substring(0, line.lastIndexOf('"') + 1) : line;
    try (CSVParser parser = CSVParser.parse(sound.replace('\u00a0', ' '), format)) {
      List<String> cells = parser.stream().flatMap(CSVRecord::stream).toList();
      boolean byBlanks = format.getDelimiterString().equals(" "); // a run of them counts as one
      return cells.subList(0, cells.size() - (unclosed ? 1 : 0)).stream()
          .map(cell -> cell.replace("\"", "").strip())
          .filter(cell -> !(byBlanks && cell.isEmpty()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e); // the format takes any string
    }
  }
}
