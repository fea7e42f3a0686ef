package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.plugin.PluginCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How plug-ins are found, and how their faults are reported. */
class PluginLoadingTest {
  private static final String SERVICES = "META-INF/services/" + MethodProvider.class.getName();
  private static final String WHITE = "return hit -> Rgb.WHITE;";

  @TempDir Path folder;

  /** Returns a provider whose members are on its second line and whose method is on its third. */
  private static String provider(String type, String name, String members, String create) {
    return """
        %s implements MethodProvider { public String name() { return "%s"; }
          %s
          public RayMethod create(Flags flags) { %s } }
        """
        .formatted(type, name, members, create);
  }

  private static String flag(String factory) {
    return "Flag<?> own = Flag."
        + factory
        + "; public List<Flag<?>> flags() { return List.of(own); }";
  }

  /** Writes a source file, with the imports on its first line. */
  private Path source(String name, String text) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        "import java.util.*; import org.hemilux.core.colour.*; import org.hemilux.core.custom.*; import org.hemilux.core.plugin.*; "
            + text);
  }

  private Path jar(Path source, Map<String, String> resources) throws IOException {
    var entries = new HashMap<>(PluginCode.read(source).entries());
    resources.forEach((name, text) -> entries.put(name, text.getBytes(StandardCharsets.UTF_8)));
    Path jar = folder.resolve("plugin.jar");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  private Run render(String method, Object... more) {
    Stream<Object> usual =
        Stream.of("render", "cornell", "--size=5", "-m", method, "-o", folder.resolve("a.pfm"));
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private double shade(String method, Object... more) {
    Run run = render(method, more);
    assertEquals(0, run.exitCode(), run.err());
    return ImageFiles.read(folder.resolve("a.pfm")).get(2, 2, 0);
  }

  private static void assertFails(int exitCode, String message, Run run) {
    assertEquals(exitCode, run.exitCode(), run.err());
    assertTrue(run.err().contains(message) && !run.err().contains("internal error"), run.err());
  }

  @Test
  void aSourceMayHoldNestedProvidersUnderAnyFileName() throws IOException {
    Path file =
        source(
            "other",
            "public class Outer {" + provider("private static class A", "a", "", WHITE) + "}");
    assertEquals(1, shade("a", "--plugin=" + file));
  }

  @Test
  void aJarGivesItsListedProvidersOrElseItsPublicOnes() throws IOException {
    String fromResource =
        "return hit -> Rgb.WHITE.times(new Scanner(A.class.getResourceAsStream(\"/level\")).nextInt());";
    Path file =
        source(
            "A",
            provider("public class A", "a", "", fromResource)
                + provider("class B", "b", "", WHITE));
    Path jar = jar(file, Map.of("level", "3"));
    assertEquals(3, shade("a", "--plugin", jar));
    assertFails(2, "'b' is not one of", render("b", "--plugin", jar));
    jar = jar(file, Map.of(SERVICES, "# only this\nB\n"));
    assertEquals(1, shade("b", "--plugin", jar));
    assertFails(2, "'a' is not one of", render("a", "--plugin", jar));
    assertFails(2, "C cannot be loaded", render("a", "--plugin", jar(file, Map.of(SERVICES, "C"))));
  }

  @Test
  void twoPluginsMayHaveOneFlagIfItsTypeAgrees() throws IOException {
    String level = "int level = (Integer) flags.get(own); return hit -> Rgb.WHITE.times(level);";
    Path a = source("A", provider("class A", "a", flag("integer(\"level\", 2, \"\")"), level));
    Path b = source("B", provider("class B", "b", flag("integer(\"level\", 5, \"\")"), level));
    Path c = source("C", provider("class C", "c", flag("text(\"level\", \"\", \"\")"), WHITE));
    assertEquals(5, shade("b", "--plugin", a, "--plugin", b));
    assertEquals(2, shade("b", "--plugin", a, "--plugin", b, "--level=2"));
    assertFails(2, "--level of c has another type in a", render("c", "--plugin", a, "--plugin", c));
  }

  @Test
  void aToggleThatIsOnByDefaultCanBeTurnedOff() throws IOException {
    Path file =
        source(
            "A",
            provider(
                "class A",
                "a",
                flag("toggle(\"lit\", true, \"\")"),
                "return hit -> (Boolean) flags.get(own) ? Rgb.WHITE : Rgb.BLACK;"));
    assertEquals(1, shade("a", "--plugin", file, "--lit"));
    assertEquals(0, shade("a", "--plugin", file, "--lit=false"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a    | int broken = "text";                               | A.java:2: incompatible types
          a    | A() { throw new IllegalStateException("no"); }     | A.java:2: the provider A cannot be made
          a    | static int never = Integer.parseInt("x");          | A.java:2: the provider A cannot be made
          a    | A(int needed) {}                                   | has no constructor without parameters
          path | ;                                                  | there is already a method
          My_A | ;                                                  | cannot name a method
          """)
  void aFaultyProviderIsBadInput(String name, String members, String message) throws IOException {
    assertFails(
        2,
        message,
        render("path", "--plugin", source("A", provider("class A", name, members, WHITE))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounces", "vary"})
  void aFlagOfAnyCommandIsTaken(String name) throws IOException {
    Path file =
        source("A", provider("class A", "a", flag("integer(\"" + name + "\", 1, \"\")"), WHITE));
    assertFails(2, "--" + name + " of a is a built-in flag", render("a", "--plugin", file));
  }

  @Test
  void aFileWithoutAProviderIsBadInput() throws IOException {
    assertFails(2, "there is no such file", render("a", "--plugin", folder.resolve("None.java")));
    assertFails(2, "provides no method", render("a", "--plugin", source("A", "class A {}")));
    assertFails(
        2,
        "this is not a jar",
        render("a", "--plugin", Files.writeString(folder.resolve("a.txt"), "text")));
  }

  @Test
  void anExceptionInAMethodNamesItsLine() throws IOException {
    Path file =
        source(
            "A", provider("public class A", "a", "", "return hit -> List.<Rgb>of().getFirst();"));
    assertFails(
        1,
        file + ":3: the plug-in's method a failed (java.util.NoSuchElement",
        render("a", "--plugin", file));
    assertFails(1, "plugin.jar: A.java:3: ", render("a", "--plugin", jar(file, Map.of())));
    file = source("A", provider("class A", "a", "", "return hit -> null;"));
    assertFails(1, file + ": the plug-in's method a failed", render("a", "--plugin", file));
  }

  @Test
  void aRuntimeWithoutACompilerSaysSo() throws IOException, InterruptedException {
    Path file = source("A", provider("class A", "a", "", WHITE));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.desktop",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "render",
                "--help",
                "--plugin=" + file)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertFails(2, "this Java runtime has no compiler", new Run(process.waitFor(), "", output));
  }

  @Test
  void aSceneCannotLoadCode() throws IOException {
    Path file = source("A", provider("class A", "a", "", WHITE));
    Scene scene =
        Scenes.load(Path.of("src/test/resources/checkpoints/corner.yaml")).toBuilder()
            .defaultSetting("plugin", file.toString())
            .build();
    Path stored = folder.resolve("scene.hlx");
    SolutionFiles.write(
        Radiosity.builder()
            .quality(Quality.DRAFT)
            .bounces(0)
            .build()
            .solve(scene, RenderSettings.builder().build()),
        stored);
    assertEquals(file.toString(), SolutionFiles.read(stored).scene().defaults().get("plugin"));
    assertFails(
        2, "'a' is not one of", Run.of("render", stored, "-m", "a", "-o", folder.resolve("a.png")));
  }
}
