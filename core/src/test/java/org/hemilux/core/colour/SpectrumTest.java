package org.hemilux.core.colour;

import static org.hemilux.core.colour.ColourAssertions.assertColour;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.cie.Cie1931;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  private static final double[] VISIBLE = {400, 700};

  @Test
  void matchingFunctionsFollowTheCieTable() throws IOException {
    for (double[] row : table("data/cie/cie1931_2deg_1nm.csv")) {
      // Each bound is about 1.3 % of the peak of its function, or less.
      assertEquals(row[1], Cie1931.x(row[0]), 0.015);
      assertEquals(row[2], Cie1931.y(row[0]), 0.009);
      assertEquals(row[3], Cie1931.z(row[0]), 0.023);
    }
  }

  @Test
  void measuredD65IsWhiteAndMatchesOurs() throws IOException {
    List<double[]> rows = table("data/cie/d65_5nm.csv");
    Spectrum measured = Spectrum.light(column(rows, 0), column(rows, 1)).withLuminance(1);
    assertColour(Rgb.WHITE, measured.rgb(), 1e-5); // the table has six digits
    assertEquals(measured.at(455), Spectrum.D65.at(455), 1e-5);
  }

  @Test
  void flatReflectanceIsGrey() {
    assertColour(
        Rgb.grey(0.5), Spectrum.reflectance(VISIBLE, new double[] {0.5, 0.5}).rgb(), 1e-12);
  }

  @Test
  void flatLightIsIlluminantE() {
    // X = Y = Z = 1 through the sRGB matrix; the fit is good to about 0.3 %.
    Rgb flat = Spectrum.light(new double[] {300, 900}, new double[] {1, 1}).rgb();
    assertColour(new Rgb(1.2048, 0.9483, 0.9088), flat, 0.005);
  }

  @Test
  void blackBodyAt2856KelvinIsIlluminantA() {
    // The CIE gives XYZ = 1.09850, 1, 0.35585, and 9.7951, 100 and 198.261 at 380, 560 and 700 nm.
    Spectrum a = Spectrum.blackBody(2855.5);
    // Summed under A against the CIE's 1 nm table, the fit's X is 0.42 % low (x̄ lacks its tail
    // beyond 650 nm), its Y 0.17 % high and its Z 0.08 % low. Through the matrix at Y = 1, that
    // moves RGB by -0.0206, 0.0062 and -0.0013. Making D65 neutral leaves the bounds below. Scaling
    // the three functions to equal areas would leave less, but would tint D65 by 0.4 %.
    assertEquals(1.8451, a.rgb().r(), 0.0172);
    assertEquals(0.8261, a.rgb().g(), 0.0053);
    assertEquals(0.2333, a.rgb().b(), 0.0013);
    assertEquals(0.097951, a.at(380) / a.at(560), 2e-6); // the digits given
    assertEquals(1.98261, a.at(700) / a.at(560), 1e-5);
  }

  @Test
  void narrowLinesKeepTheirLuminanceAndAreNeverNegative() {
    for (int nm = 420; nm <= 660; nm += 20) {
      Rgb line = Spectrum.light(new double[] {nm - 1, nm, nm + 1}, new double[] {0, 1, 0}).rgb();
      assertEquals(0, line.min());
      assertEquals(Cie1931.y(nm), 106.857 * line.luminance(), 0.002); // ∫ȳ = 106.857 nm
    }
  }

  @Test
  void meaninglessTablesAreRefused() {
    double[] ones = {1, 1};
    assertThrows(
        IllegalArgumentException.class, () -> Spectrum.light(new double[] {0.4, 0.7}, ones));
    assertThrows(
        IllegalArgumentException.class, () -> Spectrum.light(new double[] {700, 400}, ones));
    assertThrows(
        IllegalArgumentException.class, () -> Spectrum.light(VISIBLE, new double[] {1, -1}));
  }

  private static List<double[]> table(String name) throws IOException {
    return Files.readAllLines(SharedFiles.get(name)).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
