package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.setup.RenderContext;

/** The kernel and the builder against Embree. */
final class EmbreeRaces {
  private EmbreeRaces() {}

  static void run(Path shared, Path scratch) {
    Optional<Path> driver = Embree.compileDriver(scratch);
    if (driver.isEmpty()) {
      Race.skip("Rays and BVH build", "no cc or no libembree-dev");
      return;
    }
    for (String model : List.of("bunny/bun_zipper.ply", "conference/conference.obj")) {
      String name = model.substring(0, model.indexOf('/'));
      RenderContext context = RaySet.contextOf(shared.resolve("data/meshes/" + model));
      Primitives mesh = context.world().primitives();
      var embree = new Embree(driver.get(), mesh);
      int threads = context.settings().threads();
      Race.of(16, 15, () -> Bvh.build(mesh, threads), embree::build)
          .print("BVH build, " + name, "Embree", 0.5);
      Traversal traversal = context.world().bvh(threads).newTraversal();
      for (boolean coherent : new boolean[] {true, false}) {
        var rays = new RaySet(context, traversal, coherent);
        var hits = new float[RaySet.COUNT];
        String work = name + (coherent ? ", camera rays" : ", diffuse bounces");
        Race closest =
            Race.of(6, 15, () -> rays.closestHits(traversal, hits), embree.tracing(rays, false));
        checkAgreement(hits, embree.results(), context.world().bounds().size().length());
        closest.print("Closest hit, " + work, "Embree", coherent ? 1 : 0.8);
        Race occlusion =
            Race.of(6, 15, () -> rays.occlusions(traversal, hits), embree.tracing(rays, true));
        checkAgreement(hits, embree.results(), 1);
        occlusion.print("Occlusion, " + work, "Embree", coherent ? 1 : 0.8);
      }
    }
  }

  /** All but a few rays, which graze an edge, must end at the same distance. */
  private static void checkAgreement(float[] ours, float[] theirs, double size) {
    long differing =
        IntStream.range(0, ours.length)
            .filter(i -> Math.abs(ours[i] - theirs[i]) > 1e-4 * size)
            .count();
    assertTrue(differing < 1e-4 * ours.length, differing + " rays differ from Embree's");
  }
}
