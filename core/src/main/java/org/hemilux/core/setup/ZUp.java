package org.hemilux.core.setup;

import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.World;

/** Frames and recognises models whose up is +Z, as in CAD and 3D printing. */
public final class ZUp {
  private static final Transform TO_Y_UP =
      new Transform(Vec3.X, Vec3.Z.times(-1), Vec3.Y, Vec3.ZERO);

  private ZUp() {}

  /** Returns the automatic camera of the model stood upright, in the model's own coordinates. */
  public static Camera camera(Scene scene, RenderSettings settings) {
    Scene.Builder upright = Scene.builder();
    scene.objects().forEach(object -> upright.add(object.transformed(TO_Y_UP)));
    return RenderContext.cameraFor(upright.build(), settings).transformed(TO_Y_UP.inverse());
  }

  /**
   * Tells whether a model that is not flat seems to have +Z up.
   *
   * @param usual whether that is the custom of its format, so that only a flat base in the XZ plane
   *     speaks against it; otherwise the model must rest on z = 0 with a flat base
   */
  public static boolean isLikely(Scene scene, boolean usual) {
    World world = World.of(scene);
    Vec3 size = world.bounds().size();
    if (world.bounds().isEmpty() || size.z() < 0.02 * size.length()) {
      return false;
    }
    double tolerance = 1e-5 * size.length();
    double underZ = base(world, Vec3.Z, tolerance);
    double underY = base(world, Vec3.Y, tolerance);
    Vec3 least = world.bounds().min().plus(world.origin());
    boolean restsOnZ = Math.abs(least.z()) < tolerance && Math.abs(least.y()) >= tolerance;
    return usual ? restsOnZ || underY <= 1.01 * underZ : restsOnZ && underZ > underY;
  }

  /** Returns the area of the faces in the lowest plane along an axis, whichever way they face. */
  private static double base(World world, Vec3 up, double tolerance) {
    Primitives primitives = world.primitives();
    double level = world.bounds().min().dot(up) + tolerance;
    var scratch = new MutableVec3();
    return TriangleSample.sum(
        primitives,
        t -> {
          for (int k = 0; k < 3; k++) {
            if (primitives.corner(t, k, scratch).dot(up) > level) {
              return 0;
            }
          }
          return primitives.areaNormal(t, scratch).length() / 2;
        });
  }
}
