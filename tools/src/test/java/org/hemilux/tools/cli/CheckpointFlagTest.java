package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.tools.metrics.Comparison;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointFlagTest {
  private static final Path FIXTURES = Path.of("src/test/resources/checkpoints");

  @TempDir Path folder;
  private Path checkpoint;

  @BeforeEach
  void nameTheCheckpoint() {
    checkpoint = folder.resolve("work.checkpoint");
  }

  private static Run run(String words, Object... more) {
    return Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  private void assertGoesOnToTheSameFile(String words, String type) throws IOException {
    Path plain = folder.resolve("plain." + type);
    Path resumed = folder.resolve("resumed." + type);
    assertEquals(0, run(words, "-o", plain).exitCode());
    Run run = run(words, "-o", resumed, "--checkpoint", checkpoint, "--threads", 3);
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(-1, Files.mismatch(plain, resumed));
  }

  @ParameterizedTest
  @CsvSource({
    "raster, 1, 20",
    "whitted, 20, 40",
    "whitted --spectral 6, 16, 17",
    "path, 300, 600",
    "radiosity --quality draft, 17, 33",
    "two-pass --quality draft, 2, 3"
  })
  void moreSamplesGiveTheBitsOfOneRun(String method, int first, int second) throws IOException {
    String words = "render cornell --size 20x18 -m " + method + " --spp ";
    Run run = run(words + first, "-o", folder.resolve("first.exr"), "--checkpoint", checkpoint);
    assertEquals(0, run.exitCode(), run.err());
    assertGoesOnToTheSameFile(words + second, "exr");
  }

  @Test
  void aSolutionComesBackWithoutNewWork() throws IOException {
    String words = "solve cornell --quality draft";
    run(words, "-o", folder.resolve("first.ply"), "--checkpoint", checkpoint);
    var savedAt = Files.getLastModifiedTime(checkpoint);
    assertTrue(Files.size(checkpoint) > 10_000);
    assertGoesOnToTheSameFile(words, "hlx");
    assertEquals(savedAt, Files.getLastModifiedTime(checkpoint));
  }

  @Test
  void aComparisonComesBackWithoutNewWork() throws IOException {
    String words = "compare --size 24x18 --quality draft --reference-spp 8";
    run(words, "-o", folder.resolve("a"), "--checkpoint", checkpoint);
    var savedAt = Files.getLastModifiedTime(checkpoint);
    Run run = run(words, "-o", folder.resolve("b"), "--checkpoint", checkpoint);
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(savedAt, Files.getLastModifiedTime(checkpoint));
    for (String method : new String[] {"raster", "whitted", "radiosity", "two-pass", "path"}) {
      String file = method + ".exr";
      assertEquals(-1, Files.mismatch(folder.resolve("a/" + file), folder.resolve("b/" + file)));
    }
  }

  @Test
  void spectralPathsAreSavedToo() throws IOException {
    String words = "render cornell -m path --spectral 3 --size 4x3 --spp ";
    run(words + 256, "-o", folder.resolve("a.png"), "--checkpoint", checkpoint);
    assertRefused(words + 2, "more samples than are asked for");
  }

  @Test
  void aFileOfVersion1GoesOn() throws IOException {
    Files.copy(FIXTURES.resolve("version-1.checkpoint"), checkpoint);
    assertGoesOnToTheSameFile(
        "render " + FIXTURES.resolve("ball.yaml") + " --size 8x6 --depth 2 --spp 40", "exr");
  }

  /** A run that had to do any job again would have saved it, and so replaced the file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path     | render | exr | -m path --size 8x6 --spp 512 --bounces 3 --clamp 50 --denoise
          raster   | render | exr | -m raster --size 8x6 --spp 32 --shadows map --shading gouraud --terms diffuse,specular --model blinn --light-samples 2 --shadow-map-size 32
          """)
  void theLatestReleasesFilesGoOnWithoutNewWork(
      String name, String command, String type, String flags) throws IOException {
    Path fixture = FIXTURES.resolve("bc53205-" + name + ".checkpoint");
    Files.copy(fixture, checkpoint);
    var savedAt = Files.getLastModifiedTime(checkpoint);
    String words = command + " " + FIXTURES.resolve("corner.yaml") + " " + flags;
    Run run = run(words, "-o", folder.resolve("first." + type), "--checkpoint", checkpoint);
    assertEquals(new Run(0, "", ""), run);
    assertEquals(savedAt, Files.getLastModifiedTime(checkpoint));
    assertEquals(-1, Files.mismatch(fixture, checkpoint));
    assertGoesOnToTheSameFile(words, type);
  }

  /**
   * Its solve was on another mesh. If all its samples are kept, the picture is the one that it
   * drew.
   */
  @Test
  void anEarlierSolveIsDoneAgainAndItsPictureIsKept() throws IOException {
    Path fixture = FIXTURES.resolve("bc53205-two-pass.checkpoint");
    Files.copy(fixture, checkpoint);
    String words =
        "render "
            + FIXTURES.resolve("corner.yaml")
            + " -m two-pass --size 8x6 --spp 32 --quality draft --solver gauss-seidel --patch-size 0.5 --depth 3";
    Path picture = folder.resolve("resumed.pfm");
    Run run = run(words, "-o", picture, "--checkpoint", checkpoint);

    assertEquals(1, run.lines("no longer fits").size(), run.err());
    assertEquals(1, run.lines("Its samples are kept").size(), run.err());
    assertEquals(-1, Files.mismatch(fixture, folder.resolve("work.checkpoint.old")));
    assertEquals(
        0,
        Comparison.hdr(
                ImageFiles.read(picture), ImageFiles.read(FIXTURES.resolve("bc53205-two-pass.pfm")))
            .rmse());
  }

  @Test
  void anEarlierSolveAloneIsDoneAgainOnce() throws IOException {
    Files.copy(FIXTURES.resolve("bc53205-solve.checkpoint"), checkpoint);
    String words = "solve " + FIXTURES.resolve("corner.yaml") + " --quality draft --patch-size 0.5";
    assertEquals(
        1,
        run(words, "-o", folder.resolve("a.hlx"), "--checkpoint", checkpoint)
            .lines("no longer fits")
            .size());
    assertEquals(
        new Run(0, "", ""), run(words, "-o", folder.resolve("b.hlx"), "--checkpoint", checkpoint));
    assertGoesOnToTheSameFile(words, "hlx");
  }

  /**
   * The release dropped this model's clearcoat. A change to the coat after that is another scene.
   */
  @Test
  void aFileOfAModelThatIsNowReadMoreFullyGoesOn() throws IOException {
    Files.copy(FIXTURES.resolve("bc53205-coated.checkpoint"), checkpoint);
    Path model = Files.copy(FIXTURES.resolve("coated.gltf"), folder.resolve("coated.gltf"));
    String words = "render " + model + " -m path --size 8x6 --spp 1024";
    Run run = run(words, "-o", folder.resolve("a.exr"), "--checkpoint", checkpoint);
    assertEquals(1, run.lines("Its samples are kept").size(), run.err());

    Files.writeString(
        model,
        Files.readString(model).replace("\"clearcoatFactor\": 1", "\"clearcoatFactor\": 0.5"));
    assertRefused(words, "another scene");
  }

  /**
   * The fixture holds 512 samples from the first release, whose paths took other random numbers.
   */
  @Test
  void theSamplesOfAnEarlierReleaseAreKept() throws IOException {
    Files.copy(FIXTURES.resolve("version-1-path.checkpoint"), checkpoint);
    String words = "render " + FIXTURES.resolve("ball.yaml") + " --size 20x10 --spp 768";
    Path direct = folder.resolve("direct.exr");
    Path fresh = folder.resolve("fresh.exr");
    Path resumed = folder.resolve("resumed.exr");
    run(words, "-o", direct);
    run(words + " -m path", "-o", fresh);
    Run run = run(words + " -m path", "-o", resumed, "--checkpoint", checkpoint);

    assertTrue(run.err().contains("Its samples are kept"), run.err());
    assertTrue(Comparison.hdr(ImageFiles.read(resumed), ImageFiles.read(fresh)).rmse() > 0);
    // A lone ball lights no part of itself, so direct light is the whole answer.
    Image expected = ImageFiles.read(direct);
    assertEquals(
        0,
        Comparison.hdr(ImageFiles.read(resumed), expected).rmse(),
        0.005 * expected.get(10, 5, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "render spheres --size 8x6 --spp 32, another scene",
    "render cornell --size 8x6 --spp 32 --seed 4, --seed was the default and is now 4",
    "render cornell --size 8x7 --spp 32, --size was 8x6 and is now 8x7",
    "render cornell --size 8x6 --spp 32 -m path, --method was the default and is now path",
    "render cornell --size 8x6 --spp 1, more samples than are asked for"
  })
  void anotherPurposeIsRefused(String words, String reason) throws IOException {
    run(
        "render cornell --size 8x6 --spp 32",
        "-o",
        folder.resolve("a.png"),
        "--checkpoint",
        checkpoint);
    assertRefused(words, reason);
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(FIXTURES.resolve("version-1.checkpoint"));
    bytes[bytes.length / 2] ^= 1;
    Files.write(checkpoint, bytes);
    assertRefused("render cornell", "checksum");
  }

  @Test
  void aFileOfAnotherKindIsRefused() throws IOException {
    Files.writeString(checkpoint, "the only copy of a thesis");
    assertRefused("render cornell", "does not begin like a hemilux checkpoint");
  }

  private void assertRefused(String words, String reason) throws IOException {
    byte[] before = Files.readAllBytes(checkpoint);
    Path output = folder.resolve("refused.png");
    Run run = run(words, "-o", output, "--checkpoint", checkpoint);
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(run.err().contains(reason), run.err());
    assertArrayEquals(before, Files.readAllBytes(checkpoint));
    assertFalse(Files.exists(output));
  }

  @Test
  void anUnwritableCheckpointIsFoundBeforeTheWork() {
    Run run =
        run(
            "render cornell --spp 99999",
            "-o",
            folder.resolve("a.png"),
            "--checkpoint",
            folder.resolve("no/c"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("there is no folder"), run.err());
  }

  @Test
  void aMasterThatIsNotThereIsReported() throws IOException {
    int port;
    try (var closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = closed.getLocalPort();
    }
    Run run =
        run("render cornell --cluster spark://127.0.0.1:" + port, "-o", folder.resolve("a.png"));
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("cannot be reached"), run.err());
    assertEquals(
        2, run("render cornell --cluster local[0]", "-o", folder.resolve("a.png")).exitCode());
  }
}
