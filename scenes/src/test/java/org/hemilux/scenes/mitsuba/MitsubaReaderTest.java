package org.hemilux.scenes.mitsuba;

import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Volume;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MitsubaReaderTest {
  private static final String SPHERE = "<shape type='sphere'/>";

  @TempDir Path folder;

  private Loaded load(String version, String body) {
    return Loaded.from(
        folder.resolve("a.xml"), "<scene version='" + version + "'>" + body + "</scene>");
  }

  private Loaded load(String body) {
    return load("3.0.0", body);
  }

  private Material material(String version, String inShape) {
    return load(version, "<shape type='cube'>" + inShape + "</shape>").material();
  }

  @Test
  void theFirstStepOfATransformAppliesFirst() {
    Loaded loaded =
        load(
            "<shape type='rectangle'><transform name='to_world'><scale x='2'/><rotate z='1' angle='90'/><translate value='0, 0, 3'/></transform></shape>");
    assertNear(1, -2, 3, Measures.corners(loaded).getFirst());
    loaded.assertWarnings();
  }

  @ParameterizedTest
  @CsvSource({"x, 0.5", "y, 1", "smaller, 1", "larger, 0.5", "diagonal, 0.4472136"})
  void theFieldSpansItsAxis(String axis, double halfHeight) {
    Camera camera =
        load("<sensor type='perspective'><float name='fov' value='90'/><string name='fov_axis' value='"
                + axis
                + "'/><film type='hdrfilm'><integer name='width' value='200'/><integer name='height' value='100'/></film></sensor>"
                + SPHERE)
            .scene()
            .camera()
            .orElseThrow();
    assertEquals(
        halfHeight,
        Math.tan(Math.toRadians(((Camera.Perspective) camera.projection()).fov() / 2)),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "-1, -1"})
  void theCameraIsRightHandedUnlessItIsMirrored(int scale, double side) {
    Loaded loaded =
        load(
            "<sensor type='perspective'><transform name='to_world'><scale x='"
                + scale
                + "'/><lookat origin='0,0,5' target='0,0,0' up='0,1,0'/></transform></sensor><shape type='rectangle'/>");
    Camera camera = loaded.scene().camera().orElseThrow();
    assertEquals(
        side,
        camera.at().minus(camera.eye()).cross(camera.up()).dot(Measures.corners(loaded).get(1)),
        1e-9);
  }

  @Test
  void defaultsFillParametersAcrossIncludesAndTheFirstWins() {
    Loaded.write(
        folder.resolve("parts/view.xml"),
        """
        <scene version='3.0.0'><default name='spp' value='1'/><!-- ---- -->
        <integrator type='guided'><integer name='max_depth' value='$spp2'/></integrator>
        <sensor type='perspective'><sampler type='ldsampler'><integer name='sampleCount' value='$spp'/></sampler></sensor></scene>
        """);
    Loaded loaded =
        load(
            "<default name='spp' value='32'/><default name='spp2' value='6'/><path value='parts'/><include filename='view.xml'/>"
                + SPHERE);
    assertEquals(
        Map.of(
            "size", "768x576", "spp", "32", "filter", "gaussian", "method", "path", "bounces", "4"),
        loaded.scene().defaults());
    loaded.assertWarnings("view.xml:2: the integrator 'guided'");
  }

  @Test
  void instancesShareTheirMeshAndGroupsAreNotDrawn() {
    String instance =
        "<shape type='instance'><ref id='g'/><transform name='to_world'><translate x='%d'/></transform></shape>";
    List<SceneObject> objects =
        load("<shape type='shapegroup' id='g'><shape type='cube'><boolean name='flip_normals' value='true'/></shape></shape>"
                + instance.formatted(1)
                + instance.formatted(5))
            .scene()
            .objects();
    assertEquals(
        List.of(1.0, 5.0),
        objects.stream().map(object -> object.transform().offset().x()).toList());
    assertSame(objects.get(0).shape(), objects.get(1).shape());
  }

  @Test
  void shapesHaveTheirSizeAndSide() {
    assertEquals(8, Measures.volume(load("<shape type='cube'/>")), 1e-9);
    assertEquals(
        -8,
        Measures.volume(
            load("<shape type='cube'><boolean name='flipNormals' value='true'/></shape>")),
        1e-9);
    assertNear(
        0, 0, Math.PI, load("<shape type='disk'/>").areaVectors().reduce(Vec3.ZERO, Vec3::plus));
    SceneObject rod =
        load("<shape type='cylinder'><point name='p0' x='1'/><point name='p1' x='1' y='4'/></shape>")
            .scene()
            .objects()
            .getFirst();
    assertNear(1, 4, 0, rod.transform().point(((Shape.Cone) rod.shape()).base()));
    assertNear(1, 0, 0, rod.transform().point(((Shape.Cone) rod.shape()).apex()));
  }

  @Test
  void aDielectricKeepsBothIndices() {
    Material bubble =
        material(
            "0.6.0",
            "<bsdf type='dielectric'><string name='intIOR' value='air'/><string name='extIOR' value='water'/></bsdf>");
    assertEquals(1.000277, bubble.ior());
    assertEquals(1.333, bubble.outerIor());
  }

  @Test
  void defaultsFollowTheVersion() {
    assertNear(
        0, 0, 0, material("3.0.0", "<bsdf type='conductor'/>").conductor().orElseThrow().eta());
    assertTrue(
        material("0.5.0", "<bsdf type='conductor'/>").conductor().orElseThrow().k().rgb().min()
            > 2); // copper
    String fog =
        "<medium type='homogeneous' name='interior'><float name='sigmaT' value='4'/><rgb name='albedo' value='.25'/><phase type='hg'><float name='g' value='.5'/></phase></medium>";
    assertEquals(new Volume(Rgb.grey(3), Rgb.grey(1), 0.5), material("0.5.0", fog).medium());
    assertEquals(0, material("3.0.0", fog).transmission());
    Material rough = material("3.0.0", "<bsdf type='roughplastic'/>");
    assertEquals(Microfacets.BECKMANN, rough.microfacets());
    assertEquals(Math.sqrt(0.1), rough.roughness(), 1e-12);
    assertFalse(rough.coated());
    assertFalse(rough.multipleScattering());
  }

  @Test
  void aBlackBodyHasItsRadiancePerNanometre() {
    // A black body at 2042 K has 60 cd/cm², which defined the candela; 683 lm/W and ∫V = 106.857
    // nm.
    double luminance =
        material(
                "0.6.0",
                "<emitter type='area'><blackbody name='radiance' temperature='2042K'/></emitter>")
            .emission()
            .rgb()
            .luminance();
    assertEquals(6e5, luminance * 683 * 106.857, 0.02 * 6e5);
  }

  @Test
  void anObjIsSmoothedAndKeepsItsPictureUpright() {
    Loaded.write(
        folder.resolve("m.obj"),
        "mtllib absent.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nvt 0 .25\nf 1/1 2/1 3/1\nf 1/1 3/1 4/1");
    String shape = "<shape type='obj'><string name='filename' value='m.obj'/>%s</shape>";
    Loaded loaded = load(shape.formatted(""));
    loaded.assertWarnings();
    assertNear(Math.sqrt(0.5), 0, Math.sqrt(0.5), Measures.at(loaded.mesh().normals(), 0, 3));
    assertEquals(0.25, loaded.mesh().uvs().get(0, 1));
    assertEquals(
        0.75,
        load(shape.formatted("<boolean name='flip_tex_coords' value='false'/>"))
            .mesh()
            .uvs()
            .get(0, 1));
    assertNull(
        load(shape.formatted("<boolean name='face_normals' value='true'/>")).mesh().normals());
  }

  @Test
  void mitsubaZeroTakesAnObjsMaterialsUnlessTheyAreReplacedByName() {
    Loaded.write(folder.resolve("m.mtl"), "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0");
    Loaded.write(
        folder.resolve("m.obj"),
        "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 3 2 1");
    Scene scene =
        load(
                "0.6.0",
                "<shape type='obj'><string name='filename' value='m.obj'/><bsdf name='b' type='diffuse'/></shape>")
            .scene();
    assertEquals(
        List.of(new Rgb(1, 0, 0), Rgb.grey(0.5)),
        scene.objects().stream().map(object -> object.material().diffuse().rgb()).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void aSerializedFileGivesTheMeshOfAnIndex(int version) throws IOException {
    Path meshes = Loaded.write(folder.resolve("m.serialized"), serialized(version));
    assertEquals(
        2,
        load("<shape type='serialized'><string name='filename' value='m.serialized'/><integer name='shape_index' value='1'/></shape>")
            .area(),
        1e-9);
    Mutations.check(meshes, () -> Scenes.load(folder.resolve("a.xml")));
  }

  /** Returns two right triangles, with sides of 1 and of 2. */
  private static byte[] serialized(int version) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    var offsets = new ArrayList<Integer>();
    for (int side = 1; side <= 2; side++) {
      ByteBuffer mesh = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN).putInt(0x1000);
      mesh.put(new byte[version == 3 ? 0 : version == 4 ? 1 : 4])
          .putLong(3)
          .putLong(1)
          .put(new byte[version == 5 ? 16 : 0]);
      for (int vertex = 0; vertex < 3; vertex++) {
        mesh.putFloat(vertex == 1 ? side : 0)
            .putFloat(vertex == 2 ? side : 0)
            .put(new byte[version == 5 ? 24 : 4]);
      }
      var packed = new ByteArrayOutputStream();
      try (var out = new DeflaterOutputStream(packed)) {
        out.write(mesh.putInt(0).putInt(1).putInt(2).array());
      }
      offsets.add(file.position());
      file.putShort((short) 0x041c).putShort((short) version).put(packed.toByteArray());
    }
    offsets.forEach(offset -> file.putInt(offset).put(new byte[version == 3 ? 0 : 4]));
    return Arrays.copyOf(file.putInt(2).array(), file.position());
  }

  @Test
  void theStandInForTheSunIsWhereTheSunIs() {
    // At Greenwich at noon on the solstice it is due south, 90 − 51.48 + 23.44 degrees high.
    Loaded loaded =
        load(
            "0.6.0",
            "<emitter type='sun'><float name='latitude' value='51.48'/><float name='longitude' value='0'/><float name='timezone' value='0'/>"
                + "<integer name='month' value='6'/><integer name='day' value='21'/><float name='hour' value='12'/></emitter>");
    double altitude = Math.toRadians(61.96);
    assertEquals(
        0,
        ((Light.Distant) loaded.scene().lights().getFirst())
            .direction()
            .plus(new Vec3(0, Math.sin(altitude), Math.cos(altitude)))
            .length(),
        0.01);
    loaded.assertWarnings("the emitter 'sun' is approximated");
  }

  @Test
  void aNumberThatWaitsForTheCommandLineHasItsUsualValue() {
    Loaded loaded =
        load(
            "<sensor type='perspective'><sampler type='independent'><integer name='sample_count' value='$spp'/></sampler></sensor>"
                + SPHERE);
    assertEquals("4", loaded.scene().defaults().get("spp"));
    loaded.assertWarnings("'sample_count' waits");
  }

  @Test
  void aMeshsColoursShowOnlyThroughItsAttribute() {
    Loaded.write(
        folder.resolve("m.ply"),
        """
        ply
        format ascii 1.0
        element vertex 3
        property float x
        property float y
        property float z
        property float color_0
        property float color_1
        property float color_2
        element face 1
        property list uchar int vertex_indices
        end_header
        0 0 0 .5 0 1
        1 0 0 0 0 0
        0 1 0 0 0 0
        3 0 1 2
        """);
    String shape =
        "<shape type='ply'><string name='filename' value='m.ply'/><bsdf type='diffuse'>%s</bsdf></shape>";
    assertNull(load(shape.formatted("")).mesh().colours());
    Loaded loaded =
        load(
            shape.formatted(
                "<texture type='mesh_attribute' name='reflectance'><string name='name' value='vertex_color'/></texture>"));
    assertNear(0.5, 0, 1, Measures.at(loaded.mesh().colours(), 0, 3));
    loaded.assertWarnings("black from behind");
  }

  @Test
  void entitiesAreRefused() {
    assertRefused(
        Loaded.write(
            folder.resolve("a.xml"),
            "\n<!DOCTYPE scene [<!ENTITY r '1'>]><scene><shape type='sphere'><float name='radius' value='&r;'/></shape></scene>"),
        "a.xml:2:",
        "entities");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <shape type='sphere'>                                               | well-formed
      <shape type='$kind'/>                                               | has no value
      <shape type='sphere'><ref id='x'/></shape>                          | nothing has the id
      <shape type='sphere'><float name='radius' value='1,5'/></shape>     | one number
      <shape type='obj'><string name='filename' value='x.obj'/></shape>   | missing file
      <shape type='cube'><bsdf type='mask' id='m'><ref id='m'/></bsdf></shape> | refers to itself
      <include filename='a.xml'/>                                         | includes itself
      """)
  void aFaultIsRefusedAtItsLine(String text, String cause) {
    assertRefused(
        Loaded.write(folder.resolve("a.xml"), "<scene version='3.0.0'>\n" + text + "</scene>"),
        "a.xml:2:",
        cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.6.0", "3.0.0"})
  void damagedFilesGiveASceneOrAMessage(String version) {
    Loaded.writePixel(folder.resolve("p.png"), 0x80406080, true);
    load(
        version,
        """
        <default name='n' value='4'/><integrator type='path'><integer name='max_depth' value='$n'/></integrator>
        <sensor type='thinlens'><float name='fov' value='40'/><float name='aperture_radius' value='0.1'/>
        <transform name='to_world'><lookat origin='0 1 5' target='0 0 0' up='0 1 0'/></transform>
        <film type='hdrfilm'><integer name='width' value='8'/><rfilter type='tent'/></film></sensor>
        <emitter type='envmap'><string name='filename' value='p.png'/></emitter><emitter type='sunsky'><integer name='day' value='3'/></emitter>
        <emitter type='spot'><spectrum name='intensity' value='400:1 700:2'/><float name='cutoff_angle' value='30'/></emitter>
        <bsdf type='blendbsdf' id='b'><texture name='weight' type='checkerboard'/><bsdf type='principled'/>
        <bsdf type='roughconductor'><string name='material' value='Au'/><float name='alpha_u' value='0.2'/></bsdf></bsdf>
        <shape type='shapegroup' id='g'><shape type='cylinder'><point name='p1' value='0 2 0'/><ref id='b'/></shape></shape>
        <shape type='instance'><ref id='g'/><transform name='to_world'><matrix value='1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1'/></transform></shape>
        <shape type='sphere'><bsdf type='dielectric'><float name='int_ior' value='1.4'/></bsdf>
        <medium type='homogeneous' name='interior'><rgb name='albedo' value='0.1 0.2 0.3'/></medium></shape>
        <shape type='disk'><emitter type='area'><blackbody name='radiance' temperature='3000'/></emitter>
        <bsdf type='bumpmap'><texture type='bitmap'><string name='filename' value='p.png'/></texture><bsdf type='phong'/></bsdf></shape>
        """);
    Mutations.check(folder.resolve("a.xml"));
  }
}
