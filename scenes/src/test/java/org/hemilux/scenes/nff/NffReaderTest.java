package org.hemilux.scenes.nff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.scenes.Corners;
import org.hemilux.scenes.Loaded;
import org.hemilux.scenes.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NffReaderTest {
  private static final String SCENE =
      """
      b 0.1 0.2 0.3 # the sky
      v from 0 0 5 at 0 0 0 up 0 1 1 angle 45 hither 1 resolution 64 32
      l 1 2 3
      l 4 5 6 0.5 0.5 0
      f 1 0.5 0 0.8 0.4 20 0.25 1.3
      s 0 0 0 -2
      c
      0 0 0 1
      0 1 0 0
      p 4 0 0 0  1 1 0  2 0 0  1 3 0
      p 3 0 0 0  1 0 0  0 1 0
      pp 3 0 0 0 0 0 2  1 0 0 0 1 0  0 1 0 0 0 1
      """;

  @TempDir Path folder;

  @Test
  void viewSpansPixelCentresAndSuggestsItsSize() {
    Scene scene = load(SCENE).scene();
    assertEquals(new Camera.Perspective(45, true), scene.camera().orElseThrow().projection());
    assertEquals(Map.of("size", "64x32"), scene.defaults());
    assertEquals(Optional.of(new Rgb(0.1, 0.2, 0.3)), scene.background());
  }

  @Test
  void lightsAreClassicAndDivideTheirIntensityIfTheyHaveNoColour() {
    List<Light> lights = load(SCENE).scene().lights();
    assertEquals(2, lights.size());
    var plain = (Light.Point) lights.get(0);
    assertEquals(Math.PI * Math.pow(2, -0.8), plain.intensity().rgb().g(), 1e-12);
    assertEquals(Attenuation.NONE, plain.attenuation());
    assertEquals(new Rgb(Math.PI / 2, Math.PI / 2, 0), ((Light.Point) lights.get(1)).intensity());
  }

  @Test
  void fillBecomesAPhongMaterial() {
    Material m = load(SCENE).material();
    assertEquals(ReflectionModel.PHONG, m.model());
    assertEquals(
        List.of(new Rgb(0.8, 0.4, 0), Rgb.grey(0.4), Rgb.grey(0.4), 20.0, 0.25, 1.3),
        List.of(m.diffuse(), m.specular(), m.mirror(), m.exponent(), m.transmission(), m.ior()));
  }

  @Test
  void quadricsStayExactAndPolygonsShareMeshes() {
    Loaded loaded = load(SCENE);
    List<SceneObject> objects = loaded.scene().objects();
    assertEquals(4, objects.size());
    assertEquals(new Shape.Sphere(Vec3.ZERO, -2), objects.get(0).shape());
    assertTrue(objects.get(0).material().oneSided());
    assertEquals(new Shape.Cone(Vec3.ZERO, 1, Vec3.Y, 0), objects.get(1).shape());
    assertFalse(objects.get(1).material().oneSided());
    assertEquals(2 + 0.5 + 0.5, loaded.area(), 1e-12);
    Corners.assertAt(((Mesh) objects.get(3).shape()).normals(), 0, 0, 0, 1);
    loaded.assertWarnings();
  }

  @ParameterizedTest
  @CsvSource({
    "v from 1 1 1 at 1 1 1, eye and target",
    "q 1, not an NFF entity",
    "p 2000000000 0 0 0, the file ends",
    "s 0 0 zero 1, zero"
  })
  void faultsNameTheirLine(String entity, String cause) {
    Path file = Loaded.write(folder.resolve("a.nff"), "b 0 0 0\n" + entity);
    Loaded.assertRefused(file, "a.nff:2: ", cause);
  }

  @Test
  void damageGivesASceneOrAMessage() {
    Mutations.check(Loaded.write(folder.resolve("a.nff"), SCENE));
  }

  private Loaded load(String text) {
    return Loaded.from(folder.resolve("a.nff"), text);
  }
}
