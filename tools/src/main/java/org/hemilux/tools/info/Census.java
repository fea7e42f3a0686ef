package org.hemilux.tools.info;

import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.world.Tessellation;

/**
 * What a scene holds, measured in double precision with every instance in its place.
 *
 * @param lights the lights, and the objects that emit
 */
public record Census(
    int objects,
    long triangles,
    int spheres,
    int cones,
    long points,
    int materials,
    int lights,
    Bounds bounds,
    double area) {
  /** For the area and bounds of a stretched quadric. */
  private static final int SEGMENTS = 256;

  public static Census of(Scene scene) {
    List<SceneObject> objects = scene.objects();
    Extent extent =
        objects.stream()
            .map(object -> extent(object.shape(), object.transform()))
            .reduce(new Extent(Bounds.EMPTY, 0), Extent::plus);
    return new Census(
        objects.size(),
        trianglesIn(scene),
        (int) objects.stream().filter(object -> object.shape() instanceof Shape.Sphere).count(),
        (int) objects.stream().filter(object -> object.shape() instanceof Shape.Cone).count(),
        objects.stream()
            .filter(Census::isPointCloud)
            .mapToLong(object -> ((Mesh) object.shape()).vertexCount())
            .sum(),
        (int) objects.stream().map(SceneObject::material).distinct().count(),
        scene.lights().size()
            + (int)
                objects.stream()
                    .filter(object -> !object.material().emission().rgb().isBlack())
                    .count(),
        extent.bounds,
        extent.area);
  }

  /** Counts without measuring, and so far sooner than a whole census. */
  public static long trianglesIn(Scene scene) {
    return scene.objects().stream()
        .mapToLong(object -> object.shape() instanceof Mesh mesh ? mesh.triangleCount() : 0)
        .sum();
  }

  public static boolean isPointCloud(SceneObject object) {
    return object.shape() instanceof Mesh mesh && mesh.triangleCount() == 0;
  }

  private record Extent(Bounds bounds, double area) {
    Extent plus(Extent other) {
      return new Extent(bounds.union(other.bounds), area + other.area);
    }
  }

  private static Extent extent(Shape shape, Transform t) {
    double scale = t.xAxis().length();
    return switch (shape) {
      case Shape.Sphere sphere when t.keepsAngles() -> {
        double r = scale * Math.abs(sphere.radius());
        yield new Extent(
            new Quadric.Sphere(t.point(sphere.centre()), r).bounds(), 4 * Math.PI * r * r);
      }
      case Shape.Cone cone when t.keepsAngles() && scale > 0 -> {
        double r1 = scale * Math.abs(cone.baseRadius());
        double r2 = scale * Math.abs(cone.apexRadius());
        var placed = Quadric.Cone.between(t.point(cone.base()), r1, t.point(cone.apex()), r2);
        yield new Extent(
            placed.bounds(), Math.PI * (r1 + r2) * Math.hypot(placed.height(), r1 - r2));
      }
      default -> meshExtent(Tessellation.of(shape, SEGMENTS), t);
    };
  }

  private static Extent meshExtent(Mesh mesh, Transform t) {
    Bounds bounds = Bounds.EMPTY;
    double area = 0;
    for (int i = 0; i < mesh.triangleCount(); i++) {
      Vec3 a = t.point(mesh.position(mesh.vertex(3 * i)));
      Vec3 b = t.point(mesh.position(mesh.vertex(3 * i + 1)));
      Vec3 c = t.point(mesh.position(mesh.vertex(3 * i + 2)));
      bounds = bounds.including(a).including(b).including(c);
      area += b.minus(a).cross(c.minus(a)).length() / 2;
    }
    for (int i = 0; i < mesh.vertexCount() && mesh.triangleCount() == 0; i++) {
      bounds = bounds.including(t.point(mesh.position(i)));
    }
    return new Extent(bounds, area);
  }

  /** Returns the pictures that an object's material uses as textures. */
  public static List<Image> imagesOf(SceneObject object) {
    return object.material().textures().values().stream()
        .flatMap(
            texture ->
                texture instanceof Texture.Picture picture
                    ? Stream.of(picture.image())
                    : Stream.empty())
        .toList();
  }
}
