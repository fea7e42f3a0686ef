package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.csv.ProbeTable;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.session.LoadedScene;
import org.hemilux.tools.session.MethodFactory;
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
    return FlagSpec.join(List.of(POINTS, method(methods)), PluginFlag.withMethodFlags(methods));
  }

  @Override
  void run() {
    ProbeTable table = ProbeTable.read(values.get(POINTS), terminal());
    LoadedScene loaded = load(sceneName);
    MethodFactory factory = methodFactory(loaded);
    if (!RenderContext.hasLight(loaded.scene())) {
      terminal()
          .warn(
              "The scene has no light, so these are readings of the default lights. Add lights, or give a material emission.");
    }
    Photometer photometer =
        factory.photometer(registry().provider(values.get(method(registry()))), values);
    List<Rgb> readings = photometer.irradiance(loaded.scene(), table.probes(), settings().build());
    out().println(Csv.row("name", "r", "g", "b"));
    for (int i = 0; i < readings.size(); i++) {
      Rgb e = readings.get(i);
      out().println(Csv.row(table.names().get(i), (float) e.r(), (float) e.g(), (float) e.b()));
    }
  }

  @Override
  boolean takesDefault(FlagSpec<?> flag) {
    return super.takesDefault(flag) && !flag.is(Trait.PICTURES_ONLY);
  }
}
