package org.hemilux.scenes.assimp;

import static org.hemilux.scenes.Measures.FLOAT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads models of Debian's package assimp-testmodels, and is skipped without it. */
class AssimpModelsTest {
  private static Loaded load(String name) {
    Path file = Path.of("/usr/share/assimp/models", name);
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return Loaded.from(file);
  }

  /** Khronos converted this very file to glTF. */
  @ParameterizedTest
  @ValueSource(strings = {"Collada/duck.dae", "Collada/duck.zae"})
  void theDuckIsKhronossDuck(String name) {
    Loaded loaded = load(name);
    Loaded twin = Loaded.from(SharedFiles.get("data/gltf/Duck/Duck.gltf"));
    loaded.assertWarnings();
    assertEquals(twin.triangles(), loaded.triangles());
    assertEquals(
        0, Measures.bounds(twin).max().minus(Measures.bounds(loaded).max()).length(), FLOAT);
    Camera camera = loaded.scene().camera().orElseThrow();
    assertEquals(0, twin.scene().camera().orElseThrow().eye().minus(camera.eye()).length(), 1e-5);
    assertTrue(loaded.material().textures().containsKey(Channel.DIFFUSE));
  }

  @Test
  void aSkinnedFigureStandsAtHumanHeight() {
    Vec3 size = Measures.bounds(load("Collada/human.zae")).size();
    assertEquals(1.7, size.y(), 0.15);
  }

  @Test
  void aHouseOfTwoStoreysIsInMetresAndUpright() {
    Vec3 size = Measures.bounds(load("IFC/AC14-FZK-Haus.ifc")).size();
    assertEquals(7.5, size.y(), 1.5);
    assertTrue(size.x() > 10 && size.z() > 10, size::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FBX/embedded_ascii/box.FBX",
        "FBX/box_orphant_embedded_texture.fbx",
        "3DS/cube_with_diffuse_texture.3DS"
      })
  void cubesHaveTheirTextures(String name) {
    Loaded loaded = load(name);
    loaded.assertWarnings();
    assertEquals(12, loaded.triangles());
    assertTrue(loaded.material().textures().containsKey(Channel.DIFFUSE));
  }
}
