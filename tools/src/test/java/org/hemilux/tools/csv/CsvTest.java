package org.hemilux.tools.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.report.InputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  @Test
  void namesStayTextAndNumbersStayNumbers() {
    assertEquals(
        "desk,-1.5,'=1+1,'-x,'@a,\"a,\"\"b\"\"\",\"a;=b\"",
        Csv.row("desk", -1.5, "=1+1", "-x", "@a", "a,\"b\"", "a;=b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y,z,nx,ny,nz\ndésk,1.5,2,-3,0,1,0\n",
        "\ufeffName;X;Y;Z;NX;NY;NZ\r\n;;;;;;\r\n\r\ndésk;1,5;2;-3;0;1;0\r\n;;;;;;",
        "sep=;\nOffice, second floor\nname;x;y;z;nx;ny;nz;\ndésk;1,5E+00;2;−3;0;1;0;\n",
        "nx\tny\tnz\tnote\t name \tx\ty\tz\r0\t1\t0\tby the window\tdésk\t1.5\t2\t-3",
        "\"name\",\"x\",\"y\",\"z\",\"nx\",\"ny\",\"nz\"\n\"désk\", \"1,5\", 2, -3, 0, 1, 0"
      })
  void pointsAreReadAsSpreadsheetsSaveThem(String text) throws IOException {
    assertEquals(
        new ProbeTable(List.of("désk"), List.of(new Probe(new Vec3(1.5, 2, -3), Vec3.Y))),
        read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,2,3,0,0,0 | the normal is zero",
        "a,1,2,3,0,1 | a number for nz",
        "a,1,two,3,0,1,0 | a number for y",
        "a,1,5,2,3,0,1,0 | more cells than the header",
        "\"a,1,2,3,0,1,0 | never ends"
      })
  void aBadRowIsNamedByItsLine(String row, String cause) {
    String message =
        assertThrows(
                InputException.class,
                () -> read("name,x,y,z,nx,ny,nz\nok,0,0,0,0,1,0\n" + row + "\n"))
            .getMessage();
    assertTrue(message.contains("points.csv:3: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Total,4,4,8,0,2,0 | 2 | skipped", "Mean,2,2,4,0,1,0 | 2 | skipped",
            "TOTAL:,,,,,, | 2 | skipped", "Summe,4,4,8 | 2 | skipped",
        "Second floor | 2 | skipped", "name,x,y,z,nx,ny,nz | 2 | skipped",
            "Yhteensä,4,4,8,0,2,0 | 3 | looks like a total",
            "Total,9,9,9,0,1,0 | 3 | looks like a total"
      })
  void aRowThatIsNoPointIsNamed(String row, int points, String finding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "name,x,y,z,nx,ny,nz\na,1,2,3,0,1,0\nb,3,2,5,0,1,0\n" + row);
    var warnings = new ArrayList<String>();
    assertEquals(points, ProbeTable.read(file, warnings::add).probes().size());
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.getFirst().contains("a.csv:4: ") && warnings.getFirst().contains(finding),
        warnings::toString);
  }

  @Test
  void theMiddleOfAGridIsAPoint() throws IOException {
    assertEquals(
        3,
        read("name,x,y,z,nx,ny,nz\na,0,0,0,0,1,0\nb,2,0,0,0,1,0\ntotal station,1,0,0,0,1,0")
            .probes()
            .size());
  }

  @Test
  void aLegacyCodePageIsReadWithAWarning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "name,x,y,z,nx,ny,nz\ndésk,0,0,0,0,1,0",
            StandardCharsets.ISO_8859_1);
    var warnings = new ArrayList<String>();
    assertEquals(List.of("désk"), ProbeTable.read(file, warnings::add).names());
    assertEquals(1, warnings.size());
  }

  private ProbeTable read(String text) throws IOException {
    return ProbeTable.read(
        Files.writeString(folder.resolve("points.csv"), text, StandardCharsets.UTF_8),
        Assertions::fail);
  }
}
