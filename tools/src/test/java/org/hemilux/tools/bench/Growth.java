package org.hemilux.tools.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.Tessellation;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.radiosity.Solution;
import org.hemilux.raytrace.Whitted;
import org.hemilux.scenes.Scenes;

/** Time and memory at ten times the triangles, pixels and elements. */
final class Growth {
  private Growth() {}

  static void run(Path shared, Path scratch) {
    System.out.println(
        "\n| Growth | Count | Seconds | ns each | Bytes kept, each |\n|---|---|---|---|---|");
    Whitted whitted = Whitted.builder().build();
    RenderSettings small = RenderSettings.builder().size(256, 256).samples(1).build();
    for (int segments : new int[] {316, 1000, 3162}) {
      Mesh ball = Tessellation.of(new Shape.Sphere(Vec3.ZERO, 1), segments);
      measure(
          "Triangles: mesh, world and BVH",
          () -> {
            Mesh bare =
                Mesh.of(
                    IntStream.range(0, 3 * ball.vertexCount())
                        .mapToDouble(i -> ball.position(i / 3).get(i % 3))
                        .toArray(),
                    IntStream.range(0, 3 * ball.triangleCount()).map(ball::vertex).toArray());
            Scene scene = Scene.builder().add(bare, Material.NEUTRAL).build();
            whitted.render(scene, small);
            return new Kept(scene, ball.triangleCount());
          });
    }
    for (String model : List.of("bunny/bun_zipper.ply", "conference/conference.obj")) {
      measure(
          "Triangles: " + model + " with its normals",
          () -> {
            Scene scene = Scenes.load(shared.resolve("data/meshes/" + model));
            World.of(scene).bvh(small.threads());
            return new Kept(scene, World.of(scene).primitives().count());
          });
    }
    Scene spheres = Scenes.bundled("spheres");
    for (int side : new int[] {316, 1000, 3162}) {
      measure(
          "Pixels: `whitted`",
          () ->
              new Kept(
                  whitted.render(spheres, small.toBuilder().size(side, side).build()),
                  (long) side * side));
    }
    elements(small);
  }

  static void elements(RenderSettings settings) {
    Scene cornell = Scenes.bundled("cornell");
    for (Quality quality : Quality.values()) {
      measure(
          "Elements: `radiosity`, " + quality.name().toLowerCase(Locale.ROOT),
          () -> {
            Solution solution =
                Radiosity.builder().quality(quality).build().solve(cornell, settings);
            return new Kept(solution, solution.statistics().get("elements").longValue());
          });
    }
  }

  @SuppressWarnings("UnusedVariable") // the result is held only to be weighed
  private record Kept(Object result, long count) {}

  private static void measure(String what, Supplier<Kept> work) {
    var kept = new Kept[1];
    Runnable round = () -> kept[0] = work.get();
    if (Race.seconds(round) < 1) {
      Race.seconds(round); // short work needs a second round to warm up
    }
    kept[0] = null;
    liveBytes();
    double seconds = Race.seconds(round);

    double count = (double) kept[0].count;
    // What goes with the result is its weight, whatever earlier work has left to be collected.
    long held = liveBytes();
    kept[0] = null;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %.3g | %.0f | %.0f |%n",
        what,
        count,
        seconds,
        1e9 * seconds / count,
        (double) (held - liveBytes()) / count);
  }

  private static long liveBytes() {
    System.gc();
    LockSupport.parkNanos(200_000_000); // weak references are queued by another thread
    var _ =
        World.of(Scene.builder().build()); // lets the cache drop the worlds of scenes that are gone
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
