package org.hemilux.tools.info;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.world.MeshCopies;
import org.hemilux.core.world.Tessellation;
import org.jspecify.annotations.Nullable;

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
    var places = new LinkedHashMap<Shape, List<Transform>>();
    for (SceneObject object : objects) {
      places.computeIfAbsent(object.shape(), _ -> new ArrayList<>()).add(object.transform());
    }
    Extent extent =
        places.entrySet().stream()
            .map(shape -> extent(shape.getKey(), shape.getValue()))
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

  private static Extent extent(Shape shape, List<Transform> places) {
    var sum = new Extent(Bounds.EMPTY, 0);
    var asMesh = new ArrayList<Transform>();
    for (Transform place : places) {
      Extent exact = exactExtent(shape, place);
      if (exact == null) {
        asMesh.add(place);
      } else {
        sum = sum.plus(exact);
      }
    }
    if (asMesh.isEmpty()) {
      return sum;
    }
    var copies = new MeshCopies(Tessellation.of(shape, SEGMENTS));
    return sum.plus(new Extent(copies.bounds(asMesh), copies.area(asMesh)));
  }

  /** Returns null for a shape that has no closed form. */
  private static @Nullable Extent exactExtent(Shape shape, Transform t) {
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
      default -> null;
    };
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
