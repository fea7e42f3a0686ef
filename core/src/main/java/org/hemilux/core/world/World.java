package org.hemilux.core.world;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.ToIntFunction;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.jspecify.annotations.Nullable;

/**
 * A scene's surfaces as one set of primitives with one BVH. Coordinates are moved to lie around
 * {@link #origin} before they are narrowed to floats, so a model far out keeps its detail.
 */
public final class World {
  /** Lets every method that renders a scene reuse its world, for as long as the scene lives. */
  private static final Map<Scene, World> OF_SCENE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<SceneObject> sceneObjects;
  private final Vec3 origin;
  private final List<WorldObject> objects;
  private final Primitives primitives;
  private final Bounds bounds;
  private final ObjectIndex owners;
  private @Nullable Bvh bvh;
  private @Nullable Bodies bodies;

  World(
      List<SceneObject> sceneObjects,
      Vec3 origin,
      List<WorldObject> objects,
      Primitives primitives,
      Bounds bounds) {
    this.sceneObjects = sceneObjects;
    this.origin = origin;
    this.objects = List.copyOf(objects);
    this.primitives = primitives;
    this.bounds = bounds;
    owners = new ObjectIndex(objects, primitives);
  }

  public static World of(Scene scene) {
    return OF_SCENE.computeIfAbsent(
        scene, s -> Flattener.flatten(s.objects(), Flattener.centreOfDetail(s.objects()), _ -> 0));
  }

  /** Returns this world with each quadric as a mesh of so many segments around its axis. */
  public World tessellated(ToIntFunction<SceneObject> segments) {
    return objects.stream().allMatch(object -> object.sceneObject.shape() instanceof Mesh)
        ? this
        : Flattener.flatten(sceneObjects, origin, segments);
  }

  /** Returns a world of other objects around the same origin. */
  public World with(List<SceneObject> others) {
    return Flattener.flatten(others, origin, _ -> 0);
  }

  /** Returns the same objects on triangles that have moved, and now lie within these bounds. */
  public World moved(Primitives triangles, Bounds extent) {
    return new World(sceneObjects, origin, objects, triangles, extent);
  }

  /** Returns the point of the scene that is (0, 0, 0) here. */
  public Vec3 origin() {
    return origin;
  }

  public List<WorldObject> objects() {
    return objects;
  }

  public WorldObject objectOf(int primitive) {
    return owners.of(primitive);
  }

  public Primitives primitives() {
    return primitives;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Returns the bodies, which are found on first use. */
  synchronized Bodies bodies() {
    if (bodies == null) {
      bodies = new Bodies(objects, primitives);
    }
    return bodies;
  }

  /** Returns the BVH, which is built on first use: the rasteriser needs none. */
  public synchronized Bvh bvh(int threads) {
    if (bvh == null) {
      bvh = Bvh.build(primitives, threads);
    }
    return bvh;
  }
}
