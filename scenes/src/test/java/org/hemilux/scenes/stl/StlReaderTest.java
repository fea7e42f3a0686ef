package org.hemilux.scenes.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hemilux.scenes.Corners.assertAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StlReaderTest {
  private static final String FACET =
      "facet normal 0 0 -1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex 0 1E+000 0\nendloop\nendfacet\n";

  @TempDir Path folder;

  @Test
  void eachSolidIsAFlatObjectThatFacesTheWayItWinds() {
    String second = ("solid\n" + FACET + "end solid").toUpperCase(Locale.ROOT);
    Loaded loaded =
        Loaded.from(
            folder.resolve("a.stl"), "solid\tvertex one\n" + FACET + "endsolid x\n" + second);
    assertEquals(
        List.of("vertex one", "a"),
        loaded.scene().objects().stream().map(SceneObject::name).toList());
    assertEquals(List.of(Vec3.Z, Vec3.Z), loaded.areaVectors().toList());
    assertNull(loaded.mesh().normals());
    loaded.assertWarnings();
  }

  @Test
  void openingAndClosingLinesMayBeLoose() {
    Path file = folder.resolve("a.stl");
    assertEquals(
        2,
        Loaded.from(file, ("solid a " + FACET + FACET + "endsolid a").replace('\n', ' ')).area());
    Loaded bare = Loaded.from(file, FACET.replace("0 0 -1", "nan nan nan"));
    assertEquals(1, bare.area());
    bare.assertWarnings("no 'endsolid'");
  }

  @Test
  void lengthDecidesThatAFileIsBinary() {
    Loaded loaded = Loaded.from(binary("solid but binary", 2, 0, 0x2020));
    assertEquals(2, loaded.area());
    assertNull(loaded.mesh().colours());
  }

  @Test
  void visCamHasBlueInTheLowBits() {
    Mesh mesh = Loaded.from(binary("", 2, 0x801f, 0x001f)).mesh();
    assertAt(mesh.colours(), 2, 0, 0, 1, 1);
    assertAt(mesh.colours(), 3, 0.7, 0.7, 0.7, 1);
  }

  @Test
  void materialiseHasRedInTheLowBitsAndADefaultInTheHeader() {
    String header = "COLOR=\0" + (char) 128 + "ÿÿ";
    Mesh mesh = Loaded.from(binary(header, 2, 0x001f, 0x801f)).mesh();
    assertAt(mesh.colours(), 2, 1, 0, 0, 1);
    assertAt(mesh.colours(), 3, 0, Corners.MID_GREY, 1, 1);
    assertAt(Loaded.from(binary(header, 1, 0)).mesh().colours(), 0, 0, Corners.MID_GREY, 1, 1);
  }

  @Test
  void meshLabSetsTheTopBitOnItsOwnColours() {
    assertAt(
        Loaded.from(binary("COLOR=ooo MATERIAL=ooo ooo ooo", 1, 0x801f)).mesh().colours(),
        0,
        1,
        0,
        0,
        1);
  }

  @Test
  void countIsCheckedAgainstTheLength() {
    Loaded.assertRefused(binary("solid", -1, 0), "byte 80", "4294967295 facets");
    Loaded unset = Loaded.from(binary("", 0, 0, 0));
    assertEquals(2, unset.triangles());
    unset.assertWarnings("all are read");
  }

  @Test
  void brokenFacetsAreRefused() {
    Path file = folder.resolve("a.stl");
    Loaded.assertRefused(
        Loaded.write(file, FACET.replace("vertex 2 0 0\n", "")), "a.stl:5: ", "fewer than 3");
    Loaded.assertRefused(
        Loaded.write(file, FACET + "facet outer loop vertex 0 0 0"), "the file ends");
  }

  @Test
  void damageGivesASceneOrAMessage() {
    Mutations.check(
        Loaded.write(folder.resolve("a.stl"), "solid a\n" + FACET + FACET + "endsolid"));
    Mutations.check(binary("COLOR=abcd", 3, 1, 2, 0x8000));
  }

  /** Writes one triangle of area 1 for each colour word. */
  private Path binary(String header, int count, int... words) {
    var out = ByteBuffer.allocate(84 + 50 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put((header + " ".repeat(80 - header.length())).getBytes(ISO_8859_1)).putInt(count);
    for (int word : words) {
      for (float value : new float[] {0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 1, 0}) {
        out.putFloat(value);
      }
      out.putShort((short) word);
    }
    return Loaded.write(folder.resolve("a.stl"), out.array());
  }
}
