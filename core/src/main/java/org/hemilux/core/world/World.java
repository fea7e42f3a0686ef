package org.hemilux.core.world;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.ToIntFunction;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.jspecify.annotations.Nullable;

/**
 * A scene's surfaces as one set of primitives with one BVH. Coordinates are moved to lie around
 * {@link #origin} before they are narrowed to floats, so a model far out keeps its detail.
 *
 * <p>A world may have {@link Instancing instances}, which a {@link Tracer} sees. Whatever walks the
 * triangles itself needs the {@link #expanded} world.
 */
public final class World {
  /** The most triangles that a world stores, apart from the meshes of its instances. */
  public static final int MOST_TRIANGLES = 100_000_000;

  /** A budget for copies that leaves no instance. */
  private static final long COPY_ALL = Long.MAX_VALUE;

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
  private @Nullable World expanded;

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
    return OF_SCENE.computeIfAbsent(scene, s -> build(s, Instancing.COPY_BUDGET));
  }

  /**
   * Gives a scene a world with another budget for copies, which every method then uses. It is the
   * switch for tests: with 0, even a small scene keeps its instances.
   */
  public static World withCopyBudget(Scene scene, long triangles) {
    World world = build(scene, triangles);
    OF_SCENE.put(scene, world);
    return world;
  }

  private static World build(Scene scene, long copyBudget) {
    List<SceneObject> all = scene.objects();
    return Flattener.flatten(all, Flattener.centreOfDetail(all), _ -> 0, copyBudget);
  }

  public boolean hasInstances() {
    return primitives.instances().count() > 0;
  }

  /** Counts the triangles that the {@link #expanded} world has, or would have. */
  public long expandedTriangleCount() {
    return primitives.triangleCount() + primitives.instances().triangleCount();
  }

  /**
   * Returns this world with a copy of its mesh in the place of each instance.
   *
   * @throws InputException if that would be too large
   */
  public synchronized World expanded() {
    if (!hasInstances()) {
      return this;
    }
    if (expanded == null) {
      checkExpansion();
      expanded = with(sceneObjects);
    }
    return expanded;
  }

  /** Throws what {@link #expanded} would, without doing its work. */
  public void checkExpansion() {
    if (expandedTriangleCount() > MOST_TRIANGLES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The scene's instances expand to %,d triangles, and raster, radiosity, two-pass and view factors take at most %,d",
              expandedTriangleCount(),
              MOST_TRIANGLES),
          "Use the method path or whitted, which keep instances, or repeat fewer or simpler objects");
    }
  }

  /**
   * Returns this world expanded, with each quadric as a mesh of so many segments around its axis.
   */
  public World tessellated(ToIntFunction<SceneObject> segments) {
    return objects.stream().allMatch(object -> object.sceneObject.shape() instanceof Mesh)
        ? expanded()
        : Flattener.flatten(sceneObjects, origin, segments, COPY_ALL);
  }

  /** Returns a world of other objects, without instances, around the same origin. */
  public World with(List<SceneObject> others) {
    return Flattener.flatten(others, origin, _ -> 0, COPY_ALL);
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

  public WorldObject objectOf(long primitive) {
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
