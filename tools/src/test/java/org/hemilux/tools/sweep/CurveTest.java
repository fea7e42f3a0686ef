package org.hemilux.tools.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hemilux.tools.session.Variant;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final double NOISE = 1e-4;

  @Test
  void findsTheOrderBeneathTheReferencesNoise() {
    // relMSE = (0.3 N^-0.75)² + noise, and the last two points lie in the noise and off the law.
    var results = new ArrayList<Result>();
    for (int n : new int[] {64, 1, 4, 16}) {
      results.add(result(n, 0.09 * Math.pow(n, -1.5) + NOISE));
    }
    results.addAll(List.of(result(256, 1.9 * NOISE), result(1024, 0.9 * NOISE)));

    Curve curve = Curve.of(results, Setting.parse("spp=64,1,4,16,256,1024"), NOISE).getFirst();
    Curve.PowerLaw law = curve.againstSetting().orElseThrow();
    assertEquals(-0.75, law.order().value(), 1e-9);
    assertEquals(0.3, law.factor(), 1e-9);
    assertEquals(64, law.to());
    assertEquals(-0.375, curve.againstTime().orElseThrow().order().value(), 1e-9);
  }

  @Test
  void theIntervalIsStudents() {
    // s = 1, and tables give t = 4.303 for 2 degrees of freedom.
    assertEquals(4.303 / Math.sqrt(3), Estimate.meanOf(1, 2, 3).margin().orElseThrow(), 1e-3);
    assertTrue(Estimate.meanOf(1).margin().isEmpty());
  }

  private static Result result(int samples, double relMse) {
    var run =
        new Plan.Run(1, Map.of("spp", Integer.toString(samples)), 1, 0, Variant.parse("path"));
    return new Result(run, Map.of("relMse", relMse, "seconds", samples * samples));
  }
}
