package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hemilux.core.math.Transform;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.natives.NativeException;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Text;

/** A scene of Assimp's with its nodes placed in the world. */
final class Model {
  private final Source source;
  private final AssimpScene imported;
  private final List<Transform> worlds = new ArrayList<>();
  private final Map<String, List<Transform>> worldsByName = new HashMap<>();
  private final Meshes meshes;
  private final Map<Integer, Material> materials = new HashMap<>();

  /** The transform {@code root} takes the place of the root node's own. */
  Model(Source source, AssimpScene imported, Transform root) {
    this.source = source;
    this.imported = imported;
    meshes = new Meshes(source);
    for (AssimpScene.Node node : imported.nodes()) {
      Transform world = node.parent() < 0 ? root : node.transform().then(worlds.get(node.parent()));
      worlds.add(world);
      worldsByName.computeIfAbsent(node.name(), _ -> new ArrayList<>()).add(world);
    }
  }

  /** Has Assimp read the content of a file, and passes on what it left out. */
  static AssimpScene importOf(Source source, String extension, byte[] content) {
    if (content.length == 0) {
      throw new InputException(source.file(), "the file is empty", Source.DAMAGED);
    }
    try {
      AssimpScene imported = AssimpScene.of(extension, content, AssimpScene.JOIN_VERTICES);
      Complaints.report(imported.complaints(), source);
      return imported;
    } catch (NativeException e) {
      throw new InputException(source.file(), e.reason(), e.remedy());
    }
  }

  /** Returns the root node's transform, into which Assimp puts some formats' units and axes. */
  static Transform rootOf(AssimpScene imported) {
    return imported.nodes().getFirst().transform();
  }

  /** Returns the transform to the world of each node of a name. */
  List<Transform> places(String name) {
    return worldsByName.getOrDefault(name, List.of());
  }

  /** Starts a scene with an object for each mesh of each node. */
  Scene.Builder objects() {
    var scene = Scene.builder();
    forEachObject(object -> source.add(object, scene));
    return scene;
  }

  void forEachObject(Consumer<SceneObject> action) {
    for (int n = 0; n < worlds.size(); n++) {
      AssimpScene.Node node = imported.nodes().get(n);
      for (int i = 0; i < node.meshes().limit(); i++) {
        int index = node.meshes().get(i);
        if (index < 0 || index >= imported.meshes().size()) {
          throw source.damaged("node " + Text.quote(node.name()), "its mesh does not exist");
        }
        object(node, imported.meshes().get(index), worlds.get(n)).ifPresent(action);
      }
    }
  }

  private Optional<SceneObject> object(
      AssimpScene.Node node, AssimpScene.Mesh mesh, Transform world) {
    String name = node.parent() >= 0 && !node.name().isBlank() ? node.name() : mesh.name();
    try {
      Material material = material(mesh.material());
      // Under a texture, colours are a copy of it, or a game's masks.
      boolean coloured = !material.textures().containsKey(Material.Channel.DIFFUSE);
      // The bones alone place a skinned mesh.
      boolean skinned = !mesh.bones().isEmpty();
      Optional<Mesh> shape =
          skinned
              ? meshes.posed(mesh, coloured, Skin.of(mesh, this, world))
              : meshes.shared(mesh, coloured);
      return shape.map(
          found ->
              new SceneObject(
                  name.isBlank() ? FileNames.stem(source.file()) : name,
                  found,
                  meshes.fitted(material, found),
                  skinned ? Transform.IDENTITY : world));
    } catch (IllegalArgumentException e) {
      throw source.damaged("mesh " + Text.quote(name), String.valueOf(e.getMessage()));
    }
  }

  private Material material(int index) {
    boolean exists = index >= 0 && index < imported.materials().size();
    var properties = new Properties(exists ? imported.materials().get(index) : List.of());
    return materials.computeIfAbsent(
        index, _ -> source.loading().material(() -> Materials.read(source, imported, properties)));
  }
}
