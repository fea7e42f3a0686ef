package org.hemilux.tools.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Scene;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.info.Diagnosis;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.MethodRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hemilux info}. */
@Command(
    name = "info",
    description = "Tells what was read from a scene, and what looks wrong with it.")
final class InfoCommand extends SceneCommand {
  private static final FlagSpec<Boolean> JSON =
      FlagSpec.toggle("json", "Write JSON in place of text.");

  @Parameters(paramLabel = "SCENE", description = SCENE)
  private String sceneName = "";

  @Override
  List<FlagSpec<?>> ownFlags(MethodRegistry methods) {
    return List.of(JSON);
  }

  @Override
  void run() {
    Scene scene = load(sceneName).scene();
    var census = Census.of(scene);
    Diagnosis.of(scene, settings().build()).forEach(terminal()::warn);
    var facts = new LinkedHashMap<String, Object>();
    facts.put("objects", census.objects());
    facts.put("triangles", census.triangles());
    facts.put("spheres", census.spheres());
    facts.put("cones", census.cones());
    facts.put("points", census.points());
    facts.put("materials", census.materials());
    facts.put("lights", census.lights());
    facts.put("cameras", List.copyOf(scene.cameras().keySet()));
    facts.put("bounds", corners(census.bounds()));
    facts.put("area", census.area());
    if (values.get(JSON)) {
      facts.put("warnings", terminal().warnings());
      out().println(Json.text(facts));
    } else {
      facts.forEach((name, value) -> out().printf("%-10s %s%n", name, plain(value)));
    }
  }

  private static Map<String, List<Double>> corners(Bounds bounds) {
    Function<Vec3, List<Double>> xyz =
        v -> bounds.isEmpty() ? List.of(0.0, 0.0, 0.0) : List.of(v.x(), v.y(), v.z());
    var corners = new LinkedHashMap<String, List<Double>>();
    corners.put("min", xyz.apply(bounds.min()));
    corners.put("max", xyz.apply(bounds.max()));
    return corners;
  }

  private static String plain(Object value) {
    return switch (value) {
      case Double number ->
          new BigDecimal(number).round(new MathContext(10)).stripTrailingZeros().toPlainString();
      case List<?> list ->
          list.isEmpty()
              ? "none"
              : list.stream().map(InfoCommand::plain).collect(Collectors.joining(", "));
      case Map<?, ?> map ->
          map.values().stream().map(InfoCommand::plain).collect(Collectors.joining("  to  "));
      default -> value.toString().replaceAll("\\p{Cntrl}", "?");
    };
  }
}
