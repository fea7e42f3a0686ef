package org.hemilux.scenes.pbrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Conductor;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Substance;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.description.Texels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PbrtReaderTest {
  private static final String TRIANGLE = "Shape \"trianglemesh\" \"point3 P\" [0 0 0 1 0 0 0 1 0] ";

  @TempDir Path folder;

  /** Single quotes stand for pbrt's double ones. */
  private Loaded load(String text) {
    return Loaded.from(folder.resolve("a.pbrt"), text.replace('\'', '"'));
  }

  private Material material(String statement) {
    return load(statement + " " + TRIANGLE).material();
  }

  private Light light(String statement) {
    return load("LightSource " + statement).scene().lights().getFirst();
  }

  @Test
  void theLastTransformAppliesFirstAndBlocksRestoreIt() {
    Loaded loaded =
        load(
            "Translate 1 0 0 AttributeBegin Scale 5 5 5 AttributeEnd Rotate 90 0 0 1 ConcatTransform [2 0 0 0 0 2 0 0 0 0 2 0 0 0 3 1] "
                + TRIANGLE);
    assertNear(1, 2, 3, Measures.corners(loaded).get(1));
    loaded.assertWarnings();
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "Scale -1 1 1, -1"})
  void theCameraIsLeftHanded(String before, double side) {
    Loaded loaded =
        load(before + " LookAt 0 0 -5 0 0 0 0 1 0 Camera 'perspective' WorldBegin " + TRIANGLE);
    Camera camera = loaded.scene().camera().orElseThrow();
    Vec3 right = camera.at().minus(camera.eye()).cross(camera.up());
    assertEquals(
        side, right.dot(Measures.corners(loaded).get(1)), 1e-9); // where the file's +X shows
  }

  @Test
  void theFieldSpansTheShorterSide() {
    Camera camera =
        load("Camera 'perspective' 'float fov' 90 'float lensradius' .1 'float focaldistance' 3 Film 'rgb' 'integer xresolution' 100 'integer yresolution' 200 WorldBegin "
                + TRIANGLE)
            .scene()
            .camera()
            .orElseThrow();
    assertEquals(
        2 * Math.toDegrees(Math.atan(2)), ((Camera.Perspective) camera.projection()).fov(), 1e-9);
    assertEquals(0.1, camera.lensRadius(), 1e-12);
    assertEquals(3, camera.focusDistance(), 1e-12);
  }

  @Test
  void optionsBecomeDefaultSettings() {
    Loaded loaded =
        load(
            "Sampler 'stratified' 'integer xsamples' 3 'integer ysamples' 2\nIntegrator 'mlt' 'integer maxdepth' 8 PixelFilter 'triangle' 'float xradius' 1 'float yradius' 1 WorldBegin "
                + TRIANGLE);
    assertEquals(
        Map.of("size", "1280x720", "spp", "6", "filter", "tent", "method", "path", "bounces", "7"),
        loaded.scene().defaults());
    loaded.assertWarnings("a.pbrt:2: the integrator 'mlt'");
  }

  @Test
  void theFrontFollowsVertexNormalsAndReverseOrientation() {
    String down = TRIANGLE + "'normal N' [0 0 -1 0 0 -1 0 0 -1]";
    assertNear(0, 0, -0.5, load(down).areaVectors().findFirst().orElseThrow());
    assertNear(
        0, 0, 0.5, load("ReverseOrientation " + down).areaVectors().findFirst().orElseThrow());
  }

  @Test
  void instancesShareTheirMesh() {
    Loaded loaded =
        load(
            "ObjectBegin 'o' Translate 0 1 0 "
                + TRIANGLE
                + "ObjectEnd ObjectInstance 'o' Scale 2 2 2 ObjectInstance 'o'");
    List<SceneObject> objects = loaded.scene().objects();
    assertEquals(2, objects.size());
    assertSame(objects.get(0).shape(), objects.get(1).shape());
    assertNear(0, 2, 0, objects.get(1).transform().offset());
  }

  @Test
  void includedFilesLieBesideTheMainOneAndMayBeGzipped() throws IOException {
    Loaded.write(
        folder.resolve("parts/outer.pbrt"), "Translate 0 0 7 Include \"parts/inner.pbrt.gz\"");
    try (var out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("parts/inner.pbrt.gz")))) {
      out.write(TRIANGLE.getBytes(UTF_8));
    }
    assertEquals(
        List.of(7.0, 0.0),
        load("Import 'parts/outer.pbrt' " + TRIANGLE).scene().objects().stream()
            .map(o -> o.transform().offset().z())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'disk' 'float radius' 2 'float innerradius' 1                                  | 9.42478
      'disk' 'float phimax' 90                                                       | 0.78540
      'sphere' 'float zmin' 0.5                                                      | 3.14159
      'cylinder' 'float phimax' 180                                                  | 6.28319
      'paraboloid'                                                                   | 5.33041
      'hyperboloid' 'point3 p1' [0 0 0] 'point3 p2' [3 0 4]                          | 47.1239
      'bilinearmesh' 'point3 P' [0 0 0 1 0 0 0 1 0 1 1 1]                            | 1.28079
      'heightfield' 'integer nu' 2 'integer nv' 2 'float Pz' [0 1 0 1]               | 1.41421
      'curve' 'point3 P' [0 0 0 1 0 0 2 0 0 3 0 0] 'string type' 'cylinder'          | 9.42478
      'curve' 'point3 P' [0 0 0 1 0 0 2 0 0 3 0 0] 'string basis' 'bspline'          | 3.14159
      """)
  void aShapeHasItsAreaInClosedForm(String shape, double area) {
    assertEquals(area, load("Shape " + shape).area(), 0.002 * area); // chords cut the corners
  }

  @Test
  void quadricsFaceOutwards() {
    // Around the axis of a sphere of radius 1, a zone from −1/2 to 1/2 subtends half of the volume.
    assertEquals(
        2 * Math.PI / 3,
        Measures.volume(load("Shape 'sphere' 'float zmin' -.5 'float zmax' .5")),
        0.005);
    assertNear(0, 0, Math.PI, load("Shape 'disk'").areaVectors().reduce(Vec3.ZERO, Vec3::plus));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void subdivisionReachesTheLimitSurfaceAtAnyLevel(int levels) {
    Loaded loaded =
        load(
            "Shape 'loopsubdiv' 'integer levels' "
                + levels
                + " 'point3 P' [1 1 1 1 -1 -1 -1 1 -1 -1 -1 1] 'integer indices' [0 1 2 0 3 1 0 2 3 1 3 2]");
    assertEquals(4L << (2 * levels), loaded.triangles());
    assertNear(
        0.2,
        0.2,
        0.2,
        loaded
            .mesh()
            .position(0)); // 2/5 of itself and 1/5 of the others, whose sum is its negative
  }

  @Test
  void roughnessIsRemappedAsEachVersionDoes() {
    assertEquals(0.5, material("Material 'conductor' 'float roughness' 0.0625").roughness(), 1e-12);
    assertEquals(
        0.25,
        material("Material 'conductor' 'float roughness' 0.0625 'bool remaproughness' false")
            .roughness(),
        1e-12);
    assertEquals(0.4617, Math.pow(material("Material 'plastic'").roughness(), 2), 1e-3);
    Material brushed =
        material(
            "Material 'conductor' 'float uroughness' .1 'float vroughness' .4 'bool remaproughness' 'false'");
    assertEquals(0.4, 0.1 + 0.9 * Math.pow(brushed.anisotropy().strength(), 2), 1e-9);
    assertEquals(90, brushed.anisotropy().rotation());
  }

  @Test
  void namedSpectraGiveKnownGlassAndMetal() {
    Material glass = material("Material 'dielectric' 'spectrum eta' 'glass-BK7'");
    assertEquals(1.5168, glass.ior(), 2e-4); // Schott's data sheet
    assertEquals(64.17, glass.abbe(), 1);
    assertEquals(1, glass.outerIor());
    Conductor copper = material("Material 'conductor'").conductor().orElseThrow();
    double n = copper.eta().rgb().g();
    double k = copper.k().rgb().g();
    assertEquals(
        Substance.COPPER.f0().g(),
        1 - 4 * n / ((n + 1) * (n + 1) + k * k),
        0.03); // measurements differ so much
  }

  @Test
  void mixturesOfMixturesKeepTheirWeights() {
    Material mixed =
        material(
            """
        NamedMaterial 'all'
        MakeNamedMaterial 'r' 'string type' 'diffuse' 'rgb reflectance' [1 0 0]
        MakeNamedMaterial 'g' 'string type' 'diffuse' 'rgb reflectance' [0 1 0]
        MakeNamedMaterial 'b' 'string type' 'diffuse' 'rgb reflectance' [0 0 1]
        MakeNamedMaterial 'rg' 'string type' 'mix' 'string materials' ['r' 'g'] 'float amount' .25
        MakeNamedMaterial 'gb' 'string type' 'mix' 'string namedmaterial1' 'g' 'string namedmaterial2' 'b' 'rgb amount' [.1 .1 .1]
        MakeNamedMaterial 'all' 'string type' 'mix' 'string materials' ['rg' 'gb'] 'float amount' .2
        """);
    assertNear(0.6, 0.22, 0.18, meanColour(mixed));
  }

  private static Rgb meanColour(Material material) {
    Rgb own = material.diffuse().rgb();
    return material
        .mix()
        .map(mix -> own.times(1 - mix.amount()).plus(meanColour(mix.other()).times(mix.amount())))
        .orElse(own);
  }

  @Test
  void texturesAreScaledAndMixed() {
    Material material =
        material(
            """
        Texture 'c' 'spectrum' 'checkerboard' 'float uscale' 4 'rgb tex1' [1 0 0]
        Texture 'm' 'spectrum' 'mix' 'texture tex1' 'c' 'rgb tex2' [0 0 1] 'float amount' .25
        Texture 's' 'spectrum' 'scale' 'texture tex' 'm' 'float scale' .5
        Material 'diffuse' 'texture reflectance' 's'
        """);
    var checker = (Texture.Checker) material.textures().get(Channel.DIFFUSE);
    assertNear(0.375, 0, 0.125, checker.even().rgb().times(material.diffuse().rgb()));
    assertNear(0, 0, 0.125, checker.odd().rgb().times(material.diffuse().rgb()));
    assertNear(4, 0, 0, checker.placement().xAxis());
  }

  @Test
  void aDisplacementIsAHeightInSceneUnits() {
    Material material =
        material(
            "Texture 'c' 'float' 'checkerboard' 'float tex1' .02 'float uscale' 5 'float vscale' 5 Material 'diffuse' 'texture displacement' 'c' Scale 10 10 10");
    assertEquals(
        50, material.bumpScale(), 1e-6); // the pattern is 2 wide, so a scale of 1 means 0.02
  }

  @Test
  void lightsAreNormalisedPhotometrically() {
    assertEquals(
        3,
        ((Light.Point) light("'point' 'blackbody I' 2700 'float scale' 3"))
            .intensity()
            .rgb()
            .luminance(),
        1e-9);
    assertNear(1, 2, 3, ((Light.Point) light("'point' 'rgb I' [1 2 3]")).intensity());
    assertEquals(
        100 / (4 * Math.PI),
        ((Light.Point) light("'point' 'float power' 100")).intensity().rgb().g(),
        1e-9);
    assertEquals(
        100 / Math.PI,
        ((Light.Hemisphere) light("'infinite' 'float illuminance' 100")).sky().rgb().g(),
        1e-9);
    assertEquals(
        100 / Math.PI,
        material("AreaLightSource 'diffuse' 'float power' 100 'bool twosided' true")
            .emission()
            .rgb()
            .g(),
        1e-9);
    assertNear(
        4,
        4,
        4,
        material("Film 'rgb' 'float iso' 400 WorldBegin AreaLightSource 'diffuse'").emission());
  }

  @Test
  void aSpotLightFallsOffByASmoothStep() {
    Distribution cone =
        ((Light.Point)
                light("'spot' 'point3 to' [1 0 0] 'float coneangle' 90 'float conedeltaangle' 30"))
            .distribution();
    assertEquals(1, cone.towards(0.6, 0.8, 0), 1e-9);
    assertEquals(
        0.15625, cone.towards(0.125, 0, Math.sqrt(1 - 0.125 * 0.125)), 1e-3); // 3t² − 2t³ at 1/4
    assertEquals(0, cone.towards(-0.6, 0.8, 0));
  }

  @Test
  void theEqualAreaMapHasItsAxesWherePbrtHas() {
    Image map = Texels.image(201, 201, (x, y) -> new Rgb(x / 200.0, y / 200.0, 0));
    assertNear(0.5, 0.5, 0, EqualAreaMap.at(map, Vec3.Z));
    assertNear(1, 0.5, 0, EqualAreaMap.at(map, Vec3.X));
    assertNear(0.5, 0, 0, EqualAreaMap.at(map, Vec3.Y.times(-1)));
    assertNear(0.25, 0.75, 0, EqualAreaMap.at(map, new Vec3(-1, 1, 0).normalised()));
    assertNear(
        0.875,
        0.875,
        0,
        EqualAreaMap.at(
            Texels.image(4, 4, (x, y) -> new Rgb((x + 0.5) / 4, (y + 0.5) / 4, 0)),
            new Vec3(0.1, 0.1, -1).normalised()));
  }

  @Test
  void mediaFillShapesAndTheCamerasSurroundings() {
    Scene scene =
        load("""
        MakeNamedMedium 'fog' 'string type' 'homogeneous' 'float scale' .1
        MakeNamedMedium 'milk' 'string type' 'homogeneous' 'string preset' 'Wholemilk'
        MediumInterface '' 'fog' Camera 'perspective' WorldBegin
        MediumInterface 'milk' 'fog' Material 'interface' Shape 'sphere'
        """)
            .scene();
    assertNear(0.1, 0.1, 0.1, scene.medium().scattering());
    assertNear(2.55, 3.21, 3.77, scene.objects().getFirst().material().medium().scattering());
  }

  @Test
  void whatIsLeftOutIsNamedOnceWithItsLine() {
    load("Shape 'sphere'\n'float tint' 1\nShape 'sphere' 'float tint' 1\nShape 'nurbs'\nMaterial 'measured' Shape 'sphere'\nMaterial 'unused'")
        .assertWarnings(
            "a.pbrt:2: 'tint'", "a.pbrt:4: the shape 'nurbs'", "a.pbrt:5: the material 'measured'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Shap 'sphere'                                              | a statement
      Shape 'sphere' 'float radius' [1                           | ends
      Shape 'sphere' 'float radius' [1 2]                        | one number
      Shape 'plymesh' 'string filename' 'http://127.0.0.1/a.ply' | nothing is downloaded
      NamedMaterial 'x' Shape 'sphere'                           | no material named
      ObjectInstance 'x'                                         | no object named
      Include 'a.pbrt'                                           | includes itself
      Texture 't' 'float' 'scale' 'texture tex' 't' Shape 'sphere' 'texture alpha' 't' | refers to itself
      """)
  void aFaultIsRefusedAtItsLine(String text, String cause) {
    assertRefused(
        Loaded.write(folder.resolve("a.pbrt"), "WorldBegin\n" + text.replace('\'', '"')),
        "a.pbrt:2:",
        cause);
  }

  @Test
  void damagedFilesGiveASceneOrAMessage() {
    Loaded.writePixel(folder.resolve("p.png"), 0x80406080, true);
    Mutations.check(
        Loaded.write(
            folder.resolve("a.pbrt"),
            """
        LookAt 0 1 5 0 0 0 0 1 0 Camera 'perspective' 'float fov' 40 'float screenwindow' [-1 1 -1 1]
        Film 'rgb' 'integer xresolution' 8 'integer yresolution' 8 Sampler 'halton' 'integer pixelsamples' 4
        PixelFilter 'gaussian' 'float sigma' .5 Integrator 'path' 'integer maxdepth' 3 WorldBegin
        LightSource 'infinite' 'string mapname' 'p.png' LightSource 'spot' 'blackbody I' 3000 'float coneangle' 20
        LightSource 'distant' 'spectrum L' [400 1 700 2] 'point3 from' [0 1 0]
        MakeNamedMedium 'm' 'string type' 'homogeneous' 'float g' .3 'rgb sigma_s' [1 2 3]
        Texture 'i' 'spectrum' 'imagemap' 'string filename' 'p.png' 'string wrap' 'black' 'float scale' 2
        Texture 'c' 'float' 'checkerboard' 'string mapping' 'planar'
        MakeNamedMaterial 'a' 'string type' 'coateddiffuse' 'texture reflectance' 'i' 'texture displacement' 'c'
        MakeNamedMaterial 'b' 'string type' 'conductor' 'float uroughness' .1 'spectrum eta' 'metal-Au-eta'
        Material 'mix' 'string materials' ['a' 'b'] 'texture amount' 'c'
        ObjectBegin 'o' Shape 'trianglemesh' 'point3 P' [0 0 0 1 0 0 0 1 0] 'integer indices' [0 1 2] 'point2 uv' [0 0 1 0 0 1] ObjectEnd
        AttributeBegin Rotate 30 0 1 0 ObjectInstance 'o' AreaLightSource 'diffuse' 'float power' 5 Shape 'disk' 'float radius' 2 AttributeEnd
        Material 'dielectric' 'float eta' 1.4 MediumInterface 'm' '' Shape 'sphere' 'float radius' 1 Shape 'cylinder' 'float zmax' 2
        Material 'subsurface' 'float scale' 2 Shape 'loopsubdiv' 'integer levels' 1 'point3 P' [0 0 0 1 0 0 0 1 0]
        Material 'uber' 'rgb Kt' [.5 .5 .5] Shape 'bilinearmesh' 'point3 P' [0 0 0 1 0 0 0 1 0 1 1 1]
        Material 'disney' 'float sheen' 1 Shape 'curve' 'point3 P' [0 0 0 1 0 0 2 1 0 3 0 0] 'integer degree' 3
        """
                .replace('\'', '"')));
  }
}
