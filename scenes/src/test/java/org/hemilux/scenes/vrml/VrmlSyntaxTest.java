package org.hemilux.scenes.vrml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.assertNear;
import static org.hemilux.scenes.Measures.bounds;
import static org.hemilux.scenes.Measures.corners;
import static org.hemilux.scenes.vrml.Worlds.HEADER;
import static org.hemilux.scenes.vrml.Worlds.load;
import static org.hemilux.scenes.vrml.Worlds.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrmlSyntaxTest {
  private static final String BOX = "Shape { geometry Box {} }";
  private static final String BRICK =
      """
      PROTO Brick [ field SFVec3f size 1 1 1 exposedField SFColor paint 0 1 0 eventIn SFVec3f move ] {
        Transform { set_translation IS move translation IS move children Shape {
          geometry Box { size IS size }
          appearance Appearance { material Material { diffuseColor IS paint } } } }
        Shape { geometry Sphere {} }
      }
      """;

  @TempDir Path folder;

  @Test
  void tokensNeedNoBlanksAndAllowAnyCommas() {
    Loaded loaded =
        load(
            folder,
            """
            WorldInfo{title"a # \\" } [
            b\\\\"info"one"}DEF a-1:é+ Shape{geometry IndexedFaceSet{coord Coordinate{point[,0 0,
            0,,+1. 0#comment "
            0 .0 1E+000-1]}coordIndex[0x0,1,0X2]solid FALSE}}
            """);
    assertEquals(List.of(Vec3.ZERO, Vec3.X, new Vec3(0, 1, -1)), corners(loaded));
    assertEquals("a-1:é+", loaded.scene().objects().getFirst().name());
    assertFalse(loaded.material().oneSided());
    loaded.assertWarnings();
  }

  @Test
  void readsGzippedUtf16WithOldLineEnds() throws IOException {
    Path file = folder.resolve("packed.wrl");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((HEADER + BOX).replace('\n', '\r').getBytes(UTF_16));
    }
    assertEquals(12, Loaded.from(file).triangles());
  }

  @Test
  void useSharesTheLatestDefinition() {
    Loaded loaded = load(folder, "DEF 7 Group { children [ DEF 7 " + BOX + BOX + "] } USE 7");
    assertEquals(3, loaded.scene().objects().size());
    assertSame(loaded.mesh(), loaded.scene().objects().get(2).shape());
  }

  @Test
  void behaviourIsSkippedInSilence() {
    Loaded loaded =
        load(
            folder,
            """
            DEF T Transform { children [
              DEF S Script { eventIn SFBool go field SFNode me USE T field MFFloat f [1 2]
                eventOut SFVec3f out url "javascript: function go() { out[0] = 1; }" }
              DEF C TouchSensor {} ROUTE C.isActive TO S.go Shape { geometry Box {} } ]
              ROUTE S . out TO T . set_translation }
            PositionInterpolator { key [0 1] keyValue [0 0 0, 1 1 1] }
            """);
    assertEquals(12, loaded.triangles());
    loaded.assertWarnings();
  }

  @Test
  void reportsWhatItLeavesOutOnce() {
    load(
            folder,
            """
            Shape { geometry Text { string "a" } } Shape { geometry Text {} }
            Shape { geometry IndexedLineSet {} } Fog {} Transform { translaton 1 2 3 } Inline { url "gone.wrl" }
            """)
        .assertWarnings("'translaton'", ":2: 'Text'", "'IndexedLineSet'", "'Fog'", "'gone.wrl'");
  }

  @Test
  void prototypesTakeArgumentsAndDefaultsAndDrawOnlyTheirFirstNode() {
    Loaded loaded = load(folder, BRICK + "DEF wall Brick { size 2 4 6 }");
    assertEquals(
        List.of("wall"), loaded.scene().objects().stream().map(SceneObject::name).toList());
    assertNear(2, 4, 6, bounds(loaded).size());
    assertNear(0, 1, 0, loaded.material().diffuse());
    loaded.assertWarnings();
  }

  @Test
  void prototypesNestAndKeepTheirOwnNames() {
    Loaded loaded =
        load(
            folder,
            BRICK
                + """
                DEF A Group {}
                PROTO Pair [ field SFVec3f paint 1 1 1 field MFNode more [] ] {
                  PROTO Raised [ field MFNode paint [] ] { Transform { translation 0 10 0 children IS paint } }
                  Group { children [ DEF A Brick { size IS paint } Raised { paint USE A } Group { children IS more } ] }
                }
                Pair { paint 2 2 2 more Brick {} } USE A
                """);
    assertEquals(24 + 24 + 6, loaded.area(), 1e-9);
    assertNear(1, 11, 1, bounds(loaded).max());
  }

  @Test
  void externalPrototypesComeFromLocalFiles() {
    Loaded.write(
        folder.resolve("lib/parts.wrl"), HEADER + "PROTO First [] { " + BOX + " }" + BRICK);
    Loaded loaded =
        load(
            folder,
            """
            EXTERNPROTO B [ field SFVec3f size ] [ "urn:none" "lib/parts.wrl#Brick" ]
            EXTERNPROTO F [] "lib/parts.wrl"
            EXTERNPROTO Far [] "https://example.invalid/far.wrl"
            B {} F {} Far {}
            """);
    assertEquals(6 + 24, loaded.area(), 1e-9);
    loaded.assertWarnings("nothing is downloaded");
  }

  @Test
  void inlineBringsShapesAndLightsButNoView() {
    Loaded.write(folder.resolve("a b.wrl"), HEADER + BOX + "Viewpoint {} PointLight {}");
    Loaded loaded =
        load(
            folder,
            """
            NavigationInfo { headlight FALSE }
            Transform { translation 5 0 0 children Inline { url [ "gone.wrl" "a%20b.wrl" ] } }
            """);
    assertNear(5, 0, 0, bounds(loaded).centre());
    assertEquals(1, loaded.scene().lights().size());
    assertNear(5, 0, 0, ((Light.Point) loaded.scene().lights().getFirst()).position());
    assertTrue(loaded.scene().cameras().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "Switch { choice [ % % ] }, 0",
    "Switch { whichChoice 1 choice [ Group {} % ] }, 1",
    "Switch { whichChoice 2 choice [ % % ] }, 0",
    "Group { % children % DEF A DEF B % USE A }, 4",
    "LOD { range 1 level [ % Group {} ] }, 1",
    "Collision { proxy % children Anchor { children Billboard { children % } } }, 1"
  })
  void groupsChooseTheirChildren(String body, int shapes) {
    assertEquals(shapes, load(folder, body.replace("%", BOX)).scene().objects().size());
  }

  @ParameterizedTest
  @CsvSource({
    "wrl, '#VRML V1.0 ascii', VRML 1.0",
    "wrl, '#X3D V3.3 utf8', X3D",
    "x3dv, #X3D, X3D",
    "wrl, solid, #VRML V2.0"
  })
  void refusesOtherFormatsByName(String extension, String header, String name) {
    assertRefused(Loaded.write(folder.resolve("other." + extension), header + "\n" + BOX), name);
  }

  @ParameterizedTest
  @CsvSource({
    "Group {, the file ends",
    "USE nobody, 'nobody'",
    "DEF A Group { children USE A }, contains itself",
    "WorldInfo { title \"open }, never closed",
    "Transform { translation 1 2 }, should be 3 numbers",
    "Shape { geometry PointSet { coord Coordinate { point [ 0 nan 0 ] } } }, nan",
    "Shape { geometry IndexedFaceSet { coord Coordinate { point 0 0 0 } coordIndex [0 1 2] } }, uses point 2",
    "Shape { geometry ElevationGrid { xDimension 2000000000 zDimension 2000000000 } }, 0 heights",
    "EXTERNPROTO P [] \"world.wrl\", cycle"
  })
  void refusesFaultsByLine(String body, String cause) {
    assertRefused(write(folder, "\n" + body), "world.wrl:3:", cause);
  }

  @Test
  void limitsNestingAndExpansion() {
    assertRefused(write(folder, "Inline { url \"world.wrl\" }"), "includes itself");
    assertRefused(write(folder, "Group { children ".repeat(50_000)), "nested more than");
    assertRefused(write(folder, "PROTO P [] { ".repeat(50_000)), "nested more than");
    String start = "DEF A Group {} ";
    assertRefused(
        write(
            folder,
            start + "DEF B Group { children USE A } DEF A Group { children USE B }".repeat(500)),
        "nested more than");
    String doubling =
        "DEF B Group { children [ USE A USE A ] } DEF A Group { children [ USE B USE B ] }";
    assertRefused(write(folder, start + doubling.repeat(30)), "expand");
    String prototype =
        "PROTO P [ field MFNode c [] ] { Group { children [ P { c IS c } P { c IS c } ] } }";
    assertRefused(
        write(
            folder,
            "PROTO P [ field MFNode c [] ] { Group { children IS c } }" + prototype.repeat(60)),
        "expand");
  }

  /** Counted apart from this reader: n − 2 for a face of n corners, and 12 for a box. */
  @ParameterizedTest
  @CsvSource({
    "Wuson, 3732",
    "HelloWorld, 0",
    "bot2, 486",
    "sextant, 3920",
    "teapot, 2378",
    "house, 3252"
  })
  void loadsRealFiles(String name, int triangles) {
    assertEquals(triangles, Loaded.from(SharedFiles.get("data/vrml/" + name + ".wrl")).triangles());
  }

  @Test
  void refusesARealVrml1File() {
    assertRefused(SharedFiles.get("data/vrml/vrml1_indexedfaceset.wrl"), "VRML 1.0");
  }

  @Test
  void survivesDamage() {
    String body =
        """
        Transform { scale 1 2 3 rotation 0 1 0 1 children [ Brick { size 1 2 3 } Viewpoint { fieldOfView 1 }
          SpotLight { attenuation 0 1 0 direction 0 1 0 cutOffAngle 1 } ] }
        Background { skyAngle [1 2] skyColor [0 0 1, 0 1 0, 1 0 0] }
        DEF S Shape { appearance Appearance { texture PixelTexture { image 2 1 2 0xFF80 0x00FF }
          textureTransform TextureTransform { scale 2 2 } }
          geometry IndexedFaceSet { coord Coordinate { point [0 0 0, 2 0 0, 2 2 0, 1 1 0, 0 2 0] }
            coordIndex [0 1 2 3 4 -1 0 1 2] color Color { color [1 0 0, 0 1 0] } colorPerVertex FALSE creaseAngle 1 } }
        Switch { whichChoice 0 choice USE S } ROUTE S.a TO S.b
        Shape { geometry Extrusion { spine [0 0 0, 0 1 0, 1 2 0] scale [1 1, 2 2] orientation 0 1 0 1 } }
        Shape { geometry ElevationGrid { xDimension 2 zDimension 2 height [0 1 2 3] creaseAngle 2 } }
        Shape { geometry Cone { height 3 bottomRadius 2 } }
        """;
    Mutations.check(write(folder, BRICK + body));
  }
}
