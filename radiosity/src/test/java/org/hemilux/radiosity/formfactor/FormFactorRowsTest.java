package org.hemilux.radiosity.formfactor;

import static org.hemilux.radiosity.TestScenes.context;
import static org.hemilux.radiosity.TestScenes.matt;
import static org.hemilux.radiosity.TestScenes.room;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.gather.SolveContext;
import org.hemilux.radiosity.mesh.Sides;
import org.junit.jupiter.api.Test;

class FormFactorRowsTest {
  private final SolveContext context = context(room(1, matt(0.5)).build());
  private final Patches patches = new Patches(new FaceClusters(context.surfaces(), 0.1), 0.4);
  private final int[] all = IntStream.range(0, patches.count()).toArray();

  private FormFactorRows rows(long room) {
    var lines = new double[patches.count()];
    Arrays.fill(lines, 1000);
    return new FormFactorRows(patches, lines, room, context.settings(), context.job());
  }

  @Test
  void aRowAddsUpToOneInsideARoomAndToNothingOutside() {
    rows(0)
        .visit(
            all,
            (patch, row) -> {
              double sum =
                  IntStream.range(0, row.factors().length).mapToDouble(k -> row.factors()[k]).sum();
              assertEquals(Sides.isFront(patches.sites().side(patch)) ? 1 : 0, sum, 1e-5);
            });
  }

  @Test
  void rowsBeyondTheRoomAreDrawnAgainAndComeOutTheSame() {
    FormFactorRows kept = rows(Long.MAX_VALUE);
    FormFactorRows forgotten = rows(0);
    var first = new HashMap<Integer, float[]>();
    for (int pass = 0; pass < 2; pass++) {
      kept.visit(all, (patch, row) -> first.put(patch, row.factors()));
      forgotten.visit(all, (patch, row) -> assertArrayEquals(first.get(patch), row.factors()));
    }
    assertTrue(forgotten.hemicubes() > 1.4 * kept.hemicubes());
  }
}
