package org.hemilux.radiosity;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.radiosity.bake.BakedMesh;
import org.hemilux.radiosity.bake.Baker;
import org.hemilux.radiosity.bake.GlbWriter;
import org.hemilux.radiosity.bake.PlyWriter;
import org.hemilux.radiosity.store.HlxFile;

/** Stores solutions and opens them again. A file appears whole or not at all. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Opens an {@code .hlx} file.
   *
   * @throws InputException if it is damaged, or from a later version of the format
   */
  public static Solution read(Path file) {
    return SolvedScene.restore(HlxFile.read(file));
  }

  /** Writes a solution with the default display; see {@link #write(Solution, Path, Display)}. */
  public static void write(Solution solution, Path file) {
    write(solution, file, Display.DEFAULT);
  }

  /**
   * Writes a solution whole as {@code .hlx}, or as a {@code .ply} or {@code .glb} mesh whose vertex
   * colours show it as the display would.
   */
  public static void write(Solution solution, Path file, Display display) {
    SolvedScene solved = ((SolvedScene) solution).with(Gather.NODES);
    AtomicFile.write(
        file,
        switch (format(file)) {
          case "hlx" -> solved.stored()::write;
          case "ply" -> out -> PlyWriter.write(bake(solved, display), out);
          default -> out -> GlbWriter.write(bake(solved, display), out);
        });
  }

  /** Throws an {@link InputException} now for a file that could not be written after solving. */
  public static void checkWritable(Path file) {
    format(file);
    AtomicFile.checkWritable(file);
  }

  private static BakedMesh bake(SolvedScene solved, Display display) {
    Image view = solved.render(RenderSettings.builder().size(160, 120).samples(1).build()).image();
    return Baker.bake(solved.source(), display.fixedFor(view));
  }

  private static String format(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of("hlx", "ply", "glb")
        .filter(format -> name.endsWith("." + format))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "a solution cannot be written in this format",
                    "End the name in .hlx, .ply or .glb"));
  }
}
