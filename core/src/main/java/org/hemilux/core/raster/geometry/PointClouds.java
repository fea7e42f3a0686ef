package org.hemilux.core.raster.geometry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/**
 * Turns each point cloud into squares that face the eye. Of the points in one pixel only the
 * nearest is kept, so a cloud of any size gives a mesh that the picture bounds.
 */
public final class PointClouds {
  private static final int[] SQUARE = {0, 1, 2, 0, 2, 3};

  private final World world;
  private final Projection projection;
  private final double size;
  private final Set<SceneObject> squares = new HashSet<>();

  /** Prepares squares with sides of so many pixels. */
  public PointClouds(World world, Projection projection, double size) {
    this.world = world;
    this.projection = projection;
    this.size = size;
  }

  /** Returns the world with squares in the place of its clouds. */
  public World asSquares() {
    return world.objects().stream().noneMatch(PointClouds::isCloud)
        ? world
        : world.with(
            world.objects().stream()
                .map(object -> isCloud(object) ? squaresOf(object) : object.sceneObject)
                .toList());
  }

  /** Tells whether an object is the squares of a cloud. */
  public boolean contains(WorldObject object) {
    return !squares.isEmpty() && squares.contains(object.sceneObject);
  }

  private static boolean isCloud(WorldObject object) {
    return object.primitiveCount == 0;
  }

  private SceneObject squaresOf(WorldObject object) {
    Mesh cloud = (Mesh) object.shape;
    int[] kept = nearestInEachPixel(cloud, object.toWorld);
    var positions = new double[12 * kept.length];
    for (int i = 0; i < 4 * kept.length; i++) {
      Vec3 corner = corner(object.toWorld.point(cloud.position(kept[i / 4])), i % 4);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] = corner.get(axis);
      }
    }
    int[] corners =
        IntStream.range(0, 6 * kept.length).map(i -> i / 6 * 4 + SQUARE[i % 6]).toArray();
    int[] points = IntStream.range(0, corners.length).map(i -> i / 6).toArray();
    Mesh mesh = Mesh.of(positions, corners);
    Mesh.Attribute colours = cloud.colours();
    if (colours != null) {
      mesh = mesh.withColours(values(colours, kept, 4), points);
    }
    Mesh.Attribute uvs = cloud.uvs();
    if (uvs != null) {
      mesh = mesh.withUvs(values(uvs, kept, 2), points);
    }
    Mesh.Attribute normals = cloud.normals();
    if (normals != null) {
      mesh =
          mesh.withNormals(turned(values(normals, kept, 3), object.toWorld.forNormals()), points);
    }
    var squared =
        new SceneObject(
            object.sceneObject.name(),
            mesh,
            object.sceneObject.material(),
            Transform.translation(world.origin()));
    squares.add(squared);
    return squared;
  }

  private int[] nearestInEachPixel(Mesh cloud, Transform toWorld) {
    record Point(int vertex, double depth) {}
    var nearest = new HashMap<Long, Point>();
    var p = new MutableVec3();
    int width = (int) Math.ceil(projection.width() + 2 * size);
    for (int vertex = 0; vertex < cloud.vertexCount(); vertex++) {
      projection.project(p.set(cloud.position(vertex)).move(toWorld));
      double x = p.x / projection.w(p.z) + size;
      double y = p.y / projection.w(p.z) + size;

      if (p.z > 0 && x >= 0 && x < width && y >= 0 && y < projection.height() + 2 * size) {
        nearest.merge(
            ((long) y) * width + (long) x,
            new Point(vertex, p.z),
            (old, next) -> next.depth < old.depth ? next : old);
      }
    }
    return nearest.values().stream().mapToInt(Point::vertex).sorted().toArray();
  }

  /** Returns a corner of a point's square, counter-clockwise from the bottom left. */
  private Vec3 corner(Vec3 point, int k) {
    double depth = point.minus(projection.eye()).dot(projection.forward());
    double half = size / 2 * projection.pixelSize() * projection.w(depth);
    return point
        .plus(projection.right().times(k == 1 || k == 2 ? half : -half))
        .plus(projection.up().times(k >= 2 ? half : -half));
  }

  private static float[] values(Mesh.Attribute attribute, int[] kept, int components) {
    var values = new float[components * kept.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = attribute.get(kept[i / components], i % components);
    }
    return values;
  }

  private static float[] turned(float[] normals, Transform transform) {
    var n = new MutableVec3();
    for (int i = 0; 3 * i < normals.length; i++) {
      n.set(normals, i).turn(transform).normalise();
      normals[3 * i] = (float) n.x;
      normals[3 * i + 1] = (float) n.y;
      normals[3 * i + 2] = (float) n.z;
    }
    return normals;
  }
}
