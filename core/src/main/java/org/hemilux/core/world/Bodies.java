package org.hemilux.core.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.Body;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Body bodies} of a world. A closed object is one, and so are the open objects of one
 * material together, such as the sides of a box.
 */
final class Bodies {
  /** A body, and where it lies. */
  static final class Placed {
    final Body body;
    final Bounds bounds;

    /** Holds the places where its surface may touch that of another closed body. */
    Bounds contact = Bounds.EMPTY;

    private final double margin;

    /** Its whole surface, if that is a sphere. */
    private final Quadric.@Nullable Sphere sphere;

    private Placed(List<WorldObject> parts, Enclosure enclosure, Primitives primitives) {
      WorldObject first = parts.getFirst();
      body = new Body(first.material, enclosure.volume());
      sphere =
          first.shape instanceof Shape.Sphere
              ? (Quadric.Sphere) primitives.quadric(first.firstPrimitive)
              : null;
      margin = 1e-3 * enclosure.bounds.size().length();
      var step = new Vec3(margin, margin, margin);
      bounds = new Bounds(enclosure.bounds.min().minus(step), enclosure.bounds.max().plus(step));
    }

    private boolean mayTouch(Placed other) {
      if (sphere != null && other.sphere != null) {
        double distance = sphere.centre().minus(other.sphere.centre()).length();
        return Math.abs(distance - Math.max(sphere.radius(), other.sphere.radius()))
            <= Math.min(sphere.radius(), other.sphere.radius()) + margin + other.margin;
      }
      return IntStream.range(0, 3)
          .allMatch(
              axis ->
                  bounds.min().get(axis) <= other.bounds.max().get(axis)
                      && other.bounds.min().get(axis) <= bounds.max().get(axis));
    }
  }

  private static final int MOST_SWEPT = 10_000;

  /** Around the closed bodies. */
  final Bounds bounds;

  final boolean isEmpty;

  /** For each mesh of instances, what it encloses in its own coordinates. */
  private final Map<Shape, Enclosure> ofMeshes = new HashMap<>();

  /** Gives each object that bounds a body its place. */
  Bodies(List<WorldObject> objects, Primitives primitives) {
    isEmpty = objects.stream().noneMatch(object -> object.material.boundsBody);
    var open = new LinkedHashMap<CompiledMaterial, List<WorldObject>>();
    for (WorldObject object : objects) {
      if (object.material.boundsBody && !add(List.of(object), primitives).body.isClosed()) {
        open.computeIfAbsent(object.material, _ -> new ArrayList<>()).add(object);
      }
    }
    open.values().stream()
        .filter(group -> group.size() > 1)
        .forEach(group -> add(group, primitives));
    List<Placed> closed =
        objects.stream()
            .map(object -> object.placed)
            .filter(Objects::nonNull)
            .distinct()
            .filter(placed -> placed.body.isClosed())
            .sorted(Comparator.comparingDouble(placed -> placed.bounds.min().x()))
            .toList();
    bounds = closed.stream().map(placed -> placed.bounds).reduce(Bounds.EMPTY, Bounds::union);
    findContacts(closed);
  }

  static boolean contains(Bounds box, MutableVec3 p) {
    Vec3 min = box.min();
    Vec3 max = box.max();
    return p.x >= min.x()
        && p.y >= min.y()
        && p.z >= min.z()
        && p.x <= max.x()
        && p.y <= max.y()
        && p.z <= max.z();
  }

  private Placed add(List<WorldObject> parts, Primitives primitives) {
    var enclosure = new Enclosure();
    for (WorldObject part : parts) {
      if (part.isInstance()) {
        enclosure.add(
            ofMeshes.computeIfAbsent(part.shape, mesh -> Enclosure.of((Mesh) mesh)), part.toWorld);
      } else {
        enclosure.add(part, primitives);
      }
    }
    var placed = new Placed(parts, enclosure, primitives);
    parts.forEach(part -> part.placed = placed);
    return placed;
  }

  /**
   * Sweeps along x. Among very many bodies it assumes contact everywhere, which costs only time.
   */
  private static void findContacts(List<Placed> sorted) {
    if (sorted.size() > MOST_SWEPT) {
      sorted.forEach(placed -> placed.contact = placed.bounds);
      return;
    }
    for (int i = 0; i < sorted.size(); i++) {
      Placed one = sorted.get(i);
      for (int j = i + 1;
          j < sorted.size() && sorted.get(j).bounds.min().x() <= one.bounds.max().x();
          j++) {
        Placed other = sorted.get(j);
        if (one.mayTouch(other)) {
          one.contact = one.contact.union(other.bounds);
          other.contact = other.contact.union(one.bounds);
        }
      }
    }
  }
}
