package org.hemilux.scenes.gltf;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.gltf.Hierarchy.Placed;
import org.hemilux.scenes.gltf.Primitives.Pose;
import org.hemilux.scenes.read.CameraNames;
import org.hemilux.scenes.read.Loading;

/** Reads the default scene of a glTF 2.0 or GLB file, before any animation. */
public final class GltfReader {
  private static final String LIGHTS = "KHR_lights_punctual";
  private static final MaterialBinding PLAIN =
      new MaterialBinding(Material.NEUTRAL, List.of(0), false);
  private static final MaterialBinding VERTEX_COLOURED =
      new MaterialBinding(
          Material.NEUTRAL.toBuilder().diffuse(Rgb.WHITE).build(), List.of(0), false);

  private final Scene.Builder scene = Scene.builder();
  private final CameraNames cameraNames = new CameraNames();
  private final Map<String, MaterialBinding> bindings = new HashMap<>();
  private final Map<String, Skin> skins = new HashMap<>();
  private final Hierarchy hierarchy;
  private final Accessors accessors;
  private final Primitives primitives;
  private final Textures textures;
  private final Variants variants;

  private GltfReader(Json root, Resources resources, String variant) {
    variants = new Variants(root, variant);
    hierarchy = new Hierarchy(root);
    accessors = new Accessors(resources);
    primitives = new Primitives(resources, accessors);
    textures = new Textures(resources);
  }

  public static Scene read(Path file, Loading loading) {
    Container container = Container.open(file, loading);
    Extensions.check(container.root());
    var resources = new Resources(file, loading, container.binary());
    return new GltfReader(container.root(), resources, loading.takeVariant())
        .read(container.root());
  }

  private Scene read(Json root) {
    for (Placed placed : hierarchy.nodes()) {
      Json node = placed.node();
      if (placed.visible() && node.get("mesh").exists()) {
        addMesh(node, node.get("mesh").in("meshes"), placed.world());
      }
      try {
        addCamera(node, placed.world()); // KHR_node_visibility does not hide cameras
        if (placed.visible()) {
          addLight(node, placed.world());
        }
      } catch (IllegalArgumentException e) {
        node.warn("loses its camera or light: " + e.getMessage());
      }
    }
    if (!root.get("nodes").exists()) { // a library of meshes, which is better shown than not
      root.get("meshes").items().forEach(mesh -> addMesh(mesh, mesh, Transform.IDENTITY));
    }
    return scene.build();
  }

  private void addCamera(Json node, Transform world) {
    if (node.get("camera").exists()) {
      Json camera = node.get("camera").in("cameras");
      scene.camera(cameraNames.unique(name(node, camera)), CamerasAndLights.camera(camera, world));
    }
  }

  private void addLight(Json node, Transform world) {
    Json index = node.extension(LIGHTS).get("light");
    if (index.exists()) {
      Json light = index.in(node.top("extensions").get(LIGHTS).get("lights"));
      CamerasAndLights.light(light, world).ifPresent(scene::add);
    }
  }

  private void addMesh(Json node, Json mesh, Transform world) {
    Pose ofNode = pose(node, mesh);
    List<Transform> instances = Placements.instances(node, accessors);
    for (Json primitive : mesh.get("primitives").items()) {
      try {
        node.spend(instances.size(), 0);
        MaterialBinding binding = binding(primitive);
        // Exporters put rigid parts into skinned meshes; their node places those.
        Pose pose =
            primitive.get("attributes").get("JOINTS_0").exists()
                ? ofNode
                : new Pose(ofNode.weights(), null);
        Mesh shape = primitives.mesh(primitive, pose, binding).orElse(null);
        if (shape != null) {
          node.spend(shape);
          for (Transform instance : instances) {
            // The joints alone place a skinned mesh.
            Transform place = pose.skin() == null ? instance.then(world) : instance;
            scene.add(new SceneObject(name(node, mesh), shape, binding.material(), place));
          }
        }
      } catch (IllegalArgumentException e) {
        throw primitive.error(String.valueOf(e.getMessage()));
      }
    }
  }

  private Pose pose(Json node, Json mesh) {
    List<Double> weights =
        node.get("weights").or(mesh.get("weights")).items().stream()
            .map(weight -> weight.number(0, Range.ANY))
            .toList();
    if (!node.get("skin").exists()) {
      return new Pose(weights, null);
    }
    Json skin = node.get("skin").in("skins");
    return new Pose(
        weights, skins.computeIfAbsent(skin.place(), _ -> new Skin(skin, hierarchy, accessors)));
  }

  private MaterialBinding binding(Json primitive) {
    Json index = variants.material(primitive);
    if (!index.exists()) {
      return primitive.get("attributes").get("COLOR_0").exists() ? VERTEX_COLOURED : PLAIN;
    }
    Json material = index.in("materials");
    return bindings.computeIfAbsent(
        material.place(),
        _ ->
            material.concerning(
                () -> Materials.read(material, textures), MaterialBinding::material));
  }

  /** A node's name is the one that a modeller shows, so it comes before that of its content. */
  private static String name(Json node, Json content) {
    return (node.get("name").string("").isBlank() ? content : node).name();
  }
}
