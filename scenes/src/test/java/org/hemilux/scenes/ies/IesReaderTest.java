package org.hemilux.scenes.ies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.scene.Photometry;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IesReaderTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** The figures were measured by another program, and are rounded to their last digit. */
  @ParameterizedTest
  @CsvSource({
    "erco_1986_downlight, 1500.6, 1305, 0.5",
    "erco_1986_latin1, 946.8, 849, 0.5",
    "lithonia_1991_commas, 166.0, 33.1, 0.05",
    "infinity_1995_indented, 8183.0, 2977, 0.5",
    "qssi_1995_bilateral, 15059.7, 28338, 0.5",
    "ledalite_1995_uplight, 1065.2, 5297, 0.5",
    "bega_1995_absolute_90_270, 6458.4, 9600, 0.5",
    "bega_1995_absolute_full, 2160.3, 1225, 0.5",
    "erco_2002_quadrant, 11501.8, 3260, 0.5",
    "els_2002_absolute, 14635.2, 2438, 0.5"
  })
  void makersFilesHaveTheirPeakAndFlux(String name, double peak, double flux, double rounding) {
    Photometry web = Scenes.photometry(SharedFiles.get("data/ies/" + name + ".ies"), warnings::add);
    assertEquals(peak, web.peak(), 0.05);
    assertEquals(flux, web.flux(), rounding + 1e-4 * flux); // it summed the flux numerically
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "0,             10,          10 10 10 10 10 10 10 10",
    "0 90,          10 30,       10 20 30 20 10 20 30 20",
    "0 90 180,      10 30 50,    10 20 30 40 50 40 30 20",
    "90 180 270,    10 30 50,    30 20 10 20 30 40 50 40",
    "-90 0 90,      50 30 10,    30 20 10 20 30 40 50 40",
    "0 90 180 270,  10 30 50 70, 10 20 30 40 50 60 70 40",
    "45 135 225 315, 10 30 50 70, 40 10 20 30 40 50 60 70",
    "270 0 90,      50 30 10,    30 20 10 20 30 40 50 40",
    "0 90 225,      10 30 60,    10 20 30 40 50 60 43.333333333333 26.666666666667",
    "0 180 360,     10 50 10,    10 20 30 40 50 40 30 20"
  })
  void horizontalAnglesTellTheSymmetry(String angles, String planes, String every45Degrees) {
    int count = angles.split(" +", -1).length;
    String table = planes.replaceAll("\\d+", "$0 $0");
    Photometry web =
        read("TILT=NONE\n1 -1 1 2 %d 1 2 0 0 0 1 1 0 0 180 %s %s".formatted(count, angles, table));
    String[] expected = every45Degrees.split(" ", -1);
    for (int i = 0; i < 8; i++) {
      assertEquals(Double.parseDouble(expected[i]), at(web, 45 * i, 60), 1e-9, "C = " + 45 * i);
    }
  }

  @Test
  void appliesMultiplierAndBallastOnceAndIsDarkOutsideItsAngles() {
    Photometry web =
        read(
            "IESNA:LM-63-2002\ntilt = include\n1\n2\n0 90\n1 .9\n2,3000,2\n3,1,1,1,-1,-1,0\n.5,1.1,40\n90,100,180,0\n0,100,20");
    assertEquals(0, at(web, 0, 80));
    assertEquals(50, at(web, 0, 95), 1e-9);
    assertEquals(60, at(web, 0, 140), 1e-9);
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @CsvSource({
    "A lamp of 1986, 45",
    "IESNA91, 45",
    "IESNA:LM-63-1991, 45",
    "IESNA95, 50",
    "IESNA:LM-63-1995, 50",
    "IESNA: LM-63-2002, 50",
    "IES:LM-63-2019, 50"
  })
  void theBallastLampFactorCountsBefore1995(String edition, double candelas) {
    assertEquals(
        candelas,
        read(edition + "\nTILT=NONE\n1 -1 1 2 1 1 2 0 0 0 0.5 0.9 7 0 90 0 100 100").peak(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void typesBAndATakeLongitudeAndLatitudeTheirOwnWay(int type) {
    // I = 1000 + 2H + 5V, which bilinear interpolation holds exactly.
    Photometry web =
        read("TILT=NONE\n1 -1 1 2 2 " + type + " 2 0 0 0 1 1 0 -90 90 -90 90 370 1270 730 1630");
    // C = 45 and γ = 60 is (√(3/8), √(3/8), 1/2): a latitude of 37.761° at a longitude of 50.768°.
    double expected = type == 2 ? 1000 + 2 * 37.761 + 5 * 50.768 : 1000 + 2 * 50.768 + 5 * 37.761;
    assertEquals(expected, at(web, 45, 60), 0.005);
    assertEquals(0, at(web, 45, 100));
  }

  @Test
  void halfAFloodlightIsMirroredAndKeepsItsFlux() {
    Photometry web = read("TILT=NONE\n1 -1 1 2 2 2 2 0 0 0 1 1 0 -20 20 0 30 100 100 100 100");
    double solidAngle = Math.toRadians(40) * 2 * Math.sin(Math.toRadians(30));
    assertEquals(100 * solidAngle, web.flux(), 0.7); // 1 %: a sharp edge lies between samples
  }

  @Test
  void meaninglessValuesTakeDefaults() {
    Photometry web = read("TILT=NONE\n1 -1 0 2 1 1 2 0 0 0 0 1 0 0 90 0 7 -1 5");
    assertEquals(7, web.peak());
    assertEquals(4, warnings.size(), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1 -1 1 2 1 4, a.ies:2: the photometric type is 4",
    "1 -1 1 2000000000 1 1 2 0 0 0 1 1 0 0 90, cannot hold 2000000000 vertical angles",
    "1 -1 1 2 1 1 2 0 0 0 1 1 0 90 0 0 1 1, vertical angles must rise",
    "1 -1 1 2 2 1 2 0 0 0 1 1 0 0 90 0 30 1 1 1 1, not 0.0 to 30.0",
    "1 -1 1 2 1 1 2 0 0 0 1 1 0 0 90 0 100, the file ends"
  })
  void faultsAreNamed(String numbers, String message) {
    Loaded.assertRefused(Loaded.write(folder.resolve("a.ies"), "TILT=NONE\n" + numbers), message);
  }

  @Test
  void damagedFilesGiveASceneOrAMessage() {
    String text =
        "IESNA91\nTILT=INCLUDE\n1 2 0 90 1 1\n1 900 2 3 3 1 2 0 0 0\n1 1 9\n0 45 90\n0 90 180\n";
    Mutations.check(Loaded.write(folder.resolve("a.ies"), text + "9 8 0\n9 7 0\n9 6 0\n"));
  }

  private Photometry read(String text) {
    return Scenes.photometry(Loaded.write(folder.resolve("a.ies"), text), warnings::add);
  }

  /** A luminaire starts aimed along −Y, with C = 0 along +X and C = 90 along −Z. */
  private static double at(Photometry web, double cDegrees, double gammaDegrees) {
    double c = Math.toRadians(cDegrees);
    double gamma = Math.toRadians(gammaDegrees);
    return web.towards(
        Math.sin(gamma) * Math.cos(c), -Math.cos(gamma), -Math.sin(gamma) * Math.sin(c));
  }
}
