package org.hemilux.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.hemilux.core.custom.RayMethod;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java in the manual, with nothing imported but the public packages. */
class ManualExamplesTest {
  @TempDir Path folder;

  @Test
  void theReadmeExampleRuns() throws Exception {
    runExample("README.md", "## From Java");
    assertEquals(160, ImageFiles.read(folder.resolve("direct.png")).width());
    assertTrue(mean(ImageFiles.read(folder.resolve("bounced.exr"))) > 0);
    assertTrue(Scenes.load(folder.resolve("cornell.glb")).objects().size() > 0);
  }

  @Test
  void theGuideToAMethodRuns() throws Exception {
    runExample("docs/embedding.md", "## A method of your own");
    // A cube's faces send a fifth of their view through a missing one, and blocks hide some of it.
    assertEquals(0.2, mean(ImageFiles.read(folder.resolve("occlusion.exr"))), 0.1);
  }

  @Test
  void aMethodOfDirectLightAgreesWithWhitted() {
    Scene scene = Scenes.bundled("cornell");
    RenderSettings settings = RenderSettings.builder().size(24, 18).samples(32).build();
    RayMethod direct =
        hit -> hit.emission().plus(hit.diffuse().times(hit.irradiance()).times(1 / Math.PI));
    double expected = mean(Whitted.builder().build().render(scene, settings).image());
    assertEquals(expected, mean(direct.render(scene, settings).image()), 0.01 * expected);
  }

  private static double mean(Image image) {
    double sum = 0;
    for (int pixel = 0; pixel < image.width() * image.height(); pixel++) {
      sum += image.get(pixel % image.width(), pixel / image.width(), 1);
    }
    return sum / (image.width() * image.height());
  }

  private void runExample(String page, String heading) throws Exception {
    String text = Files.readString(Path.of("..", page));
    assertTrue(text.contains(heading), page + " has no " + heading);
    int start = text.indexOf("```java", text.indexOf(heading)) + "```java".length();
    String body =
        text.substring(start, text.indexOf("```", start))
            .replace("Path.of(", "Path.of(\"" + folder.toString().replace('\\', '/') + "\", ");
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source, imports() + "public class Example { public static void run() {" + body + "}}");
    var report = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, report, report, "-proc:none", source.toString());
    assertEquals(0, status, report.toString(StandardCharsets.UTF_8));
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    }
  }

  private static String imports() throws IOException {
    var imports = new StringBuilder("import java.nio.file.Path; import java.util.*;");
    PublicPackages.folders().keySet().forEach(name -> imports.append("import " + name + ".*;"));
    return imports.toString();
  }
}
