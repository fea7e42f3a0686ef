package org.hemilux.tools.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.report.InputException;

/** Writes and reads rows of comma-separated values. */
public final class Csv {
  /** The cells of a row, and the line on which it ends. */
  public record Row(int line, List<String> cells) {
    /** Returns a cell without the blanks around it; a short row ends in empty cells. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column).replace('\u00a0', ' ').strip() : "";
    }
  }

  private Csv() {}

  /** Returns one row, without a line end. A Number is written as one; all else stays text. */
  public static String row(Object... cells) {
    return Stream.of(cells).map(Csv::cell).collect(Collectors.joining(","));
  }

  /** Writes rows to a file, whole or not at all. */
  public static void write(Path file, List<String> rows) {
    AtomicFile.write(
        file, out -> out.write((String.join("\n", rows) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  /** Cuts text into rows, and drops the empty ones. */
  public static List<Row> parse(String text, char separator, Path file) {
    var rows = new ArrayList<Row>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (!record.stream().allMatch(String::isBlank)) {
          rows.add(new Row((int) parser.getCurrentLineNumber(), record.toList()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file,
          rows.isEmpty() ? 1 : rows.getLast().line + 1,
          "a quoted cell never ends",
          "Close the quotation marks");
    }
    return rows;
  }

  private static String cell(Object value) {
    if (value instanceof Number) {
      return value.toString();
    }
    // A spreadsheet would run these as formulas; after an apostrophe they stay text.
    String text =
        value.toString().matches("(?s)[\\t\\r].*|\\s*[-+=@].*") ? "'" + value : value.toString();
    // Semicolons and tabs separate cells in some locales.
    return text.matches("(?s).*[\",;\\t\\r\\n].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
