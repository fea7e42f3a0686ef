package org.hemilux.scenes.obj;

import static org.hemilux.scenes.Corners.assertAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest {
  private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

  /** Two faces at right angles, towards +z and +x, that share the edge from vertex 1 to 3. */
  private static final String FOLD = POINTS + "v 0 0 1\n";

  private static final double HALF_ROOT = Math.sqrt(0.5);

  @TempDir Path folder;

  @Test
  void negativeIndicesCountBackInEachListAsReadSoFar() {
    Mesh mesh =
        load(POINTS + "vt 0 0\nvt 1 .5\nvn 0 0 2\nf -3/-1/-1 -2/-2/-1 -1/-1/-1\nv 5 5 5\nvt 9 9")
            .mesh();
    assertEquals(Vec3.Y, mesh.position(mesh.vertex(2)));
    assertAt(mesh.uvs(), 0, 1, 0.5);
    assertAt(mesh.uvs(), 1, 0, 0);
    assertAt(mesh.normals(), 0, 0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f 1 2 3",
        "f 1/1 2/1 3/1",
        "f 1//1 2//1 3//1",
        "f 1/1/1 2/1/1 3/1/1",
        "f 1// 2/1/ 3/",
        "f 1 \\\n2\\ \r\n3",
        "\tF  1 2 3 # note",
        "f 1 2 3#note",
        "f 1.0 2.0 3.0",
        "v 9 \\\n9 9\nf 1 2 3",
        "# C:\\\nf 1 2 3"
      })
  void everyFormOfFaceIsRead(String face) {
    Loaded loaded = load(POINTS + "vt 0.5\nvn 0 0 1\n" + face);
    assertEquals(List.of(new Vec3(0, 0, 0.5)), loaded.areaVectors().toList());
    loaded.assertWarnings();
  }

  @Test
  void concaveFaceMayComeBeforeItsVertices() {
    Mesh.Attribute uvs =
        load("f 1/1 2/2 3/1 4/1\nv 0 0 0\nv 1 1 0\nv 2 0 0\nv 1 3 0\nvt 0 0\nvt 1 0").mesh().uvs();
    assertEquals(2, IntStream.range(0, 6).filter(corner -> uvs.get(corner, 0) == 1).count());
    assertEquals(2, Loaded.from(folder.resolve("a.obj")).area());
  }

  @Test
  void coordinatesKeepDoublePrecisionAndWeightsAreIgnored() {
    Mesh mesh = load("v 4500000.001 0 0 2\nv 1 0 0 2\nv 0 1 0 2\nf 1 2 3").mesh();
    assertEquals(4500000.001, mesh.position(0).x());
    assertNull(mesh.colours());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.50196078 0", "255 128 0"})
  void sixNumbersAreAnSrgbColourOnAWhiteMaterial(String colour) {
    Loaded loaded = load("v 0 0 0\nv 1 0 0 " + colour + "\nv 0 1 0\nf 1 2 3");
    assertAt(loaded.mesh().colours(), 1, 1, Corners.MID_GREY, 0, 1);
    assertAt(loaded.mesh().colours(), 2, 1, 1, 1, 1);
    assertEquals(Rgb.WHITE, loaded.material().diffuse());
  }

  @Test
  void smoothingGroupsDecideWhereThereAreNoNormals() {
    assertAt(load(FOLD + "s 1\nf 1 2 3\nf 1 3 4").mesh().normals(), 0, HALF_ROOT, 0, HALF_ROOT);
    assertAt(load(FOLD + "s 1\nf 1 2 3\ns 2\nf 1 3 4").mesh().normals(), 0, 0, 0, 1);
    assertNull(load(FOLD + "s off\nf 1 2 3\nf 1 3 4").mesh().normals());
  }

  @Test
  void smoothingCrossesMaterialsButNotObjectsThatMerelyTouch() {
    String first = FOLD + "s 1\nf 1 2 3\ng b\nusemtl b\n";
    assertAt(load(first + "f 1 3 4").mesh().normals(), 0, HALF_ROOT, 0, HALF_ROOT);
    assertAt(load(first + FOLD + "f 5 7 8").mesh().normals(), 0, 0, 0, 1);
  }

  @Test
  void withoutGroupsOnlyGentleFoldsAreSmooth() {
    assertAt(load(FOLD + "f 1 2 3\nf 1 3 4").mesh().normals(), 0, 0, 0, 1);
    Mesh gentle = load(POINTS + "v -4 0 1\nf 1 2 3\nf 1 3 4").mesh();
    double half = Math.atan(0.25) / 2;
    assertAt(gentle.normals(), 0, Math.sin(half), 0, Math.cos(half));
  }

  @Test
  void cornersWithoutNormalsGetThemBesideThoseWith() {
    Mesh mesh = load(FOLD + "vn 0 1 0\ns 1\nf 1//1 2//1 3//1\nf 1 3 4").mesh();
    assertAt(mesh.normals(), 0, 0, 1, 0);
    assertAt(mesh.normals(), 3, HALF_ROOT, 0, HALF_ROOT);
  }

  @Test
  void eachPairOfNameAndMaterialIsOneObject() {
    String face = "\nf 1 2 3\n";
    Loaded loaded =
        load(POINTS + String.join(face, "o my box\ng default", "usemtl old oak", "g lid", "g", ""));
    assertEquals(
        List.of("my box/default/1", "my box/old oak/2", "lid/old oak/1"),
        loaded.scene().objects().stream()
            .map(
                o ->
                    o.name() + "/" + o.material().name() + "/" + ((Mesh) o.shape()).triangleCount())
            .toList());
    loaded.assertWarnings("a.obj:7: missing material 'old oak'");
  }

  @Test
  void libraryNamesAreSplitOnlyIfNoSuchFileExists() {
    Loaded.write(folder.resolve("a.mtl"), "newmtl other");
    Loaded.write(folder.resolve("b.mtl"), "newmtl Material #1\nKd 0.1\nnewmtl Material #2\nKd 0.2");
    String model = "mtllib a.mtl b.mtl\nusemtl Material #2 # a note\n" + POINTS + "f 1 2 3";
    assertEquals(Rgb.grey(0.2), load(model).material().diffuse());
    Loaded.write(folder.resolve("a.mtl b.mtl"), "newmtl Material #2\nKd 0.3");
    assertEquals(Rgb.grey(0.3), load(model).material().diffuse());
  }

  @Test
  void whatIsMissingOrSkippedIsSaidOnce() {
    Loaded loaded =
        load(
            "mtllib no.mtl\nv 0 0 0\nv 0,5 0 0\nv 0 1 0\nl 1 2\np 1\nusemtl a\nf 1/1 2/1 3/1\nf 1 2");
    assertEquals(0.25, loaded.area());
    loaded.assertWarnings(
        ":5: 'l'", ":9: ", "commas", "'vt'", ":1: missing material library 'no.mtl'");
  }

  @Test
  void normalsThatAreNoNumbersFallBackOnTheFace() {
    Loaded loaded = load(POINTS + "vn -1.#IND00 nan -nan(ind)\nf 1//1 2//1 3//1");
    assertNull(loaded.mesh().normals());
    loaded.assertWarnings("a.obj:4: ");
  }

  @Test
  void verticesAloneAreAPointCloud() {
    Loaded loaded = load(POINTS);
    assertEquals(3, loaded.mesh().vertexCount());
    loaded.assertWarnings("point cloud");
  }

  @ParameterizedTest
  @CsvSource({
    "f 1 2 4, index 4",
    "f 1 2 -4, index -4",
    "f 0 1 2, index 0",
    "f 1 2 x, a whole number",
    "f 1 2 99999999999, a whole number",
    "v 1 2, the line ends",
    "v nan 0 0, a finite number"
  })
  void faultsNameTheirLine(String line, String cause) {
    Path file = Loaded.write(folder.resolve("a.obj"), POINTS + line + "\nf 1 2 3\n");
    Loaded.assertRefused(file, "a.obj:4: ", cause);
  }

  @Test
  void damageGivesASceneOrAMessage() {
    String faces = "o a\nusemtl b\ns 1\nf 1/1/1 2/1/1 3/1/1\ng c\nf -1 -2 -4 -3 \\\n 1\n";
    String model = "mtllib a.mtl\n" + FOLD + "v 2 3 4 1 0 1\nvt 0 1\nvn 0 0 1\n" + faces;
    Mutations.check(Loaded.write(folder.resolve("a.obj"), model));
  }

  private Loaded load(String text) {
    return Loaded.from(folder.resolve("a.obj"), text);
  }
}
