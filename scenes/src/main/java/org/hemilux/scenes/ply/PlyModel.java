package org.hemilux.scenes.ply;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.VertexNormals;
import org.hemilux.scenes.read.ColourList;
import org.hemilux.scenes.read.MeshParts;
import org.jspecify.annotations.Nullable;

/** The mesh of a PLY file, with the number of each triangle's texture if the file gives them. */
final class PlyModel {
  /** Keeps the edges of boxes and chamfers, and smooths all but the coarsest scans. */
  private static final VertexNormals SMOOTH = VertexNormals.areaWeighted().withCreaseAngle(40);

  private final Mesh mesh;
  private final int @Nullable [] textureNumbers;

  PlyModel(Mesh mesh, int @Nullable [] textureNumbers) {
    this.mesh = mesh;
    this.textureNumbers = textureNumbers;
  }

  Mesh mesh() {
    return mesh;
  }

  Material plainMaterial() {
    return ColourList.materialFor(mesh);
  }

  /** Makes one object, or one for each texture in use, given the material of each. */
  Scene scene(String name, List<Material> textures) {
    Mesh smooth = mesh.normals() == null ? SMOOTH.applyTo(mesh) : mesh;
    Material plain = plainMaterial();
    if (textures.isEmpty() || mesh.uvs() == null || mesh.triangleCount() == 0) {
      return Scene.builder().add(new SceneObject(name, smooth, plain)).build();
    }
    int untextured = textures.size();
    int[] numbers =
        Objects.requireNonNullElseGet(textureNumbers, () -> new int[mesh.triangleCount()]);
    int[] known =
        Arrays.stream(numbers).map(n -> n >= 0 && n < untextured ? n : untextured).toArray();
    List<Material> materials = Stream.concat(textures.stream(), Stream.of(plain)).toList();
    return MeshParts.split(smooth, known, Collections.nCopies(materials.size(), name), materials);
  }

  static Material textured(Image image) {
    var picture = new Texture.Picture(image);
    return ColourList.WHITE.toBuilder().texture(Material.Channel.DIFFUSE, picture).build();
  }
}
