package org.hemilux.scenes.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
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

  /** A spreadsheet's error values start as a comment does. */
  private static final Pattern COMMENT =
      Pattern.compile("#(?!N/A\\b|(DIV/0|NUM|REF|VALUE)!|NAME\\?)");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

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
              .filter(i -> !COMMENT.matcher(lines.get(i).strip()).lookingAt())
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
    return CSVFormat.DEFAULT.builder().setDelimiter(separator).setQuote(null).setEscape('\\').get();
  }

  /**
   * Takes one line, so that a quotation mark that never closes loses only the rest of that line.
   */
  private static List<String> cells(String line, CSVFormat format) {
    String separator = format.getDelimiterString();
    String escaped = quotesAsEscapes(line.replace('\u00a0', ' '), separator);
    int unclosed = escaped.indexOf('"');
    try (var parser =
        CSVParser.parse(unclosed < 0 ? escaped : escaped.substring(0, unclosed + 1), format)) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .filter(cell -> !cell.endsWith("\""))
          .filter(cell -> !(separator.equals(" ") && cell.isEmpty())) // a run of blanks is one
          .map(String::strip)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e); // every escape is complete, so any string parses
    }
  }

  /** RFC 4180 quotes only whole cells, but a table typed by hand may quote any part of one. */
  private static String quotesAsEscapes(String line, String separator) {
    return QUOTED
        .matcher(line.replace("\\", "\\\\"))
        .replaceAll(
            span -> Matcher.quoteReplacement(span.group(1).replace(separator, "\\" + separator)));
  }
}
