package org.hemilux.radiosity.mesh;

import java.util.IdentityHashMap;
import java.util.List;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;
import org.hemilux.radiosity.settings.Settings;

/**
 * What the solver works on: a world of triangles alone, and its scale.
 *
 * @param threads how many may work on it
 */
public record Surfaces(World world, Scale scale, Transport transport, int threads) {

  /**
   * A lamp magnifies a shadow's corners. For what is near one, L is at most this many distances.
   */
  private static final double NEAR_LAMP = 12;

  /** Spheres and cones get fewer segments if together they would have many more triangles. */
  private static final double MOST_TRIANGLES = 200_000;

  /** Tessellates a scene, given the segments for each of its objects. */
  public static Surfaces of(Scene scene, World exact, int[] segments, int threads) {
    var byObject = new IdentityHashMap<SceneObject, Integer>();
    for (int i = 0; i < segments.length; i++) {
      byObject.put(scene.objects().get(i), segments[i]);
    }
    World world = exact.tessellated(object -> byObject.getOrDefault(object, 0));
    return new Surfaces(world, Scale.of(world, threads), Transport.FULL, threads);
  }

  public Surfaces with(Transport other) {
    return new Surfaces(world, scale, other, threads);
  }

  /** Chooses the segments around each sphere and cone of a scene; other objects get 0. */
  public static int[] segments(Scene scene, World exact, int threads) {
    var wanted = new IdentityHashMap<SceneObject, Double>();
    // A lamp that is already a fine mesh stays one, since its area decides its power.
    List<WorldObject> curved =
        exact.objects().stream()
            .filter(body -> !(body.sceneObject.shape() instanceof Mesh))
            .filter(body -> !(body.shape instanceof Mesh) || body.material.emission.isBlack())
            .toList();
    double triangles = 0;
    if (!curved.isEmpty()) {
      Scale scale = Scale.of(exact, threads);
      for (WorldObject body : curved) {
        Vec3 middle = body.toWorld.point(middle(body.sceneObject.shape()));
        double length = scale.at(new MutableVec3().set(middle));
        for (Light light : scene.lights()) {
          if (light instanceof Light.Point lamp) {
            double distance = lamp.position().minus(exact.origin()).minus(middle).length();
            length = Math.min(length, NEAR_LAMP * Math.max(distance, radius(body)));
          }
        }
        double count =
            Math.min(Math.PI * Math.sqrt(radius(body) / (2 * Settings.SAG * length)), 128);
        wanted.put(body.sceneObject, count);
        triangles += body.sceneObject.shape() instanceof Shape.Sphere ? count * count : 2 * count;
      }
    }
    double thrift = Math.min(1, Math.sqrt(MOST_TRIANGLES / triangles));
    return scene.objects().stream()
        .map(wanted::get)
        .mapToInt(count -> count == null ? 0 : 2 * Math.max(3, (int) Math.ceil(thrift * count / 2)))
        .toArray();
  }

  private static Vec3 middle(Shape quadric) {
    return quadric instanceof Shape.Cone cone
        ? cone.base().plus(cone.apex()).times(0.5)
        : ((Shape.Sphere) quadric).centre();
  }

  private static double radius(WorldObject body) {
    Transform t = body.toWorld;
    return Math.max(t.xAxis().length(), Math.max(t.yAxis().length(), t.zAxis().length()))
        * switch (body.sceneObject.shape()) {
          case Shape.Sphere sphere -> Math.abs(sphere.radius());
          case Shape.Cone cone ->
              Math.max(Math.abs(cone.baseRadius()), Math.abs(cone.apexRadius()));
          case Mesh _ -> 0;
        };
  }

  public Primitives primitives() {
    return world.primitives();
  }

  public Bvh bvh() {
    return world.bvh(threads);
  }

  public ParallelLoop loop() {
    return new ParallelLoop(threads);
  }

  public Tracer newTracer() {
    return new Tracer(world, threads);
  }
}
