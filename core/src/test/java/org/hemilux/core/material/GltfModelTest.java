package org.hemilux.core.material;

import static org.hemilux.core.material.Specimens.direction;
import static org.hemilux.core.material.Specimens.plastic;
import static org.hemilux.core.material.Specimens.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Clearcoat;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the local model to appendix B of the glTF specification, and textures to their meshes. */
class GltfModelTest {
  private static final int[] EVERY_CORNER = new int[6];

  /** In the mirror direction, H = N, so D = 1/(πα²) and Vis = 1/(4·cos·√(α² + (1 − α²)·cos²)). */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 75, 1, 1", "1, 1, 75, 1, 1", "0, 0.5, 70, 0.004, 0.1", "0, 0.5, 70, 0, 1"})
  void theMirrorDirectionHasTheAppendixsValue(
      double metal, double roughness, double degrees, double f0, double f90) {
    double cos = Math.cos(Math.toRadians(degrees));
    double square = Math.pow(roughness, 4);
    double f = f0 + (f90 - f0) * Math.pow(1 - cos, 5);
    double expected =
        f / (4 * square * Math.sqrt(square + (1 - square) * cos * cos))
            + (1 - metal) * (1 - f) * cos;
    ShadingPoint point =
        point(
            plastic(1, roughness)
                .metallic(metal)
                .specular(Rgb.grey(metal == 1 ? 0.04 : f0))
                .f90(f90)
                .build(),
            direction(cos, 0));
    MutableVec3 l = direction(cos, Math.PI);
    var highlight = new Highlight();
    assertEquals(
        expected,
        highlight.of(null, point, l, 0, MirrorRay.NONE, new MutableRgb()).g
            + point.diffuse.g * cos * highlight.diffuseFactor(null, point, l),
        1e-9);
  }

  @Test
  void aTextureFollowsItsOwnSetOfCoordinates() {
    Texture checker = new Texture.Checker(Rgb.grey(0.2), Rgb.grey(0.8), Transform.IDENTITY);
    Material material =
        Material.builder()
            .diffuse(Rgb.WHITE)
            .emission(Rgb.WHITE)
            .texture(Channel.DIFFUSE, checker)
            .texture(Channel.EMISSION, checker)
            .uvSet(Channel.EMISSION, 2)
            .build();
    Mesh one = Quads.square(1, 0).withUvs(new float[] {0.5f, 0.5f}, EVERY_CORNER);
    SurfaceInteraction point =
        read(
            one.withFurtherUvs(new float[2], EVERY_CORNER)
                .withFurtherUvs(new float[] {1.5f, 0.5f}, EVERY_CORNER),
            material,
            Transform.IDENTITY,
            true);
    assertEquals(0.2, point.diffuse.g, 1e-6);
    assertEquals(0.8, point.emission.g, 1e-6);
    assertEquals(0.2, read(one, material, Transform.IDENTITY, true).emission.g, 1e-6);
  }

  @Test
  void aNormalMapFollowsSuppliedTangentsThroughMirrorsAndFromBehind() {
    var tilt = new Rgb(0.74, 0.68, 0.9); // (0.48, 0.36, 0.8)
    Material material =
        plastic(1, 1)
            .clearcoat(new Clearcoat(1, 0, 1))
            .texture(Channel.NORMAL, new Texture.Checker(tilt, tilt, Transform.IDENTITY))
            .build();
    Mesh mesh = Quads.square(1, 0).withTangents(new float[] {0, 1, 0, 1}, EVERY_CORNER);
    var expected = new Vec3(-0.36, 0.48, 0.8);
    SurfaceInteraction point = read(mesh, material, Transform.IDENTITY, true);
    assertEquals(1, point.normal.dot(expected), 1e-9);
    assertEquals(1, ((ShadingPoint) point).clearcoatNormal().z, 1e-9);
    assertEquals(-1, read(mesh, material, Transform.IDENTITY, false).normal.dot(expected), 1e-9);
    assertEquals(
        1,
        read(mesh, material, Transform.scaling(new Vec3(-1, 1, 1)), true)
            .normal
            .dot(new Vec3(0.36, 0.48, 0.8)),
        1e-9);
  }

  private static SurfaceInteraction read(
      Mesh mesh, Material material, Transform placement, boolean front) {
    var point = new SurfaceInteraction();
    new SurfaceReader(
            World.of(Scene.builder().add(new SceneObject("", mesh, material, placement)).build()))
        .read(0, 0.3, 0.3, front, point);
    return point;
  }
}
