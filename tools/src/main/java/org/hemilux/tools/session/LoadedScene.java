package org.hemilux.tools.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.hemilux.core.files.ReadLog;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.scenes.Scenes;
import org.hemilux.tools.info.Census;

/**
 * The scene that a command names.
 *
 * @param stored the solution, if the file is an .hlx
 * @param seconds that it took to read
 */
public record LoadedScene(Scene scene, Optional<Solution> stored, double seconds) {
  /** Loads a file, or else the bundled scene of that name. */
  public static LoadedScene load(String name, Monitor monitor) {
    long start = System.nanoTime();
    Path file = Path.of(name);
    boolean bundled = !Files.isRegularFile(file) && Scenes.bundledNames().contains(name);
    if (!bundled && !Files.exists(file)) {
      throw new InputException(
          file,
          "there is no such file",
          "Check the path, or name a bundled scene: " + String.join(", ", Scenes.bundledNames()));
    }
    if (!bundled) {
      ReadLog.add(file);
    }
    Solution stored =
        name.toLowerCase(Locale.ROOT).endsWith(".hlx") ? SolutionFiles.read(file) : null;
    Scene scene =
        stored != null
            ? stored.scene().toBuilder().defaultSetting("method", "radiosity").build()
            : bundled ? Scenes.bundled(name) : Scenes.load(file, monitor);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (isPointCloud(scene) && !scene.defaults().containsKey("method")) {
      scene = scene.toBuilder().defaultSetting("method", "raster").build(); // no ray meets a point
    }
    return new LoadedScene(scene, Optional.ofNullable(stored), seconds);
  }

  private static boolean isPointCloud(Scene scene) {
    return !scene.objects().isEmpty() && scene.objects().stream().allMatch(Census::isPointCloud);
  }
}
