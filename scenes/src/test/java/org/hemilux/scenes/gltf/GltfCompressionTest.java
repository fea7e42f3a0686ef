package org.hemilux.scenes.gltf;

import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.FLOAT;
import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.natives.NativeWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The compressed data are a rectangle of 2 by 1, as the formats' own encoders wrote it. */
class GltfCompressionTest {
  /** Positions; colours of (x/2, y, 0, 1) as floats; and UVs of (x/2, y) as bytes. */
  private static final String DRACO =
      "RFJBQ08CAgEAAAACBAEAAQIAAgMBAwAJAwAAAgkEAAEDAgIAAgICAQABAQAPAwEgARArARADAGSQCADw/wMAAgAAAAD/PwAAAAEBAAMDATABEAMANIIQIgAAAAAA/wAAAAABAQADAwEwARADADSCpAAAAAAA/wAAAAAAAAAAAAAAAAAAAAAAAEAOAAAAAAAAAAAAAAAAAACAPwAAgD8I";

  private static final String MESHOPT_POSITIONS =
      "oAABMwAAAEA/AAExAAAAzAABDwAAACAgAAExAAAAzAAAAAExAAAAzAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAjgAAAI4AAACO";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {4, 3, 6}) // exporters miscount the vertices
  void dracoGivesEveryKindOfAttribute(int declared) {
    Loaded loaded = draco(declared).load(folder);
    loaded.assertWarnings();
    Mesh mesh = loaded.mesh();
    assertEquals(2, loaded.area(), 1e-3); // positions have 14 bits
    for (int corner = 0; corner < 6; corner++) {
      Vec3 p = mesh.position(mesh.vertex(corner));
      double u = Math.rint(p.x() / 2);
      double v = Math.rint(p.y());
      assertNear(u, v, 0, Measures.at(mesh.colours(), corner, 3));
      assertNear(u, 1 - v, 0, Measures.at(mesh.uvs(), corner, 2));
    }
  }

  @Test
  void dracoKeepsTheOrderThatMorphTargetsNeed() {
    Model model = draco(4).data("VEC3", Model.FLOAT, 0, 0, 0, 0, 0, 0, 0, 0, 5, 0, 0, 0);
    Loaded loaded =
        model
            .with("nodes", "[{'mesh':0,'weights':[1]}]")
            .primitive(dracoPrimitive() + ",'targets':[{'POSITION':5}]")
            .load(folder);
    Vec3 raised =
        Measures.corners(loaded).stream().filter(p -> p.z() > 1).findFirst().orElseThrow();
    assertEquals(0, raised.minus(new Vec3(2, 1, 5)).length(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"EXT, TRIANGLES, 4fAAAHaHVmd4qYZliWiYAWkAAA==", "KHR, INDICES, 0QAEBAYIBAAAAAA="})
  void meshoptGivesVerticesAndIndices(String vendor, String mode, String indices) {
    Loaded loaded = Loaded.from(meshopt(vendor, mode, indices));
    loaded.assertWarnings();
    assertEquals(2, loaded.triangles());
    loaded.areaVectors().forEach(area -> assertNear(0, 0, 1, area));
  }

  @Test
  void damagedDataAreRefusedByPlace() {
    assertRefused(
        meshopt("EXT", "TRIANGLES", "AAAAAAAAAAAAAAAAAAAAAAAAAAAA"),
        "bufferViews[1].extensions.EXT_meshopt_compression: meshoptimizer cannot read");
    Model model = draco(4).primitive(dracoPrimitive().replace("'bufferView':1", "'bufferView':0"));
    assertRefused(
        model.gltf(folder),
        "primitives[0].extensions.KHR_draco_mesh_compression: Assimp cannot read");
  }

  @Test
  void damagedFilesGiveASceneOrAMessage() {
    NativeWorker.during(
        () -> {
          Mutations.check(draco(4).glb(folder));
          Mutations.check(meshopt("EXT", "INDICES", "0QAEBAYIBAAAAAA="));
          return folder;
        });
  }

  /** The lossless one has a million pixels in 88 bytes. A lossy one may miss by a step or two. */
  @ParameterizedTest
  @CsvSource({
    "UklGRlAAAABXRUJQVlA4TEMAAAAv/8P/EAdQsiJXpoABgUCyv/kERfQ/4z//+c9//vOf//znP//5z3/+85///Oc///nPf/7zn//85z//+c9//vOf//zfAA==, 128, 0",
    "UklGRkIAAABXRUJQVlA4IDYAAABQAgCdASoQABAAAAAAJaACdLoB+AH6AfwAB5AA/u3O3/+SD15PPz/yQj/+1J+vMHK/+0yAAAA=, 255, 2"
  })
  void webpIsATexture(String file, int alpha, int steps) {
    Image image = texture(textured("EXT_texture_webp", Base64.getDecoder().decode(file)));
    // sRGB's curve has a slope of 1.7 at 200.
    assertEquals(
        0,
        distance(Rgb.fromSrgb(200 / 255.0, 100 / 255.0, 50 / 255.0), image.pixel(3, 3)),
        FLOAT + 1.7 * steps / 255);
    assertEquals(alpha / 255.0, image.alpha(3, 3), FLOAT);
  }

  @Test
  void ktx2IsInflatedAndTranscoded() throws IOException {
    Image image = texture(textured("KHR_texture_basisu", ktx2()));
    assertNear(1, 0, 1, image.pixel(3, 3));
    assertEquals(0.2, image.alpha(3, 3), FLOAT);
  }

  @Test
  void aDamagedKtx2IsLeftOut() throws IOException {
    byte[] whole = ktx2();
    textured("KHR_texture_basisu", Arrays.copyOf(whole, whole.length - 8))
        .assertWarnings("KTX2 data: libktx cannot read");
  }

  @Test
  void khronossDracoBoxIsItsBox() {
    Loaded plain = Loaded.from(SharedFiles.get("data/gltf/Box/Box.gltf"));
    Loaded draco = Loaded.from(SharedFiles.get("data/gltf/BoxDraco/Box.gltf"));
    assertEquals(plain.triangles(), draco.triangles());
    assertEquals(Measures.volume(plain), Measures.volume(draco), 1e-3);
  }

  /** The value is that of Binomial's own transcoder, as three.js has it. */
  @Test
  void khronossLampHasItsTextures() {
    Loaded loaded =
        Loaded.from(SharedFiles.get("data/gltf/AnisotropyBarnLamp/AnisotropyBarnLamp.gltf"));
    loaded.assertWarnings();
    assertEquals(
        0,
        distance(
            Rgb.fromSrgb(240 / 255.0, 175 / 255.0, 140 / 255.0), texture(loaded).pixel(300, 700)),
        FLOAT);
  }

  private static double distance(Rgb a, Rgb b) {
    return Math.max(a.minus(b).max(), b.minus(a).max());
  }

  private static Model draco(int vertices) {
    return new Model()
        .with("extensionsRequired", "['KHR_draco_mesh_compression']")
        .view(Base64.getDecoder().decode(DRACO))
        .accessor("'type':'SCALAR','componentType':5123,'count':6")
        .accessor("'type':'VEC3','componentType':5126,'count':" + vertices)
        .accessor("'type':'VEC4','componentType':5126,'count':" + vertices)
        .accessor("'type':'VEC2','componentType':5121,'normalized':true,'count':" + vertices)
        .primitive(dracoPrimitive());
  }

  private static String dracoPrimitive() {
    return "'indices':1,'attributes':{'POSITION':2,'COLOR_0':3,'TEXCOORD_0':4},'extensions':{'KHR_draco_mesh_compression':{'bufferView':1,'attributes':{'POSITION':0,'COLOR_0':1,'TEXCOORD_0':2}}}";
  }

  private Path meshopt(String vendor, String mode, String indices) {
    String json =
        """
        {'asset':{'version':'2.0'},'extensionsRequired':['%1$s'],'nodes':[{'mesh':0}],
         'meshes':[{'primitives':[{'attributes':{'POSITION':0},'indices':1}]}],
         'accessors':[{'bufferView':0,'type':'VEC3','componentType':5126,'count':4},
           {'bufferView':1,'type':'SCALAR','componentType':5123,'count':6}],
         'bufferViews':[
           {'buffer':2,'byteLength':48,'extensions':{'%1$s':{'buffer':0,'byteLength':72,
             'mode':'ATTRIBUTES','filter':'EXPONENTIAL','count':4,'byteStride':12}}},
           {'buffer':2,'byteOffset':48,'byteLength':12,'extensions':{'%1$s':{'buffer':1,
             'byteLength':%2$s,'mode':'%3$s','count':6,'byteStride':2}}}],
         'buffers':[{'uri':'data:;base64,%4$s'},{'uri':'data:;base64,%5$s'},{'byteLength':60}]}"""
            .formatted(
                vendor + "_meshopt_compression",
                Base64.getDecoder().decode(indices).length,
                mode,
                MESHOPT_POSITIONS,
                indices);
    return Loaded.write(folder.resolve("a.gltf"), json.replace('\'', '"'));
  }

  private Loaded textured(String extension, byte[] picture) {
    return new Model()
        .data("VEC2", Model.FLOAT, 0, 0, 1, 0, 0, 1)
        .primitive("'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0")
        .with("extensionsRequired", "['" + extension + "']")
        .with("materials", "[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}]")
        .with("textures", "[{'extensions':{'" + extension + "':{'source':0}}}]")
        .with("images", "[{'uri':'" + Model.dataUri(picture) + "'}]")
        .load(folder);
  }

  private static Image texture(Loaded loaded) {
    return ((Texture.Picture) loaded.material().textures().get(Channel.DIFFUSE)).image();
  }

  /**
   * One deflated block of UASTC, in the mode for a single colour: 5 bits, and then R, G, B and A.
   */
  private static byte[] ktx2() throws IOException {
    var level = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(level)) {
      out.write(
          ByteBuffer.allocate(16)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putLong((0x33ff00ffL << 5) | 0x17)
              .array());
    }
    ByteBuffer file = ByteBuffer.allocate(148 + level.size()).order(ByteOrder.LITTLE_ENDIAN);
    file.put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a"));
    // No Vulkan format, 4 by 4, one face and level, zlib; the descriptor's place; no other data.
    IntStream.of(0, 1, 4, 4, 0, 0, 1, 1, 3, 104, 44, 0, 0, 0, 0, 0, 0).forEach(file::putInt);
    file.putLong(148).putLong(level.size()).putLong(16);
    // The descriptor: UASTC (0xa6) in sRGB, in blocks of 16 bytes, with one RGBA sample.
    IntStream.of(44, 0, 0x280002, 0x0201a6, 0x0303, 16, 0, 0x037f0000, 0, 0, -1)
        .forEach(file::putInt);
    return file.put(level.toByteArray()).array();
  }
}
