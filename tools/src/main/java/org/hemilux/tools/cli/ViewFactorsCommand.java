package org.hemilux.tools.cli;

import java.util.List;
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
  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return RadiosityProvider.FLAGS;
  }

  @Override
  void run() {
    Scene scene = load(sceneName).scene();
    for (FlagSpec<?> flag : RadiosityProvider.FLAGS) {
      if (wasTyped(flag) && !flag.is(Trait.VIEW_FACTORS)) {
        terminal().warn(flag.longName() + " does nothing to view factors.");
      }
    }
    List<ViewFactor> factors =
        RadiosityProvider.solver(values).viewFactors(scene, settings().build());
    out().println(Csv.row("from", "to", "factor"));
    factors.forEach(pair -> out().println(Csv.row(pair.from(), pair.to(), (float) pair.factor())));
  }
}
