package org.hemilux.scenes.gltf;

import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Anisotropy;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.DiffuseTransmission;
import org.hemilux.core.scene.Iridescence;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Sheen;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clauses of the specification that ordinary sample models do not exercise. */
class GltfConformanceTest {
  private static final String TEXTURED = "'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'type':'perspective','perspective':{'yfov':1,'aspectRatio':2,'znear':0.5,'zfar':9} | 2 | 0.5 | 9",
        "'type':'perspective','perspective':{'yfov':1,'znear':0.5} | 0 | 0.5 | Infinity",
        "'type':'orthographic','orthographic':{'xmag':3,'ymag':-2,'znear':0,'zfar':9} | 1.5 | 0 | 9"
      })
  void camerasKeepTheirShapeAndPlanesEvenIfHidden(
      String json, double aspect, double near, double far) {
    Loaded loaded =
        new Model()
            .with("cameras", "[{" + json + "}]")
            .with(
                "nodes",
                "[{'camera':0,'mesh':0,'scale':[5,5,5],'extensions':{'KHR_node_visibility':{'visible':false}}}]")
            .load(folder);
    Camera camera = loaded.scene().camera().orElseThrow();
    assertEquals(List.of(aspect, near, far), List.of(camera.aspect(), camera.near(), camera.far()));
    assertEquals(0, loaded.triangles());
    loaded.assertWarnings();
  }

  @Test
  void aMirroringJointKeepsTheFrontOnItsSide() {
    Model model =
        new Model()
            .data("VEC4", Model.UBYTE, new double[12])
            .data("VEC4", Model.FLOAT, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
            .primitive("'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}")
            .with("skins", "[{'joints':[1]}]")
            .with("nodes", "[{'mesh':0,'skin':0,'translation':[0,0,7]},{'scale':[-1,1,1]}]");
    assertNear(0, 0, 0.5, model.load(folder).areaVectors().findFirst().orElseThrow());
    Loaded rigid = model.primitive("'attributes':{'POSITION':0}").load(folder);
    assertNear(1, 0, 7, Measures.corners(rigid).get(1));
  }

  @Test
  void texturesAndColoursMorphToo() {
    Mesh mesh =
        new Model()
            .data("VEC2", Model.FLOAT, 0.5, 0.25, 0, 0, 0, 0)
            .data("VEC3", Model.FLOAT, 0.25, 0.5, 1, 0, 0, 0, 0, 0, 0)
            .primitive(
                "'attributes':{'POSITION':0,'TEXCOORD_0':1,'COLOR_0':2},'targets':[{'TEXCOORD_0':1,'COLOR_0':2}]")
            .with("nodes", "[{'mesh':0,'weights':[0.5]}]")
            .load(folder)
            .mesh();
    assertNear(0.75, 1 - 0.375, 0, Measures.at(Objects.requireNonNull(mesh.uvs()), 0, 2));
    assertNear(0.375, 0.75, 1, Measures.at(Objects.requireNonNull(mesh.colours()), 0, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'asset':{'version':1},'nodes':{}} | glTF 1 is not supported",
        "{'meshes':{},'nodes':{}} | glTF 1.0 is not supported",
        "{'asset':{'version':'2.1','minVersion':'2.1'}} | needs glTF '2.1'"
      })
  void otherVersionsAreRefusedByName(String json, String message) {
    Loaded.assertRefused(Loaded.write(folder.resolve("a.gltf"), json.replace('\'', '"')), message);
  }

  @Test
  void aJpegsProfileIsIgnored() throws IOException {
    var picture = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 64).forEach(i -> picture.setRGB(i % 8, i / 8, 0x808080));
    var plain = new ByteArrayOutputStream();
    ImageIO.write(picture, "jpg", plain);
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    int afterJfif = 20;
    var tagged =
        ByteBuffer.allocate(plain.size() + 18 + profile.length)
            .put(plain.toByteArray(), 0, afterJfif);
    tagged
        .putChar((char) 0xffe2)
        .putChar((char) (16 + profile.length))
        .put("ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII))
        .put(profile);
    Path file =
        Loaded.write(
            folder.resolve("map.jpg"),
            tagged.put(plain.toByteArray(), afterJfif, plain.size() - afterJfif).array());
    assertEquals(
        128 / 255.0, ImageFiles.read(file).get(0, 0, 0), 0.01); // elsewhere the profile counts
    Material material =
        withMaterial(
                "'pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicRoughnessTexture':{'index':0}}")
            .with("images", "[{'uri':'map.jpg'}]")
            .load(folder)
            .material();
    assertEquals(Corners.MID_GREY, texel(material, Channel.DIFFUSE), 1e-6);
    assertEquals(128 / 255.0, texel(material, Channel.ROUGHNESS), 1e-6);
  }

  @Test
  void aDroppedFeatureIsNamed() {
    withMaterial("'extensions':{'KHR_materials_volume_scatter':{}}")
        .load(folder)
        .assertWarnings("KHR_materials_volume_scatter is left out");
  }

  @Test
  void eachLayerIsReadWithItsMaps() {
    Loaded loaded =
        withMaterial(
                """
      'doubleSided':true, 'emissiveFactor':[1,1,1], 'extensions':{
      'KHR_materials_anisotropy':{'anisotropyStrength':0.6,'anisotropyRotation':3.141592653589793,'anisotropyTexture':{'index':0}},
      'KHR_materials_clearcoat':{'clearcoatFactor':0.9,'clearcoatRoughnessFactor':0.2,'clearcoatNormalTexture':{'index':0,'scale':2}},
      'KHR_materials_sheen':{'sheenColorFactor':[1,0,0],'sheenRoughnessFactor':0.3,'sheenColorTexture':{'index':0}},
      'KHR_materials_iridescence':{'iridescenceFactor':1,'iridescenceThicknessMaximum':500},
      'KHR_materials_diffuse_transmission':{'diffuseTransmissionFactor':0.25},
      'KHR_materials_specular':{'specularFactor':0.5,'specularTexture':{'index':0},'specularColorTexture':{'index':0}}}
      """)
            .load(folder);
    loaded.assertWarnings();
    Material m = loaded.material();
    assertEquals(
        List.of(
            new Anisotropy(0.6, 180),
            new Clearcoat(0.9, 0.2, 2),
            new Sheen(new Rgb(1, 0, 0), 0.3),
            new Iridescence(1, 1.3, 500, 100),
            new DiffuseTransmission(0.25, Rgb.WHITE),
            0.5,
            true),
        List.of(
            m.anisotropy(),
            m.clearcoat(),
            m.sheen(),
            m.iridescence(),
            m.diffuseTransmission(),
            m.f90(),
            m.emitsBothSides()));
    assertEquals(128 / 255.0, texel(m, Channel.ANISOTROPY), 1e-6);
    assertEquals(128 / 255.0, texel(m, Channel.CLEARCOAT_NORMAL), 1e-6);
    assertEquals(Corners.MID_GREY, texel(m, Channel.SHEEN), 1e-6);
    assertTrue(
        m.textures().keySet().containsAll(List.of(Channel.SPECULAR, Channel.SPECULAR_WEIGHT)));
  }

  @Test
  void aVariantReplacesTheMaterialsThatItNames() {
    Path file =
        new Model()
            .with("materials", "[{'name':'plain'},{'name':'velvet'}]")
            .with(
                "extensions",
                "{'KHR_materials_variants':{'variants':[{'name':'Day'},{'name':'Night'}]}}")
            .primitive(
                "'attributes':{'POSITION':0},'material':0,'extensions':{'KHR_materials_variants':{'mappings':[{'material':1,'variants':[1]}]}}")
            .gltf(folder);
    Path scene = folder.resolve("scene.yaml");
    assertEquals(
        List.of("plain", "velvet", "plain"),
        Loaded.from(
                scene,
                "objects: [{file: model.gltf}, {file: model.gltf, variant: Night}, {file: model.gltf, variant: Day}]")
            .scene()
            .objects()
            .stream()
            .map(object -> object.material().name())
            .toList());
    assertEquals(
        "velvet",
        Scenes.loadVariant(file, "Night", Monitor.SILENT).objects().getFirst().material().name());
    Loaded.assertRefused(
        Loaded.write(scene, "objects: [{file: model.gltf, variant: Dusk}]"),
        "model.gltf",
        "no variant 'Dusk'",
        "'Day', 'Night'");
    Loaded.write(folder.resolve("plain.obj"), "v 0 0 0");
    Loaded.assertRefused(
        Loaded.write(scene, "objects: [{file: plain.obj, variant: Day}]"),
        "plain.obj",
        "only glTF");
  }

  @Test
  void anExtensionThatIsSwitchedOffPassesInSilence() {
    withMaterial("'extensions':{'KHR_materials_clearcoat':{}}")
        .with("extensionsUsed", "['KHR_materials_clearcoat','KHR_xmp_json_ld']")
        .load(folder)
        .assertWarnings();
  }

  @Test
  void suppliedTangentsAreKept() {
    Model model =
        withMaterial("'normalTexture':{'index':0}")
            .data("VEC3", Model.FLOAT, 0, 0, 1, 0, 0, 1, 0, 0, 1)
            .data("VEC4", Model.FLOAT, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1)
            .data("VEC4", Model.FLOAT, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1);
    String attributes =
        "'material':0,'attributes':{'POSITION':0,'TEXCOORD_0':1,'NORMAL':2,'TANGENT':";
    model.primitive(attributes + "3}").load(folder).assertWarnings();
    Measures.assertNear(
        0,
        1,
        0,
        Measures.at(model.primitive(attributes + "4}").load(folder).mesh().tangents(), 0, 3));
    model
        .primitive("'material':0,'attributes':{'POSITION':0}")
        .load(folder)
        .assertWarnings("TEXCOORD_0 is missing");
  }

  private Model withMaterial(String members) {
    Loaded.writePixel(folder.resolve("map.png"), 0xff8080ff, false);
    return new Model()
        .data("VEC2", Model.FLOAT, 0, 1, 1, 1, 0, 0)
        .primitive(TEXTURED)
        .with("materials", "[{" + members + "}]")
        .with("textures", "[{'source':0}]")
        .with("images", "[{'uri':'map.png'}]");
  }

  private static float texel(Material material, Channel channel) {
    return ((Texture.Picture) Objects.requireNonNull(material.textures().get(channel)))
        .image()
        .get(0, 0, 0);
  }
}
