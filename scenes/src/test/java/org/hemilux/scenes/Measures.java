package org.hemilux.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;

/** Looks into loaded scenes, to the precision of the floats that files hold. */
public final class Measures {
  public static final double FLOAT = 1e-6;

  private Measures() {}

  public static void assertNear(double x, double y, double z, Vec3 actual) {
    assertEquals(0, actual.minus(new Vec3(x, y, z)).length(), FLOAT, actual::toString);
  }

  public static void assertNear(double r, double g, double b, Colour actual) {
    assertNear(r, g, b, new Vec3(actual.rgb().r(), actual.rgb().g(), actual.rgb().b()));
  }

  /** Returns the first one to three components of an attribute at a corner. */
  public static Vec3 at(Mesh.Attribute attribute, int corner, int components) {
    IntFunction<Float> part = i -> i < components ? attribute.get(corner, i) : 0;
    return new Vec3(part.apply(0), part.apply(1), part.apply(2));
  }

  /** Returns the world position of each triangle corner of each mesh. */
  public static List<Vec3> corners(Loaded loaded) {
    var corners = new ArrayList<Vec3>();
    for (SceneObject object : loaded.scene().objects()) {
      if (object.shape() instanceof Mesh mesh) {
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
          corners.add(object.transform().point(mesh.position(mesh.vertex(corner))));
        }
      }
    }
    return corners;
  }

  public static Bounds bounds(Loaded loaded) {
    return corners(loaded).stream().reduce(Bounds.EMPTY, Bounds::including, Bounds::union);
  }

  /** Returns the volume within closed meshes, which is negative if they face inwards. */
  public static double volume(Loaded loaded) {
    List<Vec3> p = corners(loaded);
    return IntStream.range(0, p.size() / 3)
        .mapToDouble(t -> p.get(3 * t).cross(p.get(3 * t + 1)).dot(p.get(3 * t + 2)) / 6)
        .sum();
  }
}
