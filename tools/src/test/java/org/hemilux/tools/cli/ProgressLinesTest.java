package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
  private double clock;
  private final ProgressLines lines = new ProgressLines(() -> clock);

  @Test
  void aLineNamesTheTasksUnderWay() {
    assertEquals(Optional.empty(), lines.update("sweeping", 0.25, "path:spp=4"));
    assertEquals(Optional.empty(), lines.update("solving", 1, ""));
    clock = 10;
    assertEquals(
        Optional.of("hemilux: progress: sweeping 25 % (path:spp=4), path tracing 50 %, after 10 s"),
        lines.update("path tracing", 0.5, ""));
    assertEquals(Optional.empty(), lines.update("path tracing", 0.6, ""));
  }

  @Test
  void linesComeEveryTenSecondsAtFirstAndEveryFiveMinutesLater() {
    var times = new ArrayList<Double>();
    for (clock = 0; clock < 3600; clock++) {
      lines.update("path tracing", 0.5, "").ifPresent(_ -> times.add(clock));
    }
    assertEquals(List.of(10.0, 20.0, 30.0), times.subList(0, 3));
    assertEquals(300, times.getLast() - times.get(times.size() - 2));
  }
}
