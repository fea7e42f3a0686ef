package org.hemilux.scenes.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.FLOAT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeWorkerTest {
  private static final String FACE =
      "0 SECTION 2 ENTITIES 0 3DFACE 10 0 11 1 22 1 23 1 0 ENDSEC 0 EOF".replace(' ', '\n');

  @TempDir Path folder;

  @Test
  void aCrashGivesAMessageAndLeavesNothingBehind() {
    // A node that holds itself sends Assimp into endless recursion.
    Path damaged = collada("<node id='n0'><instance_node url='#n0'/></node>");
    Path sound = Loaded.write(folder.resolve("a.dxf"), FACE);
    Path workerFolder =
        NativeWorker.during(
            () -> {
              Scenes.load(sound);
              Path first = workerFolders().getFirst();
              assertRefused(damaged, "a.dae: Assimp crashed", "export it again");
              assertFalse(Files.exists(first));
              assertEquals(0.5, Loaded.from(sound).area(), FLOAT);
              return workerFolders().getFirst();
            });
    assertFalse(Files.exists(workerFolder));
    assertEquals(List.of(), workerFolders());
  }

  @Test
  void aHangGivesAMessage() {
    // Each node holds the next one twice, which makes 2^60 of the last.
    Path damaged =
        collada(
            IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        "<node id='n"
                            + i
                            + "'>"
                            + ("<instance_node url='#n" + (i + 1) + "'/>").repeat(2)
                            + "</node>")
                .collect(Collectors.joining()));
    System.setProperty(NativeWorker.TIME_LIMIT, "1");
    try {
      assertRefused(damaged, "a.dae: Assimp did not finish", "-Dhemilux.decodeSeconds");
    } finally {
      System.clearProperty(NativeWorker.TIME_LIMIT);
    }
    assertEquals(List.of(), workerFolders());
  }

  @Test
  void theWorkerStartsOnlyWhenNeededAndGetsOnlyTheLibrariesNeeded() {
    Path obj = Loaded.write(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Path dxf = Loaded.write(folder.resolve("a.dxf"), FACE);
    String files =
        NativeWorker.during(
            () -> {
              Scenes.load(obj);
              assertEquals(List.of(), workerFolders());
              Scenes.load(dxf);
              return Arrays.toString(workerFolders().getFirst().toFile().list());
            });
    assertTrue(
        files.contains("assimp") && !files.contains("ktx") && !files.contains("meshopt"), files);
  }

  @Test
  void assimpOpensNoFileItself() throws NativeException {
    Path library = Loaded.write(folder.resolve("a.mtl"), "newmtl m\nmap_Kd seen.png\n");
    String obj = "mtllib " + library + "\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    AssimpScene scene = AssimpScene.of("obj", obj.getBytes(UTF_8), 0);
    assertEquals(1, scene.meshes().size());
    assertTrue(
        scene.materials().stream()
            .flatMap(List::stream)
            .noneMatch(property -> property.key().equals("$tex.file")));
  }

  private Path collada(String nodes) {
    return Loaded.write(
        folder.resolve("a.dae"),
        "<COLLADA version='1.4.1'><library_nodes>"
            + nodes
            + "</library_nodes><library_visual_scenes><visual_scene id='s'><node><instance_node url='#n0'/></node></visual_scene></library_visual_scenes><scene><instance_visual_scene url='#s'/></scene></COLLADA>");
  }

  /** Returns the last argument of each child process. */
  private static List<Path> workerFolders() {
    assumeTrue(
        !System.getProperty("os.name").startsWith("Windows"),
        "the system does not show a process's arguments");
    return ProcessHandle.current()
        .children()
        .map(child -> Path.of(List.of(child.info().arguments().orElseThrow()).getLast()))
        .toList();
  }
}
