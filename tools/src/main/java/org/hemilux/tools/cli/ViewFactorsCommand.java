package org.hemilux.tools.cli;

import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.scene.Scene;
import org.hemilux.radiosity.ViewFactor;
import org.hemilux.tools.csv.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hemilux viewfactors}. */
@Command(
    name = "viewfactors",
    description = "Finds the form factors between named objects, and prints from,to,factor.")
final class ViewFactorsCommand extends SceneCommand {
  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Mixin private final RadiosityOptions radiosity = new RadiosityOptions();

  @Override
  void perform() {
    Scene scene = load(sceneName);
    Stream.of(
            "--solver",
            "--bounces",
            "--patch-size",
            "--residual",
            "--flat-patches",
            "--show-mesh",
            "--false-colour",
            "--false-colour-max")
        .filter(this::wasTyped)
        .forEach(flag -> terminal().warn(flag + " does nothing to view factors."));
    List<ViewFactor> factors = radiosity.radiosity().viewFactors(scene, settings().build());
    out().println(Csv.row("from", "to", "factor"));
    factors.forEach(pair -> out().println(Csv.row(pair.from(), pair.to(), (float) pair.factor())));
  }
}
