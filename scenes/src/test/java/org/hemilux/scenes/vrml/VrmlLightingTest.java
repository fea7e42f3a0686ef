package org.hemilux.scenes.vrml;

import static org.hemilux.scenes.Measures.FLOAT;
import static org.hemilux.scenes.Measures.assertNear;
import static org.hemilux.scenes.vrml.Worlds.load;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Picture;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrmlLightingTest {
  private static final double PI = Math.PI;
  private static final String RED = "material Material { diffuseColor 0.5 0 0 transparency 0.25 } ";

  @TempDir Path folder;

  private Loaded appearance(String fields) {
    return load(folder, "Shape { geometry Box {} appearance Appearance { " + fields + " } }");
  }

  private Picture texture(String fields) {
    return (Picture) appearance(fields).material().textures().get(Channel.DIFFUSE);
  }

  @Test
  void materialFollowsTheLightingEquation() {
    Material material =
        appearance(
                """
                material DEF brass Material { diffuseColor 1 0.5 0 ambientIntensity 0.5 shininess 0.25
                  specularColor 0.1 0.2 0.3 emissiveColor 0 0 1 transparency 0.25 }
                """)
            .material();
    assertEquals("brass", material.name());
    assertNear(1, 0.5, 0, material.diffuse());
    assertNear(0.5, 0.25, 0, material.ambient());
    assertNear(0.1, 0.2, 0.3, material.specular());
    assertNear(0, 0, 1, material.emission());
    assertEquals(List.of(32.0, 0.75), List.of(material.exponent(), material.opacity()));
    assertFalse(material.unlit());
  }

  @Test
  void noMaterialMeansUnlitWhite() {
    Material material = appearance("").material();
    assertTrue(material.unlit());
    assertNear(1, 1, 1, material.diffuse());
  }

  @Test
  void meaninglessValuesWarn() {
    Loaded loaded = appearance("material Material { diffuseColor 255 0 0 transparency 30 }");
    loaded.assertWarnings("diffuseColor", "transparency");
    assertEquals(1, loaded.material().opacity());
  }

  @ParameterizedTest
  @CsvSource({"1 0x80, 0.5, 0.75", "2 0x8080, 0.5, 1", "3 0x808080, 1, 0.75", "4 0xFF000080, 1, 1"})
  void colourTexturesReplaceWhatGreyOnesScale(String pixel, double red, double opacity) {
    Material material =
        appearance(RED + "texture PixelTexture { image 1 1 " + pixel + " }").material();
    assertEquals(List.of(red, opacity), List.of(material.diffuse().rgb().r(), material.opacity()));
    assertEquals(opacity == 1, material.textures().containsKey(Channel.OPACITY));
  }

  @Test
  void pixelRowsRunFromTheBottom() {
    Picture picture =
        texture("texture PixelTexture { repeatT FALSE image 1 2 4 0xFF000033 0x0000FFFF }");
    assertNear(0, 0, 1, picture.image().pixel(0, 0));
    assertNear(1, 0, 0, picture.image().pixel(0, 1));
    assertEquals(0.2, picture.image().alpha(0, 1), FLOAT);
    assertEquals(
        List.of(Texture.Wrap.REPEAT, Texture.Wrap.CLAMP),
        List.of(picture.wrapU(), picture.wrapV()));
  }

  @Test
  void imageTextureTakesTheFirstLocalUrl() {
    Loaded.writePixel(folder.resolve("green.png"), 0xff00ff00, false);
    String urls = "[\"https://example.invalid/a.png\" \"C:\\art\\Green.PNG\"]";
    Loaded loaded = appearance(RED + "texture ImageTexture { url " + urls + " }");
    loaded.assertWarnings();
    assertNear(1, 1, 1, loaded.material().diffuse());
    Loaded missing = appearance(RED + "texture ImageTexture { url [\"gone.png\" \"gone.gif\"] }");
    missing.assertWarnings("gone.png");
    assertNear(0.5, 0, 0, missing.material().diffuse());
  }

  @Test
  void textureTransformMovesThenTurnsThenScales() {
    Picture picture =
        texture(
            """
            texture PixelTexture { image 1 1 1 0 }
            textureTransform TextureTransform { translation 1 0 center 0 2 rotation 1.5707963267948966 scale 3 5 }
            """);
    assertNear(-6, 3, 0, picture.placement().point(Vec3.ZERO));
  }

  @Test
  void headlightIsOnUnlessTheFirstNavigationInfoSaysNot() {
    var headlight = (Light.Headlight) load(folder, "").scene().lights().getFirst();
    assertNear(PI, PI, PI, headlight.irradiance());
    String off = "NavigationInfo { headlight FALSE } NavigationInfo {} PointLight { on FALSE }";
    assertEquals(List.of(), load(folder, off).scene().lights());
  }

  @Test
  void lightsAreClassicAndScaleWithTheirTransform() {
    List<Light> lights =
        load(
                folder,
                """
                DirectionalLight { direction 0 -2 0 color 1 0.5 0 intensity 0.5 ambientIntensity 0.2 }
                Transform { scale 2 2 2 children [
                  PointLight { location 1 0 0 attenuation 0 0 1 radius 5 }
                  SpotLight { cutOffAngle 0.5 } ] }
                """)
            .scene()
            .lights();
    var sun = (Light.Distant) lights.get(0);
    assertNear(0, -1, 0, sun.direction());
    assertNear(PI / 2, PI / 4, 0, sun.irradiance());
    assertNear(0.2, 0.1, 0, ((Light.Ambient) lights.get(1)).radiance());
    var point = (Light.Point) lights.get(2);
    assertNear(2, 0, 0, point.position());
    Attenuation fading = point.attenuation();
    assertNear(1, 1 / 16.0, 0, new Vec3(fading.at(1), fading.at(8), fading.at(11)));
    Distribution spot = ((Light.Point) lights.get(3)).distribution();
    assertEquals(1, spot.towards(Math.sin(0.49), 0, -Math.cos(0.49)));
    assertEquals(0, spot.towards(Math.sin(0.51), 0, -Math.cos(0.51)));
  }

  @Test
  void saysWhenADirectionalLightReachesBeyondItsGroup() {
    String group = "Group { children [ DEF A Shape { geometry Box {} } DirectionalLight {} ] } ";
    load(folder, group).assertWarnings();
    load(folder, group + "USE A").assertWarnings("whole scene");
  }

  @Test
  void viewpointsGoByNameOrDescription() {
    Scene scene =
        load(
                folder,
                """
                Transform { translation 0 1 0 children DEF side Viewpoint { orientation 0 1 0 1.5707963267948966 } }
                Viewpoint { description "From above" fieldOfView 0 }
                """)
            .scene();
    assertEquals(List.of("side", "From above"), List.copyOf(scene.cameras().keySet()));
    Camera side = scene.camera().orElseThrow();
    assertNear(0, 1, 10, side.eye());
    assertNear(-1, 1, 10, side.at());
    assertEquals(new Camera.Perspective(45, false), side.projection());
  }

  @Test
  void backgroundIsTheSkyAtTheHorizon() {
    Loaded plain = load(folder, "Background { skyColor 0 0.5 1 } Background {}");
    assertNear(0, 0.5, 1, plain.scene().background().orElseThrow());
    plain.assertWarnings();
    Loaded graded =
        load(folder, "Background { skyColor [0 0 1, 1 0 0] skyAngle 3.141592653589793 }");
    assertNear(0.5, 0, 0.5, graded.scene().background().orElseThrow());
    graded.assertWarnings("one colour");
  }

  @Test
  void theFieldSpansTheSmallerSide() {
    assertEquals(1, load(folder, "Viewpoint {}").scene().camera().orElseThrow().aspect());
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.1, 1", "0.2, 0.3, 0.75", "0.2, 0.61, 0", "0, 0.3, 0.5"})
  void aSpotLightsEdgeIsLinearInTheAngle(double beam, double angle, double factor) {
    var light =
        (Light.Point)
            load(folder, "SpotLight { direction 1 0 0 cutOffAngle 0.6 beamWidth " + beam + " }")
                .scene()
                .lights()
                .getFirst();
    assertEquals(factor, light.distribution().towards(Math.cos(angle), Math.sin(angle), 0), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({BufferedImage.TYPE_INT_RGB + ", 1", BufferedImage.TYPE_BYTE_GRAY + ", 0.5"})
  void aFilesComponentsTellWhetherItReplacesTheColour(int type, double red) throws IOException {
    for (String format : List.of("png", "jpg")) {
      ImageIO.write(
          new BufferedImage(8, 8, type), format, folder.resolve("black." + format).toFile());
      assertEquals(
          red,
          appearance(RED + "texture ImageTexture { url \"black." + format + "\" }")
              .material()
              .diffuse()
              .rgb()
              .r());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PointLight { ambientIntensity 1 attenuation 0 0 1 }, ambient part",
    "PROTO P [ field SFFloat a 1 ] { Group {} } P { b 2 }, has no field 'b'"
  })
  void whatIsApproximatedOrIgnoredIsNamed(String world, String warning) {
    load(folder, world).assertWarnings(warning);
  }

  @Test
  void aSurfaceThatIsNotSolidEmitsFromBothSides() {

    assertEquals(
        List.of(true, false),
        Stream.of("FALSE", "TRUE")
            .map(
                solid ->
                    load(
                            folder,
                            "Shape { geometry Extrusion { solid "
                                + solid
                                + " } appearance Appearance { material Material { emissiveColor 1 1 1 } } }")
                        .material()
                        .emitsBothSides())
            .toList());
  }

  @Test
  void creaseAngleSmoothsAFaceSetWhateverNormalPerVertexSays() {
    Mesh roof =
        load(
                folder,
                """
        Shape { geometry IndexedFaceSet { creaseAngle 2 normalPerVertex FALSE coordIndex [0 1 2 -1 1 0 3]
          coord Coordinate { point [0 0 0, 0 1 0, -1 0 -1, 1 0 -1] } } }
        """)
            .mesh();
    assertNear(0, 0, 1, Measures.at(Objects.requireNonNull(roof.normals()), 0, 3));
  }
}
