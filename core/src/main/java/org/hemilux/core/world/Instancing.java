package org.hemilux.core.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;

/**
 * Decides which objects stay instances. One tree traces faster than two levels, so shared meshes
 * are copied, the cheapest first, for as long as the copies fit a budget of triangles.
 */
public final class Instancing {
  /** The triangles that copies may add to a scene: about 100 MB. */
  public static final long COPY_BUDGET = 1_000_000;

  /** A mesh that fits one leaf of the BVH takes about as much memory as an instance does. */
  private static final int FEWEST_TRIANGLES = 9;

  /** Bounds a transform's scale and shear, so that floats can hold a ray inside the instance. */
  private static final double LARGEST_SCALE = 1e9, LEAST_VOLUME = 1e-4;

  private final Set<Shape> shared = new HashSet<>();
  private long savedTriangles;

  /** Takes the objects, each with the shape that stands for it. */
  Instancing(List<SceneObject> objects, Function<SceneObject, Shape> shapeOf, long budget) {
    var added = new LinkedHashMap<Mesh, Long>();
    for (SceneObject object : objects) {
      if (shapeOf.apply(object) instanceof Mesh mesh
          && mesh.triangleCount() >= FEWEST_TRIANGLES
          && canBeInstance(object)) {
        added.merge(mesh, 0L, (sum, _) -> sum + mesh.triangleCount());
      }
    }
    var cheapestFirst = new ArrayList<>(added.entrySet());
    cheapestFirst.sort(Comparator.comparingLong(Map.Entry::getValue));
    long spent = 0;
    for (Map.Entry<Mesh, Long> copies : cheapestFirst) {
      spent += copies.getValue();
      if (spent > budget) {
        shared.add(copies.getKey());
        savedTriangles += copies.getValue();
      }
    }
  }

  /** Returns how many triangles of some objects' meshes need not be stored. */
  public static long savedTriangles(List<SceneObject> objects) {
    return new Instancing(objects, SceneObject::shape, COPY_BUDGET).savedTriangles;
  }

  boolean keeps(SceneObject object, Shape shape) {
    return shared.contains(shape) && canBeInstance(object);
  }

  /** An area light is always copied, since the light tree needs each of its triangles in place. */
  private static boolean canBeInstance(SceneObject object) {
    Transform t = object.transform();
    double volume = 1;
    for (Vec3 axis : List.of(t.xAxis(), t.yAxis(), t.zAxis())) {
      double scale = axis.length();
      if (scale > LARGEST_SCALE || scale < 1 / LARGEST_SCALE) {
        return false;
      }
      volume *= scale;
    }
    return Math.abs(t.determinant()) >= LEAST_VOLUME * volume
        && !CompiledMaterial.isAreaLight(object.material());
  }
}
