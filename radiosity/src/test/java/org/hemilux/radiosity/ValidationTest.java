package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.channels;
import static org.hemilux.radiosity.TestScenes.draft;
import static org.hemilux.radiosity.TestScenes.errors;
import static org.hemilux.radiosity.TestScenes.glowing;
import static org.hemilux.radiosity.TestScenes.imageError;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.probe;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.hemilux.radiosity.TestScenes.room;
import static org.hemilux.radiosity.TestScenes.twoRooms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shapes;
import org.hemilux.raytrace.PathTracer;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds radiosity to closed forms and to other programs, and prints each error. It runs at draft
 * quality and at the default, normal, unless the property {@code hemilux.quality} names others.
 */
@ParameterizedClass
@MethodSource("qualities")
class ValidationTest {
  private static final Vec3 DOWN = Vec3.Z.times(-1);

  private final Quality quality;
  private final Radiosity solver;

  ValidationTest(Quality quality) {
    this.quality = quality;
    solver = Radiosity.builder().quality(quality).build();
  }

  static Stream<Quality> qualities() {
    String names = System.getProperty("hemilux.quality", "draft,normal");
    return Stream.of(names.toUpperCase(Locale.ROOT).split(",")).map(Quality::valueOf);
  }

  /** Prints an error, and holds it to the limit of the quality, in per cent. */
  private void check(String what, double error, double draft, double normal, double high) {
    System.out.printf(Locale.ROOT, "%s: %s: %.3f %%%n", quality, what, 100 * error);
    assertBelow(
        switch (quality) {
          case DRAFT -> draft;
          case NORMAL -> normal;
          case HIGH -> high;
        },
        100 * error);
  }

  @Test
  void cornellBoxMatchesRadianceAndCycles() throws IOException {
    Solution solution =
        solver.solve(Scenes.load(SharedFiles.get("reference/cornell/cornell.obj")), SETTINGS);
    List<Probe> probes =
        table("points.csv").map(p -> probe(p[0], p[1], p[2], new Vec3(p[3], p[4], p[5]))).toList();
    double[] radiance =
        table("irradiance.csv").flatMapToDouble(e -> Arrays.stream(e, 3, 6)).toArray();
    DoubleSummaryStatistics errors =
        errors(channels(solution.irradiance(probes, SETTINGS)), radiance, 0);
    check("Cornell probes, mean", errors.getAverage(), 0.8, 0.4, 0.4);
    check("Cornell probes, worst", errors.getMax(), 2.5, 2.5, 2.5);

    Camera camera = Scenes.bundled("cornell").camera().orElseThrow();
    RenderSettings view = SETTINGS.toBuilder().camera(camera).size(128, 128).samples(64).build();
    Image cycles = ImageFiles.read(SharedFiles.get("reference/cornell/cycles.pfm"));
    check("Cornell image", imageError(solution.render(view), Rendering.of(cycles)), 2.1, 1.3, 1.2);
  }

  private static Stream<double[]> table(String name) throws IOException {
    return SharedFiles.namedRows("reference/cornell/" + name).stream();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.1998248957",
    "2, 1, 0.2858753849",
    "1, 0.1, 0.8269945224",
    "1, 10, 0.0031620568"
  })
  void opposedRectangles(double width, double gap, double exact) {
    Scene scene =
        named(
            Shapes.rectangle(Vec3.ZERO, Vec3.Z, width, 1),
            Shapes.rectangle(Vec3.Z.times(gap), DOWN, width, 1));
    checkFactor("opposed " + width + " by 1 at " + gap, scene, Map.of("1>2", exact, "2>1", exact));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2000437761, 0.2000437761", "2, 0.2328526028, 0.1164263014"})
  void perpendicularRectangles(double height, double there, double back) {
    Vec3 top = Vec3.Z.times(height);
    Scene scene =
        named(
            rectangle(0.5, 0.5, 0, Vec3.Z, 1),
            Shapes.quad(Vec3.ZERO, top, top.plus(Vec3.X), Vec3.X));
    checkFactor("perpendicular, height " + height, scene, Map.of("1>2", there, "2>1", back));
  }

  /** From Walton, NISTIR 6925. The plate's two faces lie in one another. */
  @Test
  void shapirosObstructedSquares() {
    Scene scene =
        named(
            rectangle(0, 0, 0, Vec3.Z, 1),
            rectangle(0, 0, 1, DOWN, 1),
            rectangle(0, 0, 0.75, DOWN, 0.5),
            rectangle(0, 0, 0.75, Vec3.Z, 0.5));
    checkFactor(
        "Shapiro", scene, Map.of("1>2", 0.1156206021, "1>3", 0.0842042936, "2>4", 0.1986131808));
  }

  private static Scene named(Mesh... meshes) {
    Scene.Builder scene = Scene.builder();
    for (int i = 0; i < meshes.length; i++) {
      scene.add(new SceneObject(Integer.toString(i + 1), meshes[i], matt(0.5)));
    }
    return scene.build();
  }

  private void checkFactor(String what, Scene scene, Map<String, Double> exact) {
    Map<String, Double> found =
        solver.viewFactors(scene, SETTINGS).stream()
            .collect(Collectors.toMap(f -> f.from() + ">" + f.to(), ViewFactor::factor));
    double worst =
        exact.keySet().stream()
            .mapToDouble(k -> Math.abs(found.get(k) / exact.get(k) - 1))
            .max()
            .orElseThrow();
    check("view factors, " + what, worst, 0.6, 0.15, 0.1);
  }

  @Test
  void cie52PointSource() {
    Rgb candela = Rgb.grey(1000);
    var cosine = new Distribution.Spot(DOWN, 90, 90, 1);
    Scene scene =
        Scene.builder()
            .add(rectangle(0, 0, 0, Vec3.Z, 4), matt(0))
            .add(
                new Light.Point(
                    Vec3.Z.times(3), candela, candela, Attenuation.INVERSE_SQUARE, cosine))
            .build();
    var probes = new ArrayList<Probe>();
    for (int i = 0; i < 16; i++) {
      probes.add(probe(0.5 * (i % 4), 0.5 * (i >> 2), 0, Vec3.Z));
    }
    double[] exact =
        probes.stream()
            .mapToDouble(p -> 9000 / Math.pow(9 + p.position().dot(p.position()), 2))
            .toArray();
    checkDirect("CIE 5.2", scene, probes, exact);
  }

  @Test
  void cie53AreaSource() {
    Scene scene = Scene.builder().add(rectangle(2, 2, 3, DOWN, 1), glowing(1000, 0)).build();
    checkDirect(
        "CIE 5.3",
        scene,
        ciePoints(0, Vec3.Z),
        32.677,
        75.194,
        81.323,
        69.061,
        53.404,
        40.002,
        61.424,
        79.255,
        95.667,
        105.778,
        105.778);
  }

  /**
   * The floor is lit by a distant light, not replaced by an emitter, so the light really bounces.
   */
  @Test
  void cie56DiffuseReflection() {
    Function<Double, Scene> floor =
        size ->
            Scene.builder()
                .add(rectangle(2, 2, 0, Vec3.Z, size), matt(0.3))
                .add(new Light.Distant(DOWN, Rgb.WHITE))
                .build();
    checkProbes(
        "CIE 5.6, whole floor",
        floor.apply(4.0),
        ciePoints(3, DOWN),
        100 / 0.3,
        12.967,
        16.716,
        21.639,
        27.992,
        35.901,
        45.123,
        26.795,
        30.939,
        33.976,
        35.567,
        35.567);
    checkProbes(
        "CIE 5.6, small patch",
        floor.apply(0.5),
        ciePoints(3, DOWN),
        100 / 0.3,
        0.325,
        0.433,
        0.556,
        0.644,
        0.580,
        0.246,
        0.491,
        0.639,
        0.778,
        0.864,
        0.864);
  }

  /**
   * The distant light comes from below the floor's points, and so steeply that the box casts no
   * shadow.
   */
  @Test
  void cie57ReflectionWithAnObstruction() {
    Vec3 direction = new Vec3(0, 0.3, 1).normalised();
    Scene scene =
        Scene.builder()
            .add(Shapes.rectangle(new Vec3(2, 4, 1.5), Vec3.Y.times(-1), 4, 3), matt(0.6))
            .add(Shapes.box(new Vec3(0, 2.5, 0), new Vec3(4, 2.7, 1)), matt(0))
            .add(new Light.Distant(direction, Rgb.grey(1 / direction.y())))
            .build();
    checkProbes(
        "CIE 5.7",
        scene,
        ciePoints(0, Vec3.Z),
        100 / 0.6,
        16.071,
        16.330,
        15.399,
        13.322,
        10.317,
        7.079,
        3.382,
        3.629,
        3.013,
        0,
        0);
  }

  private static List<Probe> ciePoints(double height, Vec3 normal) {
    return Stream.concat(
            IntStream.range(0, 6).mapToObj(i -> probe(2, 0, 2.75 - 0.5 * i, Vec3.Y)),
            IntStream.range(0, 5).mapToObj(i -> probe(2, 0.25 + 0.5 * i, height, normal)))
        .toList();
  }

  /** Unshadowed direct light is exact, to the digits of the references. */
  private void checkDirect(String what, Scene scene, List<Probe> probes, double... exact) {
    check(what + ", worst", worstError(scene, probes, 1, exact), 0.003, 0.003, 0.003);
  }

  private void checkProbes(
      String what, Scene scene, List<Probe> probes, double unit, double... exact) {
    check(what + ", worst", worstError(scene, probes, unit, exact), 1.2, 1.5, 1);
  }

  private double worstError(Scene scene, List<Probe> probes, double unit, double[] exact) {
    double[] found =
        solver.irradiance(scene, probes, SETTINGS).stream()
            .mapToDouble(e -> unit * e.g())
            .toArray();
    return errors(found, exact, 1e-9).getMax();
  }

  /** The three channels carry three reflectances. The mean is taken from pictures of two faces. */
  @ParameterizedTest
  @CsvSource({"0.05, 0.3, 0.5", "0.8, 0.9, 0.95"})
  void cie58InternalReflections(double r, double g, double b) {
    Scene scene =
        room(4, Material.builder().diffuse(new Rgb(r, g, b)).build())
            .add(new Light.Point(Vec3.ZERO, Rgb.grey(10_000 / (4 * Math.PI))))
            .build();
    Solution solution = solver.solve(scene, SETTINGS);
    var mean = new double[3];
    for (Vec3 face : List.of(Vec3.X, DOWN)) {
      Camera camera = Camera.looking(Vec3.ZERO, face).withFov(90);
      double[] pixels =
          channels(
              solution.render(SETTINGS.toBuilder().size(64, 64).camera(camera).build()).image());
      for (int i = 0; i < pixels.length; i++) {
        mean[i % 3] += pixels[i] / (2 * 64 * 64);
      }
    }
    double[] rho = {r, g, b};
    double direct = 10_000.0 / 96;
    for (int c = 0; c < 3; c++) {
      double indirect = Math.PI * mean[c] / rho[c] - direct;
      check(
          "CIE 5.8, ρ = " + rho[c],
          Math.abs(indirect / (direct * rho[c] / (1 - rho[c])) - 1),
          5,
          0.7,
          1);
    }
  }

  @Test
  void furnaceSettlesAtEmissionOverAbsorptanceWhateverItsShape() {
    Material walls = glowing(1, 0.9);
    Scene scene =
        room(2, walls)
            .add(Shapes.box(new Vec3(-0.6, -1, -0.5), new Vec3(0.1, -0.2, 0.2)), walls)
            .build();
    double[] pixels = channels(solver.render(scene, SETTINGS).image());
    check(
        "furnace, worst pixel",
        Arrays.stream(pixels).map(l -> Math.abs(l / 10 - 1)).max().orElseThrow(),
        1.5,
        1.8,
        1);
  }

  @Test
  void twoRoomsMatchThePathTracer() {
    Scene scene = twoRooms();
    List<Probe> probes =
        List.of(
            probe(1, 0, 1, Vec3.Y),
            probe(2.3, 0, 2.3, Vec3.Y),
            probe(2.3, 0.74, 2.3, Vec3.Y),
            probe(3.5, 2.6, 1.5, Vec3.Y.times(-1)),
            probe(4.3, 1, 0.3, Vec3.X.times(-1)),
            probe(5, 0, 2.2, Vec3.Y),
            probe(4.3, 1, 0.8, Vec3.X),
            probe(6, 2.6, 2, Vec3.Y.times(-1)),
            probe(8, 1.2, 1, Vec3.X.times(-1)),
            probe(5.8, 0.6, 0.3, Vec3.Y));

    double[] reference = channels(PathTracer.builder().build().irradiance(scene, probes, SETTINGS));
    DoubleSummaryStatistics errors =
        errors(channels(solver.irradiance(scene, probes, SETTINGS)), reference, 0);
    check("two rooms, mean", errors.getAverage(), 3, 0.9, 0.3);
    check("two rooms, worst", errors.getMax(), 7, 1.8, 1);
  }
}
