package org.hemilux.scenes.gltf;

import static org.hemilux.scenes.Measures.FLOAT;
import static org.hemilux.scenes.Measures.assertNear;
import static org.hemilux.scenes.Measures.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Picture;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfMaterialTest {
  private static final String BASE_MAP = "'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}";

  @TempDir Path folder;

  /** One pixel of grey 128, with an alpha of 0.2. */
  static byte[] png(Path folder) {
    Path file = folder.resolve("pixel.png");
    Loaded.writePixel(file, 0x33808080, true);
    return FileBytes.read(file);
  }

  private Model model(String members) {
    return new Model()
        .primitive("'attributes':{'POSITION':0},'material':0")
        .with("materials", "[{" + members + "}]")
        .with("textures", "[{'source':0}]")
        .with("images", "[{'uri':'" + Model.dataUri(png(folder)) + "'}]");
  }

  private Material material(String members) {
    return model(members).load(folder).material();
  }

  private static Picture picture(Material material, Channel channel) {
    return (Picture) material.textures().get(channel);
  }

  @Test
  void defaultsAreARoughWhiteOneSidedMetal() {
    Material material = material("'name':'tin'");
    assertEquals("tin", material.name());
    assertEquals(ReflectionModel.COOK_TORRANCE, material.model());
    assertNear(1, 1, 1, material.diffuse());
    assertNear(0.04, 0.04, 0.04, material.specular());
    assertEquals(List.of(1.0, 1.0), List.of(material.metallic(), material.roughness()));
    assertTrue(material.oneSided());
    assertFalse(material("'doubleSided':true").oneSided());
  }

  @Test
  void roundingPastOneKeepsAColour() {
    assertNear(
        1,
        0,
        0,
        material("'pbrMetallicRoughness':{'baseColorFactor':[1.0000001,0,0,1]}").diffuse());
  }

  @Test
  void colourMapsAreSrgbAndDataMapsLinear() {
    Material material =
        material(
            """
            'pbrMetallicRoughness':{'baseColorTexture':{'index':0}, 'metallicRoughnessTexture':{'index':0}},
            'normalTexture':{'index':0, 'scale':0.5}, 'emissiveTexture':{'index':0}, 'emissiveFactor':[1,0.5,0],
            'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':8}}
            """);
    for (Channel channel : material.textures().keySet()) {
      boolean colour = channel == Channel.DIFFUSE || channel == Channel.EMISSION;
      assertEquals(colour ? 0.216 : 0.502, picture(material, channel).image().get(0, 0, 0), 1e-3);
    }
    assertEquals(5, material.textures().size());
    assertEquals(Part.GREEN, picture(material, Channel.ROUGHNESS).part());
    assertEquals(Part.BLUE, picture(material, Channel.METALLIC).part());
    assertEquals(0.5, material.bumpScale());
    assertNear(8, 4, 0, material.emission());
  }

  @ParameterizedTest
  @CsvSource({
    "OPAQUE, 0.5, 1, 0",
    "BLEND, 0.5, 0.25, 0",
    "MASK, 0.2, 0.25, 0.2",
    "MASK, 0, 1, 0",
    "MASK, 2, 0, 1"
  })
  void alphaCountsOnlyWhereTheModeSays(String mode, double cutoff, double opacity, double cutout) {
    Material material =
        material(
            "'alphaMode':'"
                + mode
                + "','alphaCutoff':"
                + cutoff
                + ",'pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.25],'baseColorTexture':{'index':0}}");
    assertEquals(List.of(opacity, cutout), List.of(material.opacity(), material.cutout()));
    assertEquals(opacity < 1, material.textures().containsKey(Channel.OPACITY));
  }

  @Test
  void glassIsThinUnlessItHasAVolume() {
    String glass =
        """
        'pbrMetallicRoughness':{'baseColorFactor':[1,0.5,0.25,1]},
        'extensions':{'KHR_materials_transmission':{'transmissionFactor':0.9}, 'KHR_materials_ior':{'ior':2}
        """;
    Material sheet = material(glass + "}");
    assertTrue(sheet.thin() && sheet.fresnel());
    assertEquals(0.9, sheet.transmission());
    assertNear(1, 0.5, 0.25, sheet.filter());
    assertNear(1 / 9.0, 1 / 9.0, 1 / 9.0, sheet.specular());
    Material body =
        material(
            glass
                + """
                , 'KHR_materials_dispersion':{'dispersion':0.5},
                'KHR_materials_volume':{'thicknessFactor':1, 'attenuationDistance':2, 'attenuationColor':[1,0.5,0]}}
                """);
    assertFalse(body.thin() || body.oneSided());
    assertEquals(List.of(2.0, 40.0), List.of(body.ior(), body.abbe()));
    assertEquals(0.5, Math.exp(-2 * body.absorption().rgb().g()), FLOAT);
  }

  @Test
  void specularScalesF0AndUnlitIgnoresEmission() {
    assertNear(
        0.02,
        0.01,
        0.5,
        material(
                "'extensions':{'KHR_materials_specular':{'specularFactor':0.5,'specularColorFactor':[1,0.5,100]}}")
            .specular());
    Material unlit = material("'emissiveFactor':[1,1,1],'extensions':{'KHR_materials_unlit':{}}");
    assertTrue(unlit.unlit() && unlit.emission().rgb().isBlack());
  }

  @Test
  void glossinessBecomesRoughness() {
    String glossy =
        "'extensions':{'KHR_materials_pbrSpecularGlossiness':{'glossinessFactor':0.75,'specularFactor':[0.2,0.1,0]";
    Material plain = material(glossy + "}}");
    assertEquals(List.of(0.25, 0.0), List.of(plain.roughness(), plain.metallic()));
    assertNear(1, 1, 1, plain.diffuse()); // the facets take their part at each point
    Material mapped = material(glossy + ",'specularGlossinessTexture':{'index':0}}}");
    assertEquals(
        1 - 0.75 * 0.2,
        mapped.roughness() * picture(mapped, Channel.ROUGHNESS).image().get(0, 0, 0),
        FLOAT);
  }

  @Test
  void samplersAndTransformsReachTheTexture() {
    Material material =
        model(
                """
                'pbrMetallicRoughness':{'baseColorTexture':{'index':0, 'extensions':{'KHR_texture_transform':
                  {'offset':[0,1], 'rotation':1.5707963267948966, 'scale':[0.5,0.25]}}}}
                """)
            .with("textures", "[{'source':0,'sampler':0}]")
            .with("samplers", "[{'wrapS':33071,'wrapT':33648,'magFilter':9728}]")
            .load(folder)
            .material();
    Picture map = picture(material, Channel.DIFFUSE);
    assertEquals(
        List.of(Wrap.CLAMP, Wrap.MIRROR, false), List.of(map.wrapU(), map.wrapV(), map.smooth()));
    // In glTF's terms, (0, 0) goes to the offset (0, 1), and (1, 1) to (0.25, 0.5).
    assertNear(0, 0, 0, map.placement().point(Vec3.Y));
    assertNear(0.25, 0.5, 0, map.placement().point(Vec3.X));
  }

  @Test
  void eachTextureFollowsItsOwnCoordinateSet() {
    Loaded loaded =
        model(
                "'pbrMetallicRoughness':{'baseColorTexture':{'index':0,'texCoord':1}},'normalTexture':{'index':0}")
            .data("VEC2", Model.FLOAT, 0, 0, 0, 0, 0, 0)
            .data("VEC2", Model.FLOAT, 0.5, 0.5, 0, 0, 0, 0)
            .primitive("'attributes':{'POSITION':0,'TEXCOORD_0':1,'TEXCOORD_1':2},'material':0")
            .load(folder);
    assertNear(0.5, 0.5, 0, at(loaded.mesh().uvs(), 0, 2));
    assertNear(0, 1, 0, at(loaded.mesh().uvs(loaded.material().uvSet(Channel.NORMAL)), 0, 2));
    loaded.assertWarnings();
  }

  @ParameterizedTest
  @CsvSource({
    "my wood.png, my%20wood.png",
    "my wood.png, my wood.png",
    "my%20wood.png, my%20wood.png",
    "100% a+b.png, 100% a+b.png",
    "100% a+b.png, 100%25%20a+b.png",
    "wood.png, C:\\\\art\\\\Wood.PNG"
  })
  void findsTheImageThatTheAuthorMeant(String name, String uri) {
    Loaded.write(folder.resolve(name), png(folder));
    Loaded loaded = model(BASE_MAP).with("images", "[{'uri':'" + uri + "'}]").load(folder);
    assertTrue(loaded.material().textures().containsKey(Channel.DIFFUSE));
  }

  @Test
  void readsAnImageInsideAGlb() {
    Path file = model(BASE_MAP).view(png(folder)).with("images", "[{'bufferView':1}]").glb(folder);
    assertEquals(
        0.2, picture(Loaded.from(file).material(), Channel.DIFFUSE).image().alpha(0, 0), FLOAT);
  }

  @Test
  void missingMapsAndMeaninglessValuesOnlyWarn() {
    Loaded loaded =
        model(
                "'pbrMetallicRoughness':{'roughnessFactor':7},'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0}")
            .with("images", "[{'uri':'gone.png'}]")
            .load(folder);
    loaded.assertWarnings("materials[0].pbrMetallicRoughness.roughnessFactor", "gone.png");
    assertEquals(1, loaded.material().roughness());
    assertTrue(loaded.material().emission().rgb().isBlack());
  }
}
