package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.FLOAT;
import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.Scenes;
import org.hemilux.scenes.natives.NativeWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats whose up is +Z: IFC, DXF, 3MF and 3DS. */
class CadFormatsTest {
  private static final double SRGB_HALF = 0.21404114;

  @TempDir Path folder;

  @Test
  void ifc4HasIndexedFacesArcsAndStyles() {
    Loaded loaded = Loaded.from(Fixtures.copy("walls.ifc", folder));
    loaded.assertWarnings();
    assertNear(-1, 0, -3, Measures.bounds(loaded).min());
    assertNear(1, 2, 0, Measures.bounds(loaded).max());
    // The pane, and half a cylinder. Chords of 10 degrees lose 0.13 % of an arc, 0.5 % of a disc.
    assertEquals(2 + (2 * Math.PI + 4 + Math.PI), loaded.area(), 0.03);
    assertEquals("pane", loaded.scene().objects().getFirst().name());
    assertNear(1, SRGB_HALF, 0, loaded.material().diffuse());
    assertEquals(0.25, loaded.material().opacity(), FLOAT);
  }

  @Test
  void ifcMayBeZippedButNotDamaged() {
    String text = Fixtures.text("walls.ifc");
    Path zipped = Fixtures.zip(folder.resolve("a.ifczip"), Map.of("a.ifc", text.getBytes(UTF_8)));
    assertEquals(2, Scenes.load(zipped).objects().size());
    assertRefused(
        Loaded.write(folder.resolve("a.ifc"), text.replace("#40=", "x #40=")),
        "a.ifc:27: expected");
    assertRefused(
        Loaded.write(folder.resolve("a.ifc"), text.substring(0, text.indexOf("#40="))),
        "a.ifc:27: the file ends");
  }

  @Test
  void dxfBlocksAreInstancesInTheColourOfTheirLayer() {
    Loaded loaded = Loaded.from(Fixtures.copy("blocks.dxf", folder));
    loaded.assertWarnings("'3DSOLID' entities are skipped");
    List<SceneObject> objects = loaded.scene().objects();
    assertEquals(List.of("Walls", "0"), objects.stream().map(SceneObject::name).toList());
    assertSame(objects.get(0).shape(), objects.get(1).shape());
    assertNear(1, 0, 0, loaded.material().diffuse());
    assertNear(0, 0, -4, Measures.bounds(loaded).min());
    assertNear(1, 2, 0, Measures.bounds(loaded).max());
    assertNear(1, 0, 0, loaded.areaVectors().toList().get(1));
  }

  @Test
  void aBlockWithinItselfIsRefused() {
    String text = Fixtures.text("blocks.dxf").replace("panel\n50", "turned\n50");
    assertRefused(Loaded.write(folder.resolve("a.dxf"), text), "into themselves");
  }

  @Test
  void threeMfHasUnitsFurtherPartsAndAMaterialForEachTriangle() throws IOException {
    Loaded loaded = Loaded.from(threeMf());
    loaded.assertWarnings();
    List<SceneObject> objects = loaded.scene().objects();
    assertEquals(6, objects.size());
    assertSame(objects.get(0).shape(), objects.get(3).shape());
    assertEquals("tile", objects.get(0).name());
    assertEquals("red", loaded.material().name());
    assertNear(1, 0, 0, loaded.material().diffuse());
    assertNear(0, 0, 1, objects.get(1).material().diffuse());
    assertNear(
        0,
        1,
        0,
        ((Texture.Picture) objects.get(2).material().textures().get(Channel.DIFFUSE))
            .image()
            .pixel(0, 0));
    assertNear(0, 0, -0.0254, Measures.bounds(loaded).min());
    assertNear(0.0254, 2 * 0.0254, 0, Measures.bounds(loaded).max());
  }

  @Test
  void threeDsHasCamerasAndSpotLights() {
    Loaded loaded = Loaded.from(threeDs());
    loaded.assertWarnings();
    assertNear(2, 4, 0, Measures.bounds(loaded).max());
    Camera camera = loaded.scene().cameras().get("eye");
    assertNear(0, 2, 8, camera.eye());
    assertNear(0, 2, 0, camera.at());
    // A lens of 18 mm sees 90 degrees across film of 36 by 27.
    assertEquals(
        Math.toDegrees(2 * Math.atan(0.75)),
        ((Camera.Perspective) camera.projection()).fov(),
        FLOAT);
    var spot = (Light.Point) loaded.scene().lights().getFirst();
    assertNear(0, 10, 0, spot.position());
    assertNear(Math.PI, Math.PI / 2, 0, spot.intensity());
    assertEquals(1, spot.distribution().towards(Math.sin(0.3), -Math.cos(0.3), 0), FLOAT);
    assertEquals(0, spot.distribution().towards(Math.sin(0.6), -Math.cos(0.6), 0));
  }

  @Test
  void damagedBinaryFilesGiveASceneOrAMessage() throws IOException {
    List<Path> files = List.of(threeDs(), threeMf());
    NativeWorker.during(
        () -> {
          files.forEach(Mutations::check);
          return files;
        });
  }

  private Path threeMf() throws IOException {
    String relations =
        "<Relationships><Relationship Target='/3D/top.model' Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>";
    String top =
        """
        <model unit='inch' xmlns:p='production'><resources><object id='1'><components>
          <component p:path='/3D/part.model' objectid='1'/>
        </components></object></resources>
        <build><item objectid='1'/><item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 1 1'/></build></model>""";
    String part =
        """
        <model xmlns:x='materials'><resources>
        <basematerials id='2'>
          <base name='blue' displaycolor='#0000FF'/><base name='red' displaycolor='#FF0000'/>
        </basematerials>
        <x:texture2d id='3' path='/3D/green.png' contenttype='image/png'/>
        <x:texture2dgroup id='4' texid='3'><x:tex2coord u='0' v='0'/></x:texture2dgroup>
        <object id='1' name='tile' pid='2' pindex='1'><mesh>
          <vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>
            <vertex x='1' y='0' z='1'/><vertex x='0' y='0' z='1'/></vertices>
          <triangles><triangle v1='0' v2='1' v3='2'/><triangle v1='0' v2='2' v3='3' p1='0'/>
            <triangle v1='2' v2='1' v3='0' pid='4' p1='0'/></triangles>
        </mesh></object></resources></model>""";
    Path green = folder.resolve("elsewhere.png");
    Loaded.writePixel(green, 0x00ff00, false);
    return Fixtures.zip(
        folder.resolve("a.3mf"),
        new TreeMap<>(
            Map.of(
                "_rels/.rels",
                relations.getBytes(UTF_8),
                "3D/top.model",
                top.getBytes(UTF_8),
                "3D/part.model",
                part.getBytes(UTF_8),
                "3D/green.png",
                Files.readAllBytes(green))));
  }

  private Path threeDs() {
    byte[] points = chunk(0x4110, new byte[] {3, 0}, floats(0, 0, 0, 2, 0, 0, 0, 0, 4));
    byte[] faces = chunk(0x4120, new byte[] {1, 0, 0, 0, 1, 0, 2, 0, 0, 0});
    byte[] spot =
        chunk(
            0x4600,
            floats(0, 0, 10),
            chunk(0x10, floats(1, 0.5f, 0)),
            chunk(0x4610, floats(0, 0, 0, 40, 60)));
    byte[] editor =
        chunk(
            0x3d3d,
            object("wall", chunk(0x4100, points, faces)),
            object("eye", chunk(0x4700, floats(0, -8, 2, 0, 0, 2, 0, 18))),
            object("lamp", spot));
    return Loaded.write(folder.resolve("a.3ds"), chunk(0x4d4d, editor));
  }

  private static byte[] object(String name, byte[] content) {
    return chunk(0x4000, (name + "\0").getBytes(UTF_8), content);
  }

  private static byte[] chunk(int id, byte[]... parts) {
    int length = 6 + Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putShort((short) id).putInt(length);
    Stream.of(parts).forEach(bytes::put);
    return bytes.array();
  }

  private static byte[] floats(float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    return bytes.array();
  }
}
