package org.hemilux.scenes.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shapes;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadingTest {
  private static final byte[] TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3".getBytes(UTF_8);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Loading loading = new Loading((_, _) -> Scene.builder().build(), warnings::add);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maps/Old Wood.png",
        "maps\\Old Wood.png",
        ".\\maps\\\\Old Wood.png",
        "MAPS/old wood.PNG",
        "\"maps/Old Wood.png\"",
        "C:\\Users\\Ann\\maps\\Old Wood.png",
        "/home/ann/maps/Old Wood.png"
      })
  void namesResolveAsTheirAuthorMeant(String name) throws IOException {
    Path image = Loaded.write(folder.resolve("maps/Old Wood.png"), "");
    assertTrue(Files.isSameFile(image, resolve(name).orElseThrow()));
  }

  @Test
  void bareNameBesideTheFileIsTheLastResort() {
    Path beside = Loaded.write(folder.resolve("wood.png"), "");
    assertEquals(Optional.of(beside), resolve("D:\\art\\maps\\Wood.png"));
    Path exact = Loaded.write(folder.resolve("maps/wood.png"), "");
    assertEquals(Optional.of(exact), resolve("maps/wood.png"));
  }

  @Test
  void foldersAndWebAddressesResolveToNothing() {
    Loaded.write(folder.resolve("maps/wood.png"), "");
    assertEquals(Optional.empty(), resolve("maps"));
    assertEquals(Optional.empty(), resolve("https://example.invalid/maps/wood.png"));
    assertEquals(Optional.empty(), resolve("a\0b"));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, дерево.png", "windows-31j, 表.png", "GBK, 木头.png"})
  void namesInOtherCodePagesAreFound(String page, String name) {
    assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8));
    Path image = Loaded.write(folder.resolve(name), "");
    String misread = Text.of(image, name.getBytes(Charset.forName(page))).string();
    assertEquals(Optional.of(image), resolve(misread));
  }

  @Test
  void eachKindOfWarningComesOnce() {
    loading.warn(Path.of("a.obj"), 3, "odd", "3 is odd");
    loading.warn(Path.of("a.obj"), 5, "odd", "5 is odd");
    assertEquals(List.of("a.obj:3: 3 is odd."), warnings);
  }

  @Test
  void anIncludedFileIsReadOnce() {
    Path file = Loaded.write(folder.resolve("a"), "");
    assertSame(loading.include(file), loading.include(folder.resolve("./a")));
  }

  @Test
  void cyclesAndEndlessChainsAreRefused() {
    Path file = Loaded.write(folder.resolve("a"), "");
    assertRefusal("includes itself", file, (same, load) -> load.include(same));
    assertRefusal(
        "32 deep", file, (last, load) -> load.include(Loaded.write(Path.of(last + "a"), "")));
  }

  @Test
  void instancingHasABudget() {
    Path file = Path.of("a");
    loading.spend(file, 1_000_000, 100_000_000);
    assertThrows(InputException.class, () -> loading.spend(file, 1_000_001, 0));
    assertThrows(InputException.class, () -> loading.spend(file, 0, Long.MAX_VALUE));
  }

  @Test
  void aSharedMeshCountsOnce() {
    Path file = Path.of("a");
    loading.spend(file, 0, 100_000_000 - 12);
    var box = new SceneObject("", Shapes.box(Vec3.ZERO, new Vec3(1, 1, 1)), Material.NEUTRAL);
    loading.spend(file, box);
    loading.spend(file, box.transformed(Transform.scaling(2)));
    assertThrows(
        InputException.class, () -> loading.spend(file, Shapes.box(Vec3.ZERO, new Vec3(1, 1, 1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.obj.gz", "A.OBJ.GZ", "a.obj"})
  void gzipIsInflatedWhateverTheName(String name) throws IOException {
    assertEquals(0.5, Loaded.from(Loaded.write(folder.resolve(name), gzip(TRIANGLE))).area());
  }

  @Test
  void damagedGzipGivesASceneOrAMessage() throws IOException {
    byte[] packed = gzip(TRIANGLE);
    Path file = Loaded.write(folder.resolve("a.obj.gz"), Arrays.copyOf(packed, packed.length - 9));
    Loaded.assertRefused(file, "a.obj.gz", "cannot be read");
    Mutations.check(Loaded.write(file, packed));
  }

  @Test
  void gzipHasALimit() throws IOException {
    Path file = Loaded.write(folder.resolve("a.obj.gz"), gzip(new byte[65 << 20]));
    Loaded.assertRefused(file, "inflates to more than 67 MB");
  }

  @Test
  void filesThatAreNoScenesAreRefused() {
    Loaded.assertRefused(folder.resolve("a.obj"), "a.obj: no such file");
    Loaded.assertRefused(folder, "folder");
    Loaded.assertRefused(Loaded.write(folder.resolve("a.txt"), ""), "a.txt", ".obj, ");
    Loaded.assertRefused(Loaded.write(folder.resolve("a.USDZ"), ""), "not read USD", "as glTF");
    for (String extension :
        List.of("obj", "ply", "stl", "nff", "fbx", "dae", "3ds", "3mf", "ifc", "dxf", "x3d")) {
      Loaded.assertRefused(Loaded.write(folder.resolve("empty." + extension), ""), "empty.");
      Loaded.assertRefused(Loaded.write(folder.resolve("page." + extension), "<html>"), "page.");
    }
  }

  private Optional<Path> resolve(String name) {
    return loading.resolve(folder.resolve("model.mtl"), name);
  }

  private static void assertRefusal(String cause, Path file, SceneReader reader) {
    var load = new Loading(reader, Monitor.SILENT);
    String message = assertThrows(InputException.class, () -> load.include(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
