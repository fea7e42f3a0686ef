package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.files.FileGroup;
import org.hemilux.core.image.Display;
import org.hemilux.radiosity.Solution;
import org.hemilux.radiosity.SolutionFiles;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RadiosityProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.session.DisplayFlags;
import org.hemilux.tools.session.LoadedScene;
import org.hemilux.tools.session.LongWork;
import org.hemilux.tools.session.MethodFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux solve}. */
@Command(
    name = "solve",
    description = "Finds the radiosity solution, to view or probe later or in other programs.")
final class SolveCommand extends SceneCommand {
  private static final FlagSpec<Path> OUTPUT =
      outputFlag(
          "FILE",
          "An .hlx file, which render and probe take as a SCENE, or a .ply or .glb mesh with the light in its vertex colours.",
          Trait.REQUIRED);
  private static final FlagSpec<Path> STATS =
      statsFlag("Also write the counts of patches, elements and hemicubes.");

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(
        List.of(OUTPUT, STATS), RadiosityProvider.FLAGS, DisplayFlags.FLAGS, LongWork.FLAGS);
  }

  @Override
  void run() {
    SolutionFiles.checkWritable(values.get(OUTPUT));
    values.find(STATS).ifPresent(AtomicFile::checkWritable);
    LoadedScene loaded = load(sceneName);
    reserve(OUTPUT, STATS, LongWork.CHECKPOINT);
    heap = heap.withUnknown();
    MethodFactory factory = methodFactory(loaded, registry().provider("radiosity"));
    Display display = DisplayFlags.display(values);
    warnIfTyped(
        RadiosityProvider.FLAGS.stream().filter(flag -> !flag.is(Trait.SOLUTION)).toList(),
        "a solution",
        "Use it with render");
    if (FileNames.extension(values.get(OUTPUT)).equals("hlx")) {
      warnIfTyped(
          DisplayFlags.FLAGS, "an .hlx file", "Use it with render, or with a .ply or .glb file");
    }
    warnOfDefaultLights(loaded.scene());
    longWork()
        .run(
            loaded.scene(),
            () -> {
              Solution solution = factory.solve(values, loaded.scene(), settings().build());
              FileGroup.write(() -> write(solution, display));
            },
            () -> {});
  }

  private void write(Solution solution, Display display) {
    SolutionFiles.write(solution, values.get(OUTPUT), display);
    values.find(STATS).ifPresent(stats -> Json.write(Json.nested(solution.statistics()), stats));
  }
}
