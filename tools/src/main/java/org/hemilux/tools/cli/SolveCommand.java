package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.Display;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.SolutionFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hemilux solve}. */
@Command(
    name = "solve",
    description = "Finds the radiosity solution, to view or probe later or in other programs.")
final class SolveCommand extends SceneCommand {
  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description =
          "An .hlx file, which render and probe take as a SCENE, or a .ply or .glb mesh with the light in its vertex colours.")
  private Path output = Path.of("");

  @Option(
      names = "--stats",
      paramLabel = "FILE.json",
      description = "Also write the counts of patches, elements and hemicubes.")
  private @Nullable Path stats;

  @Mixin private final RadiosityOptions radiosity = new RadiosityOptions();
  @Mixin private final DisplayOptions display = new DisplayOptions();
  @Mixin private final LongWorkOptions longWork = new LongWorkOptions();

  @Override
  void perform() {
    SolutionFiles.checkWritable(output);
    Optional.ofNullable(stats).ifPresent(AtomicFile::checkWritable);
    Scene scene = load(sceneName, radiosity);
    Display shown = display.display();
    longWork.run(this, scene, () -> solve(scene, shown), () -> {});
  }

  private void solve(Scene scene, Display shown) {
    Solution solution = radiosity.solve(scene, settings().build());
    SolutionFiles.write(solution, output, shown);
    if (stats != null) {
      Json.write(Json.nested(solution.statistics()), stats);
    }
  }
}
