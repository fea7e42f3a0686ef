package org.hemilux.core.setup;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.World;

/** Finds whether a camera's aspect ratio and clipping planes change a picture. */
public final class CameraLimits {
  private CameraLimits() {}

  /** Returns the camera with its field alone. */
  public static Camera none(Camera camera) {
    return camera.withAspect(0).withClipping(0, Double.POSITIVE_INFINITY);
  }

  /** Returns the camera without those of its limits that leave a picture of this size the same. */
  public static Camera effective(Camera camera, Scene scene, int width, int height) {
    Camera framed = camera.aspect() * height > width ? camera : camera.withAspect(0);
    boolean hasPlanes = camera.near() > 0 || camera.far() < Double.POSITIVE_INFINITY;
    return hasPlanes && !mayClip(framed, World.of(scene), width, height)
        ? framed.withClipping(0, Double.POSITIVE_INFINITY)
        : framed;
  }

  private static boolean mayClip(Camera camera, World world, int width, int height) {
    Projection projection =
        Projection.of(
            View.of(camera, world.origin(), RenderSettings.builder().size(width, height).build()));
    Primitives primitives = world.primitives();
    var scratch = new MutableVec3();
    boolean trianglesAlone =
        world.objects().stream()
            .allMatch(object -> object.shape instanceof Mesh && object.primitiveCount > 0);
    return !trianglesAlone
        || camera.lensRadius() > 0
        || IntStream.range(0, 8)
            .anyMatch(
                i -> projection.project(scratch.set(world.bounds().corner(i))).z > camera.far())
        || IntStream.range(0, primitives.triangleCount())
            .anyMatch(t -> projection.isCutByNearPlane(primitives, t, scratch))
        || IntStream.range(0, primitives.instances().count())
            .anyMatch(i -> isCut(i, primitives, projection, camera.near()));
  }

  /**
   * Tries the triangles of an instance only if its box reaches between the eye and the near plane.
   */
  private static boolean isCut(
      int instance, Primitives primitives, Projection projection, double near) {
    var scratch = new MutableVec3();
    Bounds box = primitives.instances().box(instance);
    DoubleSummaryStatistics depths =
        IntStream.range(0, 8)
            .mapToDouble(i -> projection.project(scratch.set(box.corner(i))).z)
            .summaryStatistics();
    return depths.getMin() < near
        && depths.getMax() >= 0
        && IntStream.range(0, primitives.instances().trianglesOf(instance).triangleCount())
            .anyMatch(
                t ->
                    projection.isCutByNearPlane(
                        primitives, Instances.primitive(instance, t), scratch));
  }
}
