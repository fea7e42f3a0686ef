package org.hemilux.radiosity.gather;

import static org.hemilux.radiosity.TestScenes.context;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.rectangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.cluster.Sites;
import org.junit.jupiter.api.Test;

/** A floor with a wall on it, whose records hold a function of their place. */
class IrradianceCacheTest {
  private final SolveContext context =
      context(
          Scene.builder()
              .add(rectangle(0, 0, 0, Vec3.Y, 4), matt(0.5))
              .add(rectangle(0, 0, 0, Vec3.X, 4), matt(0.5))
              .build());

  private double interpolated(ToDoubleFunction<Vec3> light, double x, double z) {
    Sites sites = new Patches(new FaceClusters(context.surfaces(), 0.01), 0.04).sites();
    var values = new float[IrradianceCache.WIDTH * sites.count()];
    for (int record = 0; record < sites.count(); record++) {
      values[IrradianceCache.WIDTH * record] =
          (float)
              light.applyAsDouble(
                  sites
                      .position(record, new MutableVec3())
                      .toVec3()
                      .plus(context.surfaces().world().origin()));
    }
    var point = new SurfaceInteraction();
    context.surfaces().newTracer().place(new Vec3(x, 0, z), Vec3.Y, point);
    IrradianceCache.Lookup lookup = new IrradianceCache(sites, values).newLookup();
    assertTrue(lookup.locate(point));
    return lookup.colour(IrradianceCache.SKY, new MutableRgb()).r;
  }

  /** All its records lie to one side, so their mean would be too high by about 0.1. */
  @Test
  void aSlopeGoesOnToTheEdge() {
    assertEquals(3.01, interpolated(p -> 5 + p.z(), 1, -1.99), 0.04);
  }

  @Test
  void noLightComesThroughTheWall() {
    assertEquals(0, interpolated(p -> p.x() > 0 ? 1000 : 0, -0.001, 0.3));
  }

  /** The record is on the wall, level with the floor, and has nothing in front of it. */
  @Test
  void aRecordServesTheFloorBeforeItsWallButNotThatBehind() {
    Vec3 foot = new Vec3(0, 1e-5, 0.3).minus(context.surfaces().world().origin());
    float x = (float) foot.x();
    float y = (float) foot.y();
    float z = (float) foot.z();
    float[] data = {x, y, z, 1, 0, 0, 0.2f, 0.02f, x + 0.02f, y, z, 0.4f};
    var sites =
        new Sites(
            context.surfaces(), new Sites.Metric(0.05, 25, 2, 0.025, false), new int[1], data);
    IrradianceCache.Lookup lookup =
        new IrradianceCache(sites, new float[IrradianceCache.WIDTH]).newLookup();
    var point = new SurfaceInteraction();
    for (double offset : new double[] {0.01, -0.01}) {
      context.surfaces().newTracer().place(new Vec3(offset, 0, 0.3), Vec3.Y, point);
      assertEquals(offset > 0, lookup.locate(point));
    }
  }
}
