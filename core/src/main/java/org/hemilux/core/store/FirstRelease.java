package org.hemilux.core.store;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;

/**
 * A scene as the first release read it from the same files, which is what that release's
 * checkpoints hold the fingerprint of. Its readers dropped the fields of materials and meshes that
 * are now {@link Extras}, and the textures that go with them.
 */
public final class FirstRelease {
  private static final Set<Channel> CHANNELS = EnumSet.range(Channel.EMISSION, Channel.NORMAL);

  private FirstRelease() {}

  /** Returns the objects without what is new. Those that had a material in common still do. */
  public static List<SceneObject> objects(Scene scene) {
    var materials = new IdentityHashMap<Material, Material>();
    var shapes = new IdentityHashMap<Shape, Shape>();
    return scene.objects().stream()
        .map(
            object ->
                new SceneObject(
                    object.name(),
                    shapes.computeIfAbsent(object.shape(), FirstRelease::shape),
                    materials.computeIfAbsent(object.material(), FirstRelease::material),
                    object.transform()))
        .toList();
  }

  private static Shape shape(Shape shape) {
    if (!(shape instanceof Mesh mesh) || (mesh.tangents() == null && mesh.uvs(1) == null)) {
      return shape;
    }
    Mesh plain =
        Mesh.of(
            IntStream.range(0, 3 * mesh.vertexCount())
                .mapToDouble(i -> mesh.position(i / 3).get(i % 3))
                .toArray(),
            IntStream.range(0, 3 * mesh.triangleCount()).map(mesh::vertex).toArray());
    plain =
        SceneReader.attribute(
            plain, MeshExtras.values(mesh, mesh.normals(), 3), 3, plain::withNormals);
    plain = SceneReader.attribute(plain, MeshExtras.values(mesh, mesh.uvs(), 2), 2, plain::withUvs);
    return SceneReader.attribute(
        plain, MeshExtras.values(mesh, mesh.colours(), 4), 4, plain::withColours);
  }

  private static Material material(Material m) {
    Material.Builder plain =
        Material.builder()
            .name(m.name())
            .model(m.model())
            .emission(m.emission())
            .ambient(m.ambient())
            .diffuse(m.diffuse())
            .specular(m.specular())
            .mirror(m.mirror())
            .filter(m.filter())
            .absorption(m.absorption())
            .roughness(m.roughness())
            .metallic(m.metallic())
            .transmission(m.transmission())
            .ior(m.ior())
            .abbe(m.abbe())
            .opacity(m.opacity())
            .cutout(m.cutout())
            .bumpScale(m.bumpScale())
            .fresnel(m.fresnel())
            .thin(m.thin())
            .unlit(m.unlit())
            .oneSided(m.oneSided());
    if (plain.build().exponent() != m.exponent()) {
      plain.exponent(m.exponent());
    }
    if (m.uvSet(Channel.EMISSION) > 0) {
      plain.emission(Rgb.BLACK);
    }
    if (m.uvSet(Channel.NORMAL) > 0) {
      plain.bumpScale(1);
    }
    Texture weight = m.textures().get(Channel.SPECULAR_WEIGHT);
    if (weight != null && m.uvSet(Channel.SPECULAR_WEIGHT) == 0) {
      plain.texture(Channel.SPECULAR, weight);
    }
    m.textures()
        .forEach(
            (channel, texture) -> {
              if (CHANNELS.contains(channel) && m.uvSet(channel) == 0) {
                plain.texture(channel, texture);
              }
            });
    return plain.build();
  }
}
