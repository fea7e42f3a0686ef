package org.hemilux.core.world;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;
import org.junit.jupiter.api.Test;

class SurfaceReaderTest {
  private static final Mesh TILE = Quads.square(1, 0).withUvs(new float[] {0, 0, 1, 0, 1, 1, 0, 1});

  @Test
  void mirroringKeepsTheFrontAndItsAttributes() {
    Mesh coloured = TILE.withColours(new float[] {0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1});
    var object =
        new SceneObject("", coloured, Material.NEUTRAL, Transform.scaling(new Vec3(-1, 1, 1)));
    SurfaceInteraction point = lookDown(object, -0.5, 0.1);
    assertTrue(point.front);
    assertEquals(0.7 * 0.75, point.diffuse.r, 1e-6);
  }

  @Test
  void normalsFollowTheInverseTranspose() {
    Mesh leaning = TILE.withNormals(new float[] {1, 0, 1}, new int[6]);
    SurfaceInteraction point =
        lookDown(
            new SceneObject("", leaning, Material.NEUTRAL, Transform.scaling(new Vec3(2, 1, 1))),
            0.3,
            0.1);
    assertEquals(0.5, point.normal.x / point.normal.z, 1e-6);
  }

  @Test
  void aZeroNormalAndCollapsedUvsFallBackOnTheFace() {
    Mesh broken = TILE.withNormals(new float[3], new int[6]).withUvs(new float[2], new int[6]);
    var map = new Texture.Picture(Image.of(1, 1, new float[] {1, 0.5f, 1}));
    Material material =
        Material.builder().texture(Channel.NORMAL, map).texture(Channel.BUMP, map).build();
    assertEquals(1, lookDown(new SceneObject("", broken, material), 0.3, 0.1).normal.z, 1e-12);
  }

  @Test
  void aNormalMapLeansRedAlongUAndGreenAlongV() {
    var map = new Texture.Picture(Image.of(1, 1, new float[] {0.75f, 0.625f, 1}));
    SurfaceInteraction point =
        lookDown(
            new SceneObject("", TILE, Material.builder().texture(Channel.NORMAL, map).build()),
            0.3,
            0.1);
    assertEquals(0.5, point.normal.x / point.normal.z, 1e-6);
    assertEquals(0.25, point.normal.y / point.normal.z, 1e-6);
  }

  @Test
  void aBumpMapLeansTheNormalDownhill() {
    var ramp = new float[3 * 8];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = Math.floorDiv(i, 3) / 8f; // rises by 1 over the unit square
    }
    Material material =
        Material.builder()
            .texture(Channel.BUMP, new Texture.Picture(Image.of(8, 1, ramp)))
            .bumpScale(50)
            .build();
    SurfaceInteraction point = lookDown(new SceneObject("", TILE, material), 0.1, 0.3);
    assertEquals(-0.5, point.normal.x / point.normal.z, 1e-5);
  }

  @Property(tries = 50, seed = "1")
  void aQuadricAndItsTessellationHaveTheSameTextureCoordinates(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var corners =
        new Texture.Picture(Image.of(2, 2, new float[] {0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0}));
    Material material =
        Material.builder().diffuse(Rgb.WHITE).texture(Channel.DIFFUSE, corners).build();
    Shape shape =
        random.nextBoolean()
            ? new Shape.Sphere(Vec3.ZERO, 1)
            : new Shape.Cone(new Vec3(0.1, -2, 0), 1, new Vec3(0, 2, 0.2), 0.8);
    Transform turn = Transform.rotation(Vec3.Y, random.nextDouble(360));
    double y = random.nextDouble(-0.7, 0.7);
    MutableRgb exact = lookDown(new SceneObject("", shape, material, turn), 0.2, y).diffuse;
    MutableRgb meshed =
        lookDown(new SceneObject("", Tessellation.of(shape, 128), material, turn), 0.2, y).diffuse;
    assertEquals(exact.r, meshed.r, 0.005);
    assertEquals(exact.g, meshed.g, 0.005);
  }

  private static SurfaceInteraction lookDown(SceneObject object, double x, double y) {
    World world = World.of(Scene.builder().add(object).build());
    var ray = new Ray();
    ray.origin.set(x, y, 5).subtract(world.origin());
    ray.direction.set(0, 0, -1);
    var point = new SurfaceInteraction();
    assertTrue(new Tracer(world, 1).trace(ray, point));
    return point;
  }
}
