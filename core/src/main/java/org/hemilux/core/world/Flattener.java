package org.hemilux.core.world;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;

/**
 * Gathers objects into one {@link World}, and applies the transform of each that is no instance.
 */
final class Flattener {
  /** For a quadric that cannot stay exact. Its area then falls short by under 0.1 %. */
  private static final int SEGMENTS = 128;

  /** Beyond this, squares of coordinates overflow a float. */
  private static final double LARGEST_COORDINATE = 1e15;

  /** Equal quadrics get the same mesh, and so can be instances of it. */
  private record Tessellated(Shape quadric, int segments) {}

  private Flattener() {}

  /**
   * Flattens the objects; a quadric for which {@code segments} gives 0 stays exact if it can.
   *
   * @param copyBudget see {@link Instancing}
   */
  static World flatten(
      List<SceneObject> sceneObjects,
      Vec3 origin,
      ToIntFunction<SceneObject> segments,
      long copyBudget) {
    var collector = new InstanceCollector();
    List<WorldObject> all = objects(sceneObjects, origin, segments, copyBudget, collector);
    List<WorldObject> objects = all.stream().filter(object -> !object.isInstance()).toList();
    int vertices = 0;
    int triangles = 0;
    for (WorldObject object : objects) {
      if (object.shape instanceof Mesh mesh) {
        vertices = Math.addExact(vertices, mesh.vertexCount());
        triangles += mesh.triangleCount();
      }
    }
    var positions = new float[Math.multiplyExact(3, vertices)];
    var corners = new int[3 * triangles];
    var quadrics = new ArrayList<Quadric>();
    Bounds bounds = collector.bounds();
    int firstVertex = 0;
    for (WorldObject object : objects) {
      if (object.shape instanceof Mesh mesh) {
        bounds = bounds.union(copy(object, mesh, firstVertex, positions, corners));
        firstVertex += mesh.vertexCount();
      } else {
        quadrics.add(quadric(object));
        bounds = bounds.union(quadrics.getLast().bounds());
      }
    }
    if (!(bounds.size().length() < LARGEST_COORDINATE)) {
      throw new InputException(
          "The scene is more than 1e15 units across", "Scale it down, or remove the stray vertex");
    }
    return new World(
        sceneObjects,
        origin,
        all,
        new Primitives(positions, corners, quadrics, collector.instances()),
        bounds);
  }

  /** Returns the objects in the order of their primitives, which puts the instances last. */
  private static List<WorldObject> objects(
      List<SceneObject> sceneObjects,
      Vec3 origin,
      ToIntFunction<SceneObject> segments,
      long copyBudget,
      InstanceCollector collector) {
    record Part(SceneObject object, Shape shape) {}
    var tessellations = new HashMap<Tessellated, Mesh>();
    Function<SceneObject, Shape> shapeOf = object -> shapeOf(object, segments, tessellations);
    // Meshes come before quadrics, and emitters last, so that one set flush in a ceiling shows.
    // Stored radiosity solutions count on this order.
    List<Part> parts =
        sceneObjects.stream()
            .map(object -> new Part(object, shapeOf.apply(object)))
            .sorted(
                Comparator.comparing((Part part) -> !(part.shape instanceof Mesh))
                    .thenComparing(part -> emits(part.object)))
            .toList();
    var instancing = new Instancing(sceneObjects, shapeOf, copyBudget);
    var materials = new IdentityHashMap<Material, CompiledMaterial>();
    var vertexOpacity = new IdentityHashMap<Shape, Boolean>();
    var objects = new ArrayList<WorldObject>();
    var instances = new ArrayList<WorldObject>();
    Transform recentre = Transform.translation(origin.times(-1));
    int next = 0;
    for (Part part : parts) {
      var object =
          new WorldObject(
              part.object,
              materials.computeIfAbsent(part.object.material(), CompiledMaterial::new),
              part.shape,
              part.object.transform().then(recentre),
              instancing.keeps(part.object, part.shape) ? Instances.FIRST_TRIANGLE : next,
              vertexOpacity.computeIfAbsent(part.shape, WorldObject::hasVertexOpacity));
      if (object.isInstance()) {
        instances.add(object);
        collector.add(object, next);
        continue;
      }
      objects.add(object);
      next += object.primitiveCount;
      if (next > World.MOST_TRIANGLES) {
        throw tooLarge(object);
      }
    }
    objects.addAll(instances);
    return objects;
  }

  private static InputException tooLarge(WorldObject last) {
    return last.material.isAreaLight()
        ? new InputException(
            "The scene has more than 100 million triangles, since every copy of a mesh that emits is stored",
            "Let fewer copies emit, or give the emission to a coarser mesh")
        : new InputException(
            "The scene has more than 100 million triangles",
            "Render a part of it, or a coarser model");
  }

  private static Shape shapeOf(
      SceneObject object,
      ToIntFunction<SceneObject> segments,
      Map<Tessellated, Mesh> tessellations) {
    Shape shape = object.shape();
    if (shape instanceof Mesh) {
      return shape;
    }
    int asked = segments.applyAsInt(object);
    // Of the quadrics, only the outside of a sphere can be sampled as a light.
    boolean sampled =
        !emits(object)
            || (shape instanceof Shape.Sphere
                && !WorldObject.facesInward(shape)
                && !CompiledMaterial.emitsFromBack(object.material()));
    boolean exact =
        asked == 0
            && sampled
            && object.transform().keepsAngles()
            && object.transform().determinant() != 0;
    return exact
        ? shape
        : tessellations.computeIfAbsent(
            new Tessellated(shape, asked > 0 ? asked : SEGMENTS),
            key -> Tessellation.of(key.quadric, key.segments));
  }

  private static boolean emits(SceneObject object) {
    return CompiledMaterial.emits(object.material());
  }

  /** Copies a mesh into the world's arrays, and returns the bounds of the vertices that it uses. */
  private static Bounds copy(
      WorldObject object, Mesh mesh, int firstVertex, float[] positions, int[] corners) {
    var used = new BitSet(mesh.vertexCount());
    for (int t = object.firstPrimitive; t < object.firstPrimitive + object.primitiveCount; t++) {
      for (int k = 0; k < 3; k++) {
        int vertex = mesh.vertex(object.meshCorner(t, k));
        used.set(vertex);
        corners[3 * t + k] = firstVertex + vertex;
      }
    }
    var p = new MutableVec3();
    var least = new MutableVec3().set(Bounds.EMPTY.min());
    var most = new MutableVec3().set(Bounds.EMPTY.max());
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (used.get(vertex) || mesh.triangleCount() == 0) {
        p.set(mesh.position(vertex)).move(object.toWorld);
        int at = 3 * (firstVertex + vertex);
        positions[at] = (float) p.x;
        positions[at + 1] = (float) p.y;
        positions[at + 2] = (float) p.z;
        least.set(Math.min(least.x, p.x), Math.min(least.y, p.y), Math.min(least.z, p.z));
        most.set(Math.max(most.x, p.x), Math.max(most.y, p.y), Math.max(most.z, p.z));
      }
    }
    return new Bounds(least.toVec3(), most.toVec3());
  }

  private static Quadric quadric(WorldObject object) {
    Transform t = object.toWorld;
    double scale = t.xAxis().length();
    return switch (object.shape) {
      case Shape.Sphere s -> new Quadric.Sphere(t.point(s.centre()), scale * Math.abs(s.radius()));
      case Shape.Cone c ->
          Quadric.Cone.between(
              t.point(c.base()),
              scale * Math.abs(c.baseRadius()),
              t.point(c.apex()),
              scale * Math.abs(c.apexRadius()));
      case Mesh _ -> throw new IllegalArgumentException("a mesh is no quadric");
    };
  }

  /**
   * Returns the median of a sample of corners. Floats are finest around it, and unlike the middle
   * of the bounds it stays with the model when that stands on a huge ground plane.
   */
  static Vec3 centreOfDetail(List<SceneObject> sceneObjects) {
    var points = new ArrayList<Vec3>();
    for (int i = 0; i < sceneObjects.size(); i += 1 + sceneObjects.size() / 1024) {
      SceneObject object = sceneObjects.get(i);
      landmarks(object.shape()).map(object.transform()::point).forEach(points::add);
    }
    return points.isEmpty()
        ? Vec3.ZERO
        : new Vec3(median(points, 0), median(points, 1), median(points, 2));
  }

  private static Stream<Vec3> landmarks(Shape shape) {
    return switch (shape) {
      case Shape.Sphere sphere -> Collections.nCopies(8, sphere.centre()).stream();
      case Shape.Cone cone -> Collections.nCopies(8, cone.base()).stream();
      case Mesh mesh -> {
        boolean cloud = mesh.triangleCount() == 0;
        int count = cloud ? mesh.vertexCount() : 3 * mesh.triangleCount();
        yield IntStream.iterate(0, i -> i < count, i -> i + 1 + count / 64)
            .mapToObj(i -> mesh.position(cloud ? i : mesh.vertex(i)));
      }
    };
  }

  private static double median(List<Vec3> points, int axis) {
    return points.stream().mapToDouble(p -> p.get(axis)).sorted().toArray()[points.size() / 2];
  }
}
