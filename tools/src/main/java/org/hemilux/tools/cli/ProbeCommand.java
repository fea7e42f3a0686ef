package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.csv.ProbeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hemilux probe}. */
@Command(
    name = "probe",
    description =
        "Measures irradiance at points, and prints name,r,g,b. With candela and metres, it is in lux.")
final class ProbeCommand extends SceneCommand {

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Option(
      names = "--points",
      paramLabel = "FILE.csv",
      required = true,
      description = "A table with the columns name,x,y,z,nx,ny,nz. Points may lie on a surface.")
  private Path points = Path.of("");

  @Option(
      names = {"-m", "--method"},
      paramLabel = "METHOD",
      description = "radiosity (the default), path, or whitted for direct light alone.")
  private MethodName method = MethodName.RADIOSITY;

  @Mixin private final MethodOptions methods = new MethodOptions();

  @Override
  void perform() {
    ProbeTable table = ProbeTable.read(points, terminal());
    Scene scene = load(sceneName, methods.radiosity);
    if (!RenderContext.hasLight(scene)) {
      terminal()
          .warn(
              "The scene has no light, so these are readings of the default lights. Add lights, or give a material emission.");
    }
    RenderSettings settings = settings().build();
    List<Rgb> readings = methods.photometer(method).irradiance(scene, table.probes(), settings);
    out().println(Csv.row("name", "r", "g", "b"));
    for (int i = 0; i < readings.size(); i++) {
      Rgb e = readings.get(i);
      out().println(Csv.row(table.names().get(i), (float) e.r(), (float) e.g(), (float) e.b()));
    }
  }

  /** These of a scene's settings are meant for its pictures. */
  @Override
  boolean takesDefault(String flag) {
    return !Set.of("method", "denoise", "clamp", "shadows").contains(flag);
  }
}
