package org.hemilux.scenes.ply;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.hemilux.scenes.Corners.assertAt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlyReaderTest {
  private static final String XYZ = "property float x;property float y;property float z;";
  private static final String FACE = "element face 1;property list uchar int vertex_indices;";
  private static final String TRIANGLE = "element vertex 3;" + XYZ + FACE;
  private static final String POINTS = "0 0 0;1 0 0;0 1 0;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"little, LF", "big, LF", "little, CRLF", "little, CR"})
  void binaryBodyStartsDirectlyAfterTheHeader(String order, String lineEnd) {
    Loaded loaded = Loaded.from(binary(order, lineEnd.replace("CR", "\r").replace("LF", "\n")));
    assertEquals(List.of(new Vec3(0, 0, 200 * 40000 / 2.0)), loaded.areaVectors().toList());
    loaded.assertWarnings();
  }

  @Test
  void propertiesGoByNameAndTheRestIsSkipped() {
    Loaded loaded =
        load(
            "comment a dart;obj_info x;element face 1;property list uint8 float32 extra;"
                + "property list int32 uint vertex_index;element edge 1;property int a;"
                + "element vertex 4;property float64 z;property int y;property float confidence;"
                + "property float x;",
            "2 7 7 4 0 1 2 3;9;0 0 nan 0;0 1 1 1;0 0 1 2;0 3 1 1");
    assertEquals(2, loaded.area());
    assertAt(loaded.mesh().normals(), 0, 0, 0, 1);
    loaded.assertWarnings();
  }

  @ParameterizedTest
  @CsvSource({
    "uchar, 255 128 0",
    "ushort, 65535 32896 0",
    "float, 1 0.50196078 0",
    "float, 255 128 0"
  })
  void coloursAreScaledByTypeAndDecoded(String type, String colour) {
    String rgb = "property T red;property T green;property T blue;".replace("T", type);
    Loaded loaded =
        load(
            "element vertex 3;" + XYZ + rgb + FACE,
            POINTS.replace(";", " " + colour + ";") + "3 0 1 2");
    assertAt(loaded.mesh().colours(), 0, 1, Corners.MID_GREY, 0, 1);
    assertEquals(Rgb.WHITE, loaded.material().diffuse());
  }

  @ParameterizedTest
  @CsvSource({"s, t", "u, v"})
  void verticesMayHaveUvsAndNormals(String u, String v) {
    String more =
        XYZ.replace("float ", "float n") + "property float " + u + ";property float " + v + ";";
    Mesh mesh =
        load(
                "element vertex 3;" + XYZ + more + FACE,
                POINTS.replace(";", " 0 3 4 .25 .5;") + "3 0 1 2")
            .mesh();
    assertAt(mesh.uvs(), 1, 0.25, 0.5);
    assertAt(mesh.normals(), 1, 0, 0.6, 0.8);
  }

  @Test
  void facesMayHaveUvsAndColours() {
    String more =
        "property list uchar float texcoord;"
            + "property uchar red;property uchar green;property uchar blue;";
    Mesh mesh =
        load(
                "element vertex 4;" + XYZ + FACE + more,
                POINTS + "1 1 0;4 0 1 3 2 8 0 0 1 0 1 1 0 .5 0 128 255")
            .mesh();
    assertAt(mesh.uvs(), 5, 0, 0.5);
    assertAt(mesh.colours(), 5, 0, Corners.MID_GREY, 1, 1);
  }

  @Test
  void meshLabsTexturesGoToTheFacesThatNumberThem() {
    Loaded.writePixel(folder.resolve("b.png"), 0xff808080, false);
    String header =
        "comment TextureFile a.png;comment TextureFile b.png;"
            + TRIANGLE
            + "property list uchar float texcoord;property int texnumber;";
    Loaded loaded = load(header, POINTS + "3 0 1 2 6 0 0 1 0 0 1 1");
    assertEquals(Set.of(Material.Channel.DIFFUSE), loaded.material().textures().keySet());
    loaded.assertWarnings();
    load(header, POINTS + "3 0 1 2 6 0 0 1 0 0 1 0").assertWarnings("missing texture 'a.png'");
  }

  @Test
  void stripsKeepTheirWinding() {
    Loaded loaded =
        load(
            "element vertex 4;" + XYZ + FACE.replace("face", "tristrips"),
            POINTS + "1 1 0;8 0 1 2 3 -1 0 1 2");
    assertEquals(List.of(0.5, 0.5, 0.5), loaded.areaVectors().map(Vec3::z).toList());
  }

  @Test
  void aPointCloudIsNamedAndLosesItsMissedPoints() {
    Loaded loaded = load("element vertex 4;" + XYZ, "nan nan nan;" + POINTS);
    assertEquals(3, loaded.mesh().vertexCount());
    loaded.assertWarnings("point cloud");
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0;1 0 0;0 1 0;3 0 1 3, a.ply:13: a face has the index 3",
    "0 0 0;1 0 0;0 1 0;200 0 1 2, a.ply:13: a list",
    "0 0 0;1 0;0 1 0;3 0 1 2, a.ply:12: this line or the one before",
    "0 0 0;1 x 0;0 1 0;3 0 1 2, a.ply:11: vertex 1",
    "0.0 0.0 0.0;1.0 0.0 0.0, the file ends"
  })
  void faultsNameTheirLine(String body, String message) {
    Loaded.assertRefused(ascii(TRIANGLE, body), message);
  }

  @Test
  void countsAreCheckedAgainstTheSize() {
    Loaded.assertRefused(
        ascii("element vertex 4000000000;" + XYZ, POINTS), "a.ply:3: ", "too short");
  }

  @Test
  void damageGivesASceneOrAMessage() {
    String more =
        "property list uchar float texcoord;property int r;property int g;property int b;";
    Mutations.check(ascii(TRIANGLE + more, POINTS + "4 0 1 2 1 2 0 0 9 9 9"));
    Mutations.check(binary("little", "\n"));
  }

  private Loaded load(String header, String body) {
    return Loaded.from(ascii(header, body));
  }

  private Path ascii(String header, String body) {
    String text = "ply;format ascii 1.0;" + header + "end_header;" + body;
    return Loaded.write(folder.resolve("a.ply"), text.replace(';', '\n'));
  }

  /** A triangle in unsigned numbers too large for signed ones. The first byte is an LF. */
  private Path binary(String order, String lineEnd) {
    String header =
        "ply;format binary_"
            + order
            + "_endian 1.0;element vertex 3;property char pad;"
            + "property uchar x;property ushort y;property double z;"
            + "element face 1;property list ushort uint vertex_indices;end_header;";
    var out =
        ByteBuffer.allocate(500)
            .order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    out.put(header.replace(";", lineEnd).getBytes(US_ASCII));
    for (int[] point : new int[][] {{0, 0}, {200, 0}, {0, 40000}}) {
      out.put((byte) '\n').put((byte) point[0]).putShort((short) point[1]).putDouble(0.1);
    }
    out.putShort((short) 3).putInt(1).putInt(2).putInt(0);
    return Loaded.write(folder.resolve("a.ply"), Arrays.copyOf(out.array(), out.position()));
  }

  @Test
  void aKeywordBeforeANoBreakSpaceIsNotSkippedInSilence() {
    String header =
        "ply\nformat ascii 1.0\nelement vertex 1\nproperty\u00a0float w\nproperty float x\nproperty float y\nproperty float z\nend_header\n";
    Loaded.assertRefused(
        Loaded.write(folder.resolve("a.ply"), header + "0 1 2 3"), "a.ply:4: ", "<no-break space>");
  }
}
