package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemilux.tools.session.ThreadLimit;
import org.junit.jupiter.api.Test;

class ThreadLimitTest {
  @Test
  void oneThreadRunsEveryParallelStream() {

    Set<Thread> used =
        ThreadLimit.confine(
            1,
            () ->
                IntStream.range(0, 64)
                    .parallel()
                    .mapToObj(
                        _ -> {
                          LockSupport.parkNanos(500_000); // gives other threads the time to join in
                          return Thread.currentThread();
                        })
                    .collect(Collectors.toSet()));
    assertEquals(1, used.size());
  }

  @Test
  void badInputIsReportedFromThePoolAsUsual() {
    Run run = Run.of("info", "missing.obj", "--threads", 1);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("hemilux: missing.obj: there is no such file"), run.err());
    assertEquals(2, Run.of("diff", "a.png", "b.png", "--threads", 0).exitCode());
  }
}
