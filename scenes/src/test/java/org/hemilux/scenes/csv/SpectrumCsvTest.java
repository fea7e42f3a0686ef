package org.hemilux.scenes.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumCsvTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400,0.2\n700,0.8",
        "\ufeffnm,R\r\n400,.2\r\n\r\n700,8E-1\r\n,\r\n",
        "sep=;\nPaint, measured 2020\nλ;R\n400;0,2\n700;0,8\n",
        "\"Wavelength, nm\",\"R\"\n\"700\",\"0,8\"\n\"400\",\"0,2\"\n",
        "# comment\n  400   0.2\n  700   0.8\n",
        "R \"red, matt\",C:\\,nm\n0.2,,400\n0.8,,700\n",
        "\"A title that never closes\nnm,R\n400, \"0,2\" ,5\" tile,1\n700,0.8\n",
        "400 nm\t20%\n700 nm\t80 %\n",
        "2020,report\n400,0.2\n700,0.8",
        "nm,2700\n400,0.2\n700,0.8",
        "Points,2\n400,0.2\n700,0.8",
        ",wavelength,R\n0,400,0.2\n1,700,0.8\n",
        ",,\n,nm,R,\n,400,0.2,\n,700,0.8,\n"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) {
    Spectrum spectrum = read(text, "");
    assertEquals(0.2, spectrum.at(400), 1e-12);
    assertEquals(0.5, spectrum.at(550), 1e-12);
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Red", "red", "3"})
  void choosesAColumnByHeadingOrNumber(String column) {
    assertEquals(
        0.3,
        read("Paints\nwavelength,white,Red\nnm,-,-\n400,1,0.3\n700,1,0.3", column).at(500),
        1e-12);
  }

  @Test
  void warnsOfGapsNoiseBelowZeroAndNotes() {
    assertEquals(0.5, read("400,-0.01\n550,\n700,1\nmean,0.5\n", "").at(550), 1e-12);
    assertEquals(3, warnings.size(), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "nm,a,b/400,1,2/700,1,2 | several columns of values. Choose a column from 'a', 'b'",
        "400,1/5o0,1/700,1      | a.csv:2: expected a number in column 1 but found '5o0'",
        "nm,R/4OO,1/500,1/700,1 | a.csv:2: expected a number in column 1 but found '4OO'",
        "4OO,1/500,1/700,1 | a.csv:1: expected a number in column 1 but found '4OO'",
        "nm,R/blue,1/500,1/700,1 | a.csv:2: expected a number in column 1 but found 'blue'",
        "400,O.5/500,1/700,1 | a.csv:1: expected a number in column 2 but found 'O.5'",
        "nm,R/#REF!,1/500,1/700,1 | a.csv:2: expected a number in column 1 but found '#REF!'",
        "400,1/400,2/700,1      | a.csv:2: the wavelength 400.0 occurs twice",
        "0.4,1/0.7,1            | must be in nanometres",
        "hello                  | there are not two rows"
      })
  void faultsAreNamed(String lines, String part) {
    String text = lines.replace('/', '\n');
    String message = assertThrows(InputException.class, () -> read(text, "")).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @CsvSource({"white, 0.72267", "green, 0.19825", "red, 0.24295"})
  void cornellsPaintsHaveTheirMeans(String column, double mean) {
    Path file = SharedFiles.get("data/cornell/measured/reflectance.csv");
    Spectrum paint = Scenes.reflectanceSpectrum(file, column, warnings::add);
    assertEquals(
        mean, IntStream.range(0, 76).mapToDouble(i -> paint.at(400 + 4 * i)).sum() / 76, 5e-6);
  }

  @Test
  void damagedTablesGiveASpectrumOrAMessage() {
    Path file =
        Loaded.write(
            folder.resolve("a.csv"), "Lamp\nnm;\"a\";b\n400;0,1;1\n550;0,5;2\n700;0,9;3\n");
    Mutations.check(
        file, () -> assertTrue(Scenes.lightSpectrum(file, "a", Monitor.SILENT).rgb().min() >= 0));
  }

  private Spectrum read(String text, String column) {
    return Scenes.reflectanceSpectrum(
        Loaded.write(folder.resolve("a.csv"), text), column, warnings::add);
  }
}
