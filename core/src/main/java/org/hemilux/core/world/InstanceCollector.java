package org.hemilux.core.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;

/** Gathers the objects that stay instances, and stores each of their meshes once. */
final class InstanceCollector {
  /** A mesh, the point of it that becomes (0, 0, 0) in floats, and the places where it stands. */
  private record Stored(int index, MeshCopies copies, Vec3 origin, List<Transform> places) {}

  private final Map<Mesh, Stored> stored = new LinkedHashMap<>();
  private final List<Instances.Instance> instances = new ArrayList<>();

  /** Adds an object that would follow so many primitives if it were copied. */
  void add(WorldObject object, int primitivesBefore) {
    Stored mesh = stored.computeIfAbsent((Mesh) object.shape, this::store);
    Transform t = object.toWorld;
    mesh.places.add(t);
    instances.add(
        new Instances.Instance(
            mesh.index,
            mesh.origin.equals(Vec3.ZERO)
                ? t
                : new Transform(t.xAxis(), t.yAxis(), t.zAxis(), t.point(mesh.origin)),
            primitivesBefore));
  }

  Instances instances() {
    var meshes = new ArrayList<Instances.SharedMesh>();
    stored.forEach((mesh, how) -> meshes.add(narrow(mesh, how)));
    return new Instances(meshes, instances);
  }

  Bounds bounds() {
    return stored.values().stream()
        .map(mesh -> mesh.copies.bounds(mesh.places))
        .reduce(Bounds.EMPTY, Bounds::union);
  }

  /** A mesh is moved only along the axes on which it lies far out, so that others stay exact. */
  private Stored store(Mesh mesh) {
    var copies = new MeshCopies(mesh);
    Vec3 centre = copies.bounds().centre();
    double size = copies.bounds().size().length();
    DoubleUnaryOperator ifFar = c -> Math.abs(c) > size ? c : 0;
    var origin =
        new Vec3(
            ifFar.applyAsDouble(centre.x()),
            ifFar.applyAsDouble(centre.y()),
            ifFar.applyAsDouble(centre.z()));
    return new Stored(stored.size(), copies, origin, new ArrayList<>());
  }

  private static Instances.SharedMesh narrow(Mesh mesh, Stored how) {
    var positions = new float[3 * mesh.vertexCount()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (float) (mesh.position(i / 3).get(i % 3) - how.origin.get(i % 3));
    }
    int[] corners = IntStream.range(0, 3 * mesh.triangleCount()).map(mesh::vertex).toArray();
    Bounds bounds = how.copies.bounds();
    return new Instances.SharedMesh(
        new Primitives(positions, corners, List.of()),
        new Bounds(bounds.min().minus(how.origin), bounds.max().minus(how.origin)));
  }
}
