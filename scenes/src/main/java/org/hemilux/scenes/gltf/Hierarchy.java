package org.hemilux.scenes.gltf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.math.Transform;

/** The nodes of the scene that a file shows, each with its place in the world. */
final class Hierarchy {
  private static final int MAX_DEPTH = 1000;

  /** A node at one of its places; exporters do reuse nodes, though the format forbids it. */
  record Placed(Json node, Transform world, boolean visible) {}

  private final Map<String, Json> parents = new HashMap<>();
  private final Set<String> ancestors = new HashSet<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private final List<Placed> placed = new ArrayList<>();

  Hierarchy(Json root) {
    for (Json node : root.get("nodes").items()) {
      children(node).forEach(child -> parents.putIfAbsent(child.place(), node));
    }
    for (Json node : roots(root)) {
      node.spend(size(node), 0);
      visit(node, Transform.IDENTITY, true, 1);
    }
  }

  List<Placed> nodes() {
    return placed;
  }

  /** Returns the place of any node, in the scene or not. */
  Transform world(Json node) {
    Transform world = Transform.IDENTITY;
    int depth = 0;
    for (Json above = node; above != null; above = parents.get(above.place())) {
      requireShallow(node, ++depth);
      world = world.then(Placements.of(above));
    }
    return world;
  }

  private List<Json> roots(Json root) {
    List<Json> scenes = root.get("scenes").items();
    if (scenes.isEmpty()) {
      return root.get("nodes").items().stream()
          .filter(node -> !parents.containsKey(node.place()))
          .toList();
    }
    Json scene = root.get("scene").exists() ? root.get("scene").in("scenes") : scenes.getFirst();
    return scene.get("nodes").items().stream().map(index -> index.in("nodes")).toList();
  }

  private static List<Json> children(Json node) {
    return node.get("children").items().stream().map(index -> index.in("nodes")).toList();
  }

  /** Counts the places that a node and all below it will take, without expanding them. */
  private long size(Json node) {
    Long known = sizes.get(node.place());
    if (known != null) {
      return known;
    }
    node.require(ancestors.add(node.place()), "is its own ancestor");
    requireShallow(node, ancestors.size());
    long size = 1;
    for (Json child : children(node)) {
      size = Math.min(size + size(child), Integer.MAX_VALUE);
    }
    ancestors.remove(node.place());
    sizes.put(node.place(), size);
    return size;
  }

  private void visit(Json node, Transform parent, boolean parentVisible, int depth) {
    boolean visible =
        parentVisible && node.extension("KHR_node_visibility").get("visible").flag(true);
    requireShallow(node, depth);
    Transform world = Placements.of(node).then(parent);
    placed.add(new Placed(node, world, visible));
    for (Json child : children(node)) {
      visit(child, world, visible, depth + 1);
    }
  }

  private static void requireShallow(Json node, int depth) {
    if (depth > MAX_DEPTH) {
      throw node.error("is nested more than " + MAX_DEPTH + " deep", "Flatten the hierarchy");
    }
  }
}
