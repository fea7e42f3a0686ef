package org.hemilux.scenes.gltf;

import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.gltf.Model.FLOAT;
import static org.hemilux.scenes.gltf.Model.UBYTE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFilesTest {
  @TempDir Path folder;

  /** The counts are those of the Khronos sample assets' default scenes, instances included. */
  @ParameterizedTest
  @CsvSource({
    "Box, gltf, 12, 0",
    "BoxTextured, gltf, 12, 0",
    "BoxVertexColors, glb, 12, 0",
    "BoxInterleaved, glb, 12, 0",
    "Duck, gltf, 4212, 0",
    "Cameras, gltf, 2, 0",
    "SimpleMeshes, gltf, 2, 0",
    "SimpleSparseAccessor, gltf, 12, 0",
    "NegativeScaleTest, glb, 7724, 0",
    "OrientationTest, glb, 524, 0",
    "TextureCoordinateTest, glb, 10, 0",
    "MetalRoughSpheresNoTextures, glb, 1040409, 0",
    "LightsPunctualLamp, gltf, 6000, 5",
    "IridescenceSuzanne, gltf, 11808, 1",
    "EmissiveStrengthTest, glb, 90, 0",
    "TransmissionRoughnessTest, glb, 77792, 0",
    "Unicode❤♻Test, gltf, 2, 0"
  })
  void loadsKhronosSamples(String name, String extension, int triangles, int lights) {
    Loaded loaded =
        Loaded.from(SharedFiles.get("data/gltf/" + name + "/" + name + "." + extension));
    assertEquals(triangles, loaded.triangles());
    assertEquals(lights, loaded.scene().lights().size());
    assertTrue(
        loaded.warnings().stream()
            .allMatch(w -> w.contains("KHR_materials_iridescence") || w.contains("doubleSided")),
        loaded.warnings()::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          extensionsRequired | ['EXT_texture_avif']         | 'EXT_texture_avif'
          asset              | {'version':'1.0'}            | glTF 1.0 is not supported
          nodes              | [{'mesh':3}]                 | nodes[0].mesh: refers to meshes[3]
          nodes              | [{'mesh':-1}]                | nodes[0].mesh: should be a whole number
          nodes              | {'a':1}                      | nodes: should be an array
          nodes              | [{'children':[1]},{'children':[2]},{'children':[1]}] | nodes[1]: is its own ancestor
          nodes              | [{'mesh':0]                  | model.gltf:2: the JSON is broken
          """)
  void refusesFaultsByPlace(String key, String json, String message) {
    assertRefused(new Model().with(key, json).gltf(folder), message);
  }

  @Test
  void ignoresOptionalExtensions() {
    new Model()
        .with("extensionsUsed", "['KHR_audio_emitter']")
        .load(folder)
        .assertWarnings("KHR_audio_emitter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'bufferView':0,", ""})
  void checksCountsBeforeReservingMemory(String view) {
    Model model =
        new Model().accessor(view + "'type':'VEC3','componentType':5126,'count':2000000000");
    assertRefused(model.primitive("'attributes':{'POSITION':1}").gltf(folder), "accessors[1]");
  }

  @Test
  void refusesBrokenGeometry() {
    Model model =
        new Model()
            .data("SCALAR", UBYTE, 0, 1, 3)
            .data("VEC3", FLOAT, 0, 0, 0, 1, 0, 0, 0, Double.NaN, 0);
    assertRefused(
        model.primitive("'attributes':{'POSITION':0},'indices':1").gltf(folder),
        "indices: use vertex 3");
    assertRefused(
        model.primitive("'attributes':{'POSITION':2}").gltf(folder), "POSITION: holds NaN");
  }

  @Test
  void readsOnlyWholeLocalBuffers() {
    var model = new Model();
    Loaded.write(folder.resolve("a b.bin"), model.bytes());
    assertEquals(1, Loaded.from(model.gltf(folder, "a%20b.bin")).triangles());
    assertRefused(model.gltf(folder, "gone.bin"), "buffers[0].uri", "gone.bin");
    assertRefused(model.gltf(folder, "https://example.invalid/a.bin"), "nothing is downloaded");
    Loaded.write(folder.resolve("short.bin"), new byte[20]);
    assertRefused(model.gltf(folder, "short.bin"), "bufferViews[0]: ends at byte 36");
  }

  @Test
  void limitsNesting() {
    String chain =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(i -> "{'children':[" + i + "]},")
            .collect(Collectors.joining());
    assertRefused(
        new Model().with("nodes", "[" + chain + "{}]").gltf(folder), "more than 1000 deep");
  }

  @Test
  void limitsExpansion() {
    String doubling =
        IntStream.rangeClosed(1, 60)
            .mapToObj(i -> "{'children':[" + i + "," + i + "]},")
            .collect(Collectors.joining());
    assertRefused(new Model().with("nodes", "[" + doubling + "{'mesh':0}]").gltf(folder), "expand");
  }

  @Test
  void survivesDamage() {
    Model model =
        new Model()
            .data("SCALAR", UBYTE, 0, 1, 2)
            .data("VEC4", UBYTE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
            .data("VEC4", FLOAT, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
            .accessor(
                "'type':'VEC3','componentType':5126,'count':3,'sparse':{'count':2,"
                    + "'indices':{'bufferView':1,'componentType':5121},'values':{'bufferView':0}}")
            .view(GltfMaterialTest.png(folder))
            .primitive(
                "'attributes':{'POSITION':0,'NORMAL':4,'COLOR_0':3,'JOINTS_0':2,'WEIGHTS_0':3},"
                    + "'indices':1,'mode':5,'material':0,'targets':[{'POSITION':4}]")
            .with("images", "[{'bufferView':4}]")
            .with("textures", "[{'source':0}]")
            .with("skins", "[{'joints':[1]}]")
            .with("cameras", "[{'type':'perspective','perspective':{'yfov':1}}]")
            .with(
                "extensions",
                "{'KHR_lights_punctual':{'lights':[{'type':'spot','intensity':3,'range':2}]}}")
            .with(
                "materials",
                "[{'alphaMode':'MASK','emissiveFactor':[1,1,1],'normalTexture':{'index':0,'scale':2}}]")
            .with(
                "nodes",
                """
                [{'mesh':0, 'skin':0, 'weights':[0.5], 'children':[1], 'rotation':[0,1,0,1]},
                 {'camera':0, 'scale':[1,2,3], 'extensions':{'KHR_lights_punctual':{'light':0}}}]
                """);
    Mutations.check(model.gltf(folder));
    Mutations.check(model.glb(folder));
  }
}
