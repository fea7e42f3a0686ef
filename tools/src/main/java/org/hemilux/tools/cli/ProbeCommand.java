package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hemilux.core.files.AtomicFile;
import org.hemilux.core.film.ProbeReadings;
import org.hemilux.core.film.Readings;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.tools.csv.ProbeResults;
import org.hemilux.tools.csv.ProbeTable;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.UnusedFlags;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.session.FilteredMonitor;
import org.hemilux.tools.session.LoadedScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux probe}. */
@Command(
    name = "probe",
    description =
        "Measures irradiance at points, and prints name,r,g,b. With candela and metres, it is in lux.")
final class ProbeCommand extends SceneCommand {
  private static final FlagSpec<Path> POINTS =
      FlagSpec.of(
          "points",
          "FILE.csv",
          ValueType.PATH,
          "A table with the columns name,x,y,z,nx,ny,nz. Points may lie on a surface.",
          Trait.REQUIRED);
  private static final FlagSpec<Path> OUTPUT =
      outputFlag("FILE.csv", "In place of standard output.");
  private static final FlagSpec<Set<ProbeResults.Column>> COLUMNS =
      FlagSpec.of(
              "columns",
              "NAME[,NAME...]",
              ValueType.choice(ProbeResults.Column.class).commaSeparated(),
              "More columns: lux, the illuminance, and error, its standard error.",
              Trait.TYPED_ONLY)
          .withDefault(Set.of());

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  private static FlagSpec<String> method(MethodRegistry methods) {
    return methods.methodFlag(
        "radiosity",
        "radiosity (the default), path, whitted for direct light alone, or a plug-in's method.",
        Trait.PICTURES_ONLY);
  }

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return FlagSpec.join(
        List.of(POINTS, method(methods), OUTPUT, COLUMNS), PluginFlag.withMethodFlags(methods));
  }

  @Override
  void run() {
    values.find(OUTPUT).ifPresent(AtomicFile::checkWritable);
    ProbeTable table = ProbeTable.read(values.get(POINTS), terminal());
    LoadedScene loaded = load(sceneName);
    reserve(OUTPUT);
    RegisteredProvider provider = registry().provider(values.get(method(registry())));
    heap = provider.usesSolution() ? heap.withUnknown() : heap;
    Photometer photometer = methodFactory(loaded, provider).photometer(provider, values);
    new UnusedFlags(registry(), terminal()).inProbes(typed, provider);
    if (RenderContext.usesDefaultLights(loaded.scene())) {
      terminal()
          .warn(
              "The scene has no light, so these are readings of the default lights. Add lights, or give a material emission.");
    }
    RenderSettings settings =
        settings()
            .monitor(
                new FilteredMonitor(
                    terminal(), warning -> !warning.equals(ProbeReadings.NOT_CONVERGED)))
            .build();
    var results =
        new ProbeResults(
            table.names(),
            Readings.of(photometer.irradiance(loaded.scene(), table.probes(), settings)));
    String remedy =
        provider.hasFlag(CommonFlags.TIME.name())
            ? " Give a longer --time, such as 10m."
            : " Average several runs, each with its own --seed.";
    results.notConverged().ifPresent(finding -> terminal().warn(finding + remedy));
    writeTable(results.rows(values.get(COLUMNS)), OUTPUT);
  }

  @Override
  boolean takesDefault(FlagSpec<?> flag) {
    return super.takesDefault(flag) && !flag.is(Trait.PICTURES_ONLY);
  }
}
