package org.hemilux.scenes.yaml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
  private Folder folder;

  @BeforeEach
  void fill(@TempDir Path path) throws IOException {
    folder = Folder.fill(path);
  }

  @Test
  void scalesThenRotatesThenTranslatesInWhateverOrderTheyAreWritten() {
    Scene scene =
        folder.scene(
            "objects: [{translate: [0, 0, 5], rotate: [90, 90, 0], scale: [1, 2, 1], sphere: }]");
    // Y is doubled, turned about X to Z, and turned about Y to X.
    assertNear(new Vec3(2, 0, 5), scene.objects().getFirst().transform().point(Vec3.Y));
  }

  @Test
  void repeatsMakeARingAndShareTheirShape() {
    List<SceneObject> ring =
        folder
            .scene(
                "objects: [{box: {}, translate: [2, 0, 0], repeat: {count: 4, rotate: [0, 90, 0]}}]")
            .objects();
    assertEquals(4, ring.size());
    assertNear(new Vec3(0, 0, -2), ring.get(1).transform().offset());
    assertNear(new Vec3(0, 0, 2), ring.get(3).transform().offset());
    assertSame(ring.get(0).shape(), ring.get(3).shape());
  }

  @Test
  void aGroupsMaterialGoesToThePartsWithoutOne() {
    Scene scene =
        folder.scene(
            """
            materials: {a: {}, b: {}}
            objects: [{material: a, group: [{sphere: {}}, {sphere: {}, material: b}]}]
            """);
    assertEquals(
        List.of("a", "b"), scene.objects().stream().map(o -> o.material().name()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"materials: {paint: new}", "materials: {knob: new}", "material: new"})
  void aModelsMaterialIsReplacedByItsNameItsObjectsOrAltogether(String keys) {
    Loaded loaded = folder.load("materials: {new: {}}\nobjects: [{file: part.yaml, " + keys + "}]");
    assertEquals("new", loaded.material().name());
    assertEquals("knob", loaded.scene().objects().getFirst().name());
  }

  @Test
  void aModelBringsItsLightsAndCameraToItsNewPlace() {
    Scene scene = folder.scene("objects: [{file: part.yaml, translate: [1, 0, 0]}]");
    assertEquals(3, scene.lights().size());
    assertNear(new Vec3(1, 1, 0), ((Light.Point) scene.lights().getFirst()).position());
    assertNear(new Vec3(1, 0, 5), scene.camera().orElseThrow().eye());
  }

  @Test
  void aModelsHeadlightGivesWayAndItsSunCountsOnce() {
    Scene scene =
        folder.scene(
            """
            objects: [{file: part.yaml, repeat: {count: 2, translate: [1, 0, 0]}}]
            lights: [ambient: 0.1]
            """);
    assertEquals(
        List.of("Ambient", "Point", "Distant", "Point"),
        scene.lights().stream().map(light -> light.getClass().getSimpleName()).toList());
  }

  @Test
  void addsNoLightOrCamera() {
    Scene scene = folder.scene("objects: [sphere: {}]");
    assertTrue(scene.lights().isEmpty() && scene.cameras().isEmpty());
  }

  @Test
  void aPhysicalLightFadesAndAClassicOneIsPiTimesItsColour() {
    List<Light> lights =
        folder
            .scene(
                """
                lights:
                  - point: {position: [0, 0, 0], intensity: 800}
                  - point: {position: [0, 0, 0], intensity: 800, color: [1, 0.5, 0], specular: 0.25}
                  - point: {position: [0, 0, 0], colour: 0.5, specular: 1}
                  - distant: {colour: 2}
                """)
            .lights();
    assertEquals(new Light.Point(Vec3.ZERO, Rgb.grey(800)), lights.get(0));
    assertEquals(
        new Light.Point(
            Vec3.ZERO,
            new Rgb(800, 400, 0),
            Rgb.grey(200),
            Attenuation.INVERSE_SQUARE,
            Distribution.UNIFORM),
        lights.get(1));
    assertEquals(
        new Light.Point(
            Vec3.ZERO,
            Rgb.grey(Math.PI / 2),
            Rgb.grey(Math.PI),
            Attenuation.NONE,
            Distribution.UNIFORM),
        lights.get(2));
    assertEquals(new Light.Distant(new Vec3(0, -1, 0), Rgb.grey(2 * Math.PI)), lights.get(3));
  }

  @Test
  void aLuminaireIsAimedAndTurned() {
    Scene scene =
        folder.scene(
            "lights: [ies: {file: downlight.ies, position: [0, 1, 0], at: [0, 1, -3], along: [0, 1, 0]}]");
    Distribution web = ((Light.Point) scene.lights().getFirst()).distribution();
    double half = Math.sqrt(0.5);
    assertEquals(1000, web.towards(0, 0, -1), 1e-9);
    assertEquals(600, web.towards(0, half, -half), 1e-9);
    assertEquals(200, web.towards(half, 0, -half), 1e-9);
  }

  @Test
  void anAreaLightIsAGlowingSurface() {
    Loaded loaded =
        folder.load("lights: [area: {quad: {size: [2, 3], normal: [0, -1, 0]}, radiance: 5}]");
    assertEquals(Rgb.grey(5), loaded.material().emission());
    assertNear(new Vec3(0, -6, 0), loaded.areaVectors().reduce(Vec3.ZERO, Vec3::plus));
  }

  @Test
  void mergedKeysGiveWayToAnObjectsOwn() {
    Scene scene = folder.scene("objects: [&a {name: a, sphere: {radius: 2}}, {name: b, <<: *a}]");
    assertEquals("b", scene.objects().getLast().name());
    assertEquals(new Shape.Sphere(Vec3.ZERO, 2), scene.objects().getLast().shape());
  }

  @Test
  void readsUtf16WithWindowsLineEnds() {
    byte[] text = "objects:\r\n  - {name: Küche, sphere: {radius: +.5E+000}}".getBytes(UTF_16);
    SceneObject object =
        Scenes.load(Loaded.write(folder.resolve("a.YML"), text)).objects().getFirst();
    assertEquals("Küche", object.name());
    assertEquals(new Shape.Sphere(Vec3.ZERO, 0.5), object.shape());
  }

  @Test
  void aLegacyCodePageIsReadWithAWarning() {
    byte[] text = "objects: [{name: Küche, sphere: }]".getBytes(ISO_8859_1);
    Loaded loaded = Loaded.from(Loaded.write(folder.resolve("a.yaml"), text));
    assertEquals("Küche", loaded.scene().objects().getFirst().name());
    loaded.assertWarnings("Windows-1252");
  }

  @Test
  void namesMatchHoweverTheirAccentsAreStored() {
    String apart = "gru\u0308n";
    Loaded.write(folder.resolve("a.mtl"), "newmtl grün\nKd 0.25");
    Loaded.write(
        folder.resolve("a.obj"),
        "mtllib a.mtl\nusemtl " + apart + "\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    Scene scene =
        folder.scene(
            """
            materials: {%s: {diffuse: 0.5}}
            objects: [{file: a.obj}, {file: a.obj, materials: {%<s: grün}}]
            """
                .formatted(apart));
    assertEquals(
        List.of(Rgb.grey(0.25), Rgb.grey(0.5)),
        scene.objects().stream().map(object -> object.material().diffuse()).toList());
  }

  @Test
  void aMessageShowsANoBreakSpace() {
    folder.assertRefused(
        "materials: {a b: {}}\nobjects: [{box: , material: a\u00a0b}]", "'a<no-break space>b'");
  }

  @Test
  void noBreakSpacesFromAWebPageAreBlanks() {
    Scene scene = folder.scene("objects:\n~~-~{name:~a~b,~box:~{}}".replace('~', '\u00a0'));
    assertEquals("a\u00a0b", scene.objects().getFirst().name());
  }

  @Test
  void aMaterialThatAModelNamesButLacksCanBeSupplied() {
    Loaded.write(folder.resolve("a.obj"), "usemtl lamp\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Loaded loaded = folder.load("objects: [{file: a.obj, materials: {lamp: {emission: 9}}}]");
    assertEquals(Rgb.grey(9), loaded.material().emission());
  }

  @Test
  void warnsOfMissingTexturesAndReflectancesAboveOne() {
    Loaded loaded =
        folder.load(
            "objects: [{sphere: {}, material: {textures: {diffuse: no.png}, mirror: 255}}]");
    loaded.assertWarnings("missing texture 'no.png'", "'mirror' is above 1");
    assertEquals(Material.NEUTRAL.diffuse(), loaded.material().diffuse());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          objects:;  - sphere:;      raduis: 1     | :3: unknown key 'raduis' in a sphere. The nearest is 'radius'
          camera: {eye: [0, 0, 1],;  fov:40}       | :2: unknown key 'fov:40' in a camera. Put a space
          lights: [];objects: [];lights: []        | :3: the key 'lights' is already given on line 1
          novelty: 1;version: 2                    | :2: this scene is of version 2
          objects: [{file: part.yaml,;  materials: {pant: {}}}] | :2: the model has no material or object called 'pant'. The nearest is 'paint'
          materials: {oak: {}};objects: [{box: , material: oka}] | :2: unknown name 'oka' for 'material'. Use 'oak'
          materials:;  a:;    transmission: 2      | :3: transmission must be from 0.0 to 1.0
          materials:;  a:;    diffuse: #ff0000     | :3: 'diffuse' cannot take nothing
          camera:;  eye: [0, 1]                    | :2: 'eye' cannot take a list of 2
          camera: {eye: [0, 0, 0]}                 | :1: the camera's eye and target are the same
          camera: {eye: [0, 0, .nan]}              | :1: 'eye' cannot take '.nan'
          objects:;  - {sphere: {}, box: {}}       | :2: 'box' cannot go with 'sphere'
          objects:;  - {name: a}                   | :2: an object must say what it is
          objects:;  - file: gone.obj              | :2: there is no file 'gone.obj'
          objects:;  - file: scene.yaml            | includes itself
          objects: [{box: {}, scale: 0}]           | :1: this 'scale' flattens
          render:;  method: witted                 | :2: unknown name 'witted' for 'method'. The nearest is 'whitted'
          render:;  spp: 0                         | :2: 'spp' cannot take '0'
          objects: !!java.net.URL [a]              | :1: the tag
          objects: &a [{group: *a}]                | :1: no anchor 'a' is complete
          objects: [{sphere: {};lights: []         | :2: this is not valid YAML
          version: 1;---;version: 1                | :3: a second YAML document
          `# only a comment`                       | the file is empty
          objects: [{sphere: , repeat: [{count: 9999}, {count: 9999}]}] | instances expand to more than
          """)
  void faultsAreNamedWithTheirLine(String lines, String message) {
    folder.assertRefused(lines.replace(';', '\n'), "scene.yaml", message);
  }

  @Test
  void nestingAndAliasesAreLimited() {
    folder.assertRefused("objects: " + "[".repeat(5000), "nest more than 100 deep");
    var doubling = new StringBuilder("objects:\n  - &g0 {group: []}\n");
    var chain = new StringBuilder(doubling);
    for (int i = 1; i < 60; i++) {
      doubling.append("  - &g%d {group: [*g%d, *g%<d]}\n".formatted(i, i - 1));
      chain.append("  - &g%d {group: [*g%d]}\n".formatted(i, i - 1));
    }
    folder.assertRefused(doubling.toString(), "aliases expand to more than");
    folder.assertRefused(chain.toString(), "nest more than 100 deep");
  }

  private static void assertNear(Vec3 expected, Vec3 actual) {
    assertEquals(0, actual.minus(expected).length(), 1e-12, actual.toString());
  }
}
