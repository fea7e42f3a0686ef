package org.hemilux.scenes.assimp;

import static org.hemilux.scenes.Loaded.assertRefused;
import static org.hemilux.scenes.Measures.FLOAT;
import static org.hemilux.scenes.Measures.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hemilux.core.files.ReadLog;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Texture;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.hemilux.scenes.Mutations;
import org.hemilux.scenes.natives.NativeWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FBX, Collada and X3D each state one scene, in units of half a metre. */
class SceneFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"room.fbx", "room.dae", "room.x3d"})
  void eachFormatGivesTheSameScene(String name) {
    Loaded loaded = Loaded.from(Fixtures.copy(name, folder));
    loaded.assertWarnings();
    List<SceneObject> objects = loaded.scene().objects();
    assertEquals(2, objects.size());
    assertSame(objects.get(0).shape(), objects.get(1).shape());
    assertEquals("first", objects.get(0).name());
    assertNear(0, 0, -3, Measures.bounds(loaded).min());
    assertNear(1, 2, 0, Measures.bounds(loaded).max());
    loaded.areaVectors().forEach(area -> assertNear(0, 0, 1, area));
    assertNear(0.25, 0.25, 0.25, loaded.material().specular());
    assertNear(1, 0, 0, picture(objects.get(1)).image().pixel(0, 0));

    Camera camera = loaded.scene().cameras().get("eye");
    assertNear(0, 1, 4, camera.eye());
    assertNear(0, 0, -1, camera.at().minus(camera.eye()).normalised());
    assertNear(0, 1, 0, camera.up());
    // 90 degrees across a picture that is twice as wide as high.
    assertEquals(
        Math.toDegrees(2 * Math.atan(0.5)), ((Camera.Perspective) camera.projection()).fov(), 1e-4);

    var lamp = (Light.Point) loaded.scene().lights().getFirst();
    assertNear(0, 5, 0, lamp.position());
    assertNear(Math.PI, Math.PI / 2, 0, lamp.intensity());
    assertEquals(1.0 / 16, lamp.attenuation().at(2), FLOAT); // 2 m are 4 units
  }

  @Test
  void colladaHasOpacityAndParallelViews() {
    Loaded loaded = Loaded.from(Fixtures.copy("room.dae", folder));
    assertNear(0.2, 0.4, 0.6, loaded.material().diffuse());
    assertEquals(50, loaded.material().exponent(), FLOAT);
    assertEquals(0.75, loaded.material().opacity(), FLOAT);
    assertEquals(
        30,
        ((Camera.Orthographic) loaded.scene().cameras().get("plan").projection()).height(),
        1e-4);
  }

  @Test
  void blenderWritesWattsAndRoughness() {
    String text = Fixtures.text("room.fbx").replace("by hand", "Blender (stable FBX IO) - 3.4.1");
    Loaded loaded = Loaded.from(folder.resolve("a.fbx"), text);
    var lamp = (Light.Point) loaded.scene().lights().getFirst();
    assertEquals(
        1 / (4 * Math.PI * 4), lamp.intensity().rgb().r() * lamp.attenuation().at(2), FLOAT);
    assertEquals(0.5, loaded.material().roughness(), FLOAT);
    assertNear(0.04, 0.04, 0.04, loaded.material().specular());
  }

  @Test
  void anInlineFollowsTheRulesOnReferences() {
    Path inner = Fixtures.copy("room.x3d", folder);
    Path outer =
        Loaded.write(
            folder.resolve("outer.x3d"),
            """
            <X3D><Scene><Inline url='"D:\\old\\ROOM.x3d"'/>
            <Inline url='"https://example.invalid/room.x3d"'/>
            <Shape><Text string='"a"'/></Shape></Scene></X3D>""");
    var read = new ArrayList<Path>();
    Loaded loaded = ReadLog.during(read::add, () -> Loaded.from(outer));
    assertEquals(Set.of(outer, inner, folder.resolve("red paint.png")), Set.copyOf(read));
    loaded.assertWarnings("outer.x3d:3: 'Text' nodes", "outer.x3d:2: missing Inline");
    assertEquals(2, loaded.area(), FLOAT);
    assertTrue(loaded.scene().cameras().isEmpty());
    assertEquals(Texture.Wrap.CLAMP, picture(loaded.scene().objects().getFirst()).wrapU());
    assertEquals(Texture.Wrap.REPEAT, picture(loaded.scene().objects().getFirst()).wrapV());
    assertRefused(
        Loaded.write(inner, "<X3D><Scene><Inline url='outer.x3d'/></Scene></X3D>"),
        "includes itself");
  }

  @Test
  void x3dFacesThatShareAVertexKeepTheirOwnValues() {
    Loaded loaded =
        Loaded.from(
            folder.resolve("a.x3d"),
            """
        <X3D><Scene><Shape>
        <IndexedFaceSet coordIndex='0 1 2 -1 0 2 3' texCoordIndex='0 0 0 -1 1 1 1'
            colorPerVertex='false' ccw='false'>
          <Coordinate point='0 0 0 2 0 0 2 1 0 0 1 0'/>
          <TextureCoordinate point='0 0 1 1'/><Color color='1 0 0 0 0 1'/>
        </IndexedFaceSet></Shape></Scene></X3D>""");
    loaded.areaVectors().forEach(area -> assertNear(0, 0, -1, area));
    for (int corner = 0; corner < 6; corner++) {
      int face = corner / 3;
      assertNear(face, face, 0, Measures.at(loaded.mesh().uvs(), corner, 2));
      assertNear(1 - face, 0, face, Measures.at(loaded.mesh().colours(), corner, 3));
    }
  }

  @Test
  void entitiesAreNotExpanded() {
    String text =
        "<!DOCTYPE X3D [<!ENTITY up '0 1 0'>]>\n<X3D><Scene><Transform translation='&up;'/></Scene></X3D>";
    assertRefused(Loaded.write(folder.resolve("a.x3d"), text), "a.x3d:2: the XML is broken");
  }

  @ParameterizedTest
  @ValueSource(strings = {"room.fbx", "room.dae", "room.x3d", "walls.ifc", "blocks.dxf"})
  void damagedFilesGiveASceneOrAMessage(String name) {
    NativeWorker.during(
        () -> {
          Mutations.check(Fixtures.copy(name, folder));
          return name;
        });
  }

  private static Texture.Picture picture(SceneObject object) {
    return (Texture.Picture) object.material().textures().get(Channel.DIFFUSE);
  }
}
