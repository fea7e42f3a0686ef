package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plug-ins in docs/examples, as a user runs them. */
class ExamplePluginsTest {
  private static final Path EXAMPLES = Path.of("../docs/examples");

  /**
   * Every kind of light and of lobe. Only glossy things are in sight, which a light tracer shows.
   */
  private static final String MIXED =
      """
      version: 1
      camera: {eye: [0, 2, 3], at: [0, 0.2, 0], fov: 30}
      lights:
        - hemisphere: {sky: 0.3, ground: 0.1}
        - point: {position: [1, 1.5, 0.5], intensity: 1}
        - distant: {aim: [0.3, -1, -0.4], irradiance: 0.5}
      objects:
        - {quad: {size: 5}, material: {diffuse: 0.5, specular: 0.04, model: cook-torrance, roughness: 0.5}}
        - {sphere: {center: [0.5, 0.3, 0], radius: 0.3}, material: {diffuse: 0.8, metallic: 1, model: cook-torrance, roughness: 0.6}}
        - {box: {min: [-0.8, 0, -0.3], max: [-0.3, 0.5, 0.2]}, material: {diffuse: 0.4, specular: 0.3, model: phong, exponent: 8, opacity: 0.7}}
        - {quad: {center: [0, 0.4, -0.7], size: 0.8, normal: [0, 0, 1]}, material: {diffuse: 1, transmission: 0.6, thin: true, model: cook-torrance, roughness: 0.7}}
        - {quad: {center: [-1, 2, 0], size: 0.7, normal: [0, -1, 0]}, material: {emission: 8}}
        - {sphere: {center: [1.5, 2, -1], radius: 0.2}, material: {emission: 12}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "TextbookPath, textbook-path, cornell",
    "TextbookPath, textbook-path, mixed",
    "LightTracer, light-tracer, cornell",
    "LightTracer, light-tracer, mixed"
  })
  void itsMeanIsThatOfThePathTracer(String example, String method, String name) throws IOException {
    Object scene = name.equals("mixed") ? Files.writeString(folder.resolve("a.yaml"), MIXED) : name;
    Path picture = folder.resolve("example.pfm");
    Path reference = folder.resolve("path.pfm");
    Run.ok(
        "render",
        scene,
        "--plugin",
        EXAMPLES.resolve(example + ".java"),
        "-m",
        method,
        "--size=32",
        "--spp=1024",
        "-o",
        picture);
    Run.ok("render", scene, "-m", "path", "--size=32", "--spp=512", "-o", reference);
    double ratio = mean(ImageFiles.read(picture)) / mean(ImageFiles.read(reference));
    System.out.println(method + " over path, " + name + ": " + ratio);
    assertEquals(1, ratio, 0.01); // a million paths leave 0.3 % of noise
  }

  /** On the module path, the compiler sees only what is exported. */
  @ParameterizedTest
  @ValueSource(strings = {"TextbookPath", "LightTracer"})
  void itUsesOnlyThePublicApi(String example) throws Exception {
    String modules = location(Image.class) + File.pathSeparator + location(Nullable.class);
    var report = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                report,
                report,
                "-proc:none",
                "-cp",
                folder.toString(),
                "-p",
                modules,
                "--add-modules=org.hemilux.core",
                "-d",
                folder.toString(),
                EXAMPLES.resolve(example + ".java").toString());
    assertEquals(0, status, report.toString(StandardCharsets.UTF_8));
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static double mean(Image image) {
    return IntStream.range(0, image.width() * image.height())
        .mapToDouble(i -> image.pixel(i % image.width(), i / image.width()).luminance())
        .average()
        .orElseThrow();
  }
}
