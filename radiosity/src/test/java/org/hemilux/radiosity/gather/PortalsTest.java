package org.hemilux.radiosity.gather;

import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.context;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.skylit;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Light;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.formfactor.Hemicube;
import org.hemilux.radiosity.solve.LitClusters;
import org.junit.jupiter.api.Test;

class PortalsTest {
  private static final SolveContext CONTEXT =
      context(skylit(matt(0), new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.WHITE)).build());
  private static final ClusterRadiosity BLACK =
      ClusterRadiosity.black(LitClusters.of(CONTEXT).light());

  private static Portals portals() {
    var enclosed = new float[BLACK.light.clusters.count()];
    Arrays.fill(enclosed, 1);
    return Portals.find(CONTEXT, BLACK, enclosed);
  }

  @Test
  void theFirstIsTheSkylight() {
    Vec3 centre = portals().all.getFirst().centre().plus(CONTEXT.surfaces().world().origin());
    assertBelow(0.4, centre.minus(Vec3.Y.times(3)).length());
  }

  @Test
  void theyKeepTheMeanOfAGatherAndCutItsNoise() {
    double x = 0.2 / Math.hypot(0.2, 3);
    double exact = 4 * x * Math.atan(x);
    double[] plain = gathers(BLACK);
    double[] guided = gathers(BLACK.with(portals()));
    assertEquals(1, Arrays.stream(guided).average().orElseThrow() / exact, 0.02);
    ToDoubleFunction<double[]> variance =
        found -> Arrays.stream(found).map(e -> (e - exact) * (e - exact)).sum();
    assertBelow(variance.applyAsDouble(plain) / 5, variance.applyAsDouble(guided));
  }

  private static double[] gathers(ClusterRadiosity radiosity) {
    var gatherer =
        new Gatherer(CONTEXT, radiosity, new Hemicube(CONTEXT.surfaces()), Secondary.NEVER);
    var point = new SurfaceInteraction();
    CONTEXT.surfaces().newTracer().place(Vec3.ZERO, Vec3.Y, point);
    SobolSampler sampler = CONTEXT.newSampler();
    var found = new double[2000];
    for (int i = 0; i < found.length; i++) {
      sampler.start(0, i);
      gatherer.gather(point, 6, 0, sampler);
      found[i] = gatherer.luminance();
    }
    return found;
  }
}
