package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.ViewFactor;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RadiosityProvider;
import org.hemilux.tools.method.Trait;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux viewfactors}. */
@Command(
    name = "viewfactors",
    description = "Finds the form factors between named objects, and prints from,to,factor.")
final class ViewFactorsCommand extends SceneCommand {
  private static final FlagSpec<Path> OUTPUT =
      outputFlag("FILE.csv", "In place of standard output.");

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(List.of(OUTPUT), RadiosityProvider.FLAGS);
  }

  @Override
  void run() {
    values.find(OUTPUT).ifPresent(AtomicFile::checkWritable);
    Scene scene = load(sceneName).scene();
    reserve(OUTPUT);
    heap = heap.withUnknown();
    warnIfTyped(
        RadiosityProvider.FLAGS.stream().filter(flag -> !flag.is(Trait.VIEW_FACTORS)).toList(),
        "view factors",
        "Leave it out");
    List<ViewFactor> factors =
        RadiosityProvider.solver(values).viewFactors(scene, settings().build());
    var rows = new ArrayList<>(List.of(Csv.row("from", "to", "factor")));
    factors.forEach(pair -> rows.add(Csv.row(pair.from(), pair.to(), (float) pair.factor())));
    writeTable(rows, OUTPUT);
  }
}
