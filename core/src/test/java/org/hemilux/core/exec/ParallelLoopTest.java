package org.hemilux.core.exec;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelLoopTest {
  @ParameterizedTest
  @CsvSource({"1, 5", "3, 0", "3, 1", "3, 2", "3, 97", "3, 100003"})
  void eachJobRunsOnceWithTheStateOfItsOwnThread(int threads, int count) {
    var runs = new AtomicIntegerArray(count);
    new ParallelLoop(threads)
        .forEach(
            count,
            Thread::currentThread,
            (owner, i) -> {
              assertSame(owner, Thread.currentThread());
              runs.incrementAndGet(i);
            });
    assertTrue(IntStream.range(0, count).allMatch(i -> runs.get(i) == 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFailureReachesTheCaller(int threads) {
    var failure = new IllegalStateException();
    IntConsumer job =
        i -> {
          if (i == 700) {
            throw failure;
          }
        };
    assertSame(
        failure,
        assertThrows(
            IllegalStateException.class, () -> new ParallelLoop(threads).forEach(1000, job)));
  }

  @Test
  void bothRunAtOnce() {
    var barrier = new CyclicBarrier(2);
    assertEquals(
        new ParallelLoop.Both<>("a", 2),
        new ParallelLoop(2).both(() -> after(barrier, "a"), () -> after(barrier, 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void recursionTakesNoThreadForEachLevel(int threads) {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    long sum = new ParallelLoop(threads).recursively(loop -> sum(loop, 0, 4096, used));
    assertEquals(4095 * 4096 / 2, sum);
    assertTrue(used.size() <= 2 * threads, used::toString); // the pool may replace one that waits
  }

  private static long sum(ParallelLoop loop, int from, int to, Set<Thread> used) {
    used.add(Thread.currentThread());
    if (to - from == 1) {
      return from;
    }
    int middle = (from + to) / 2;
    var halves = loop.both(() -> sum(loop, from, middle, used), () -> sum(loop, middle, to, used));
    return halves.first() + halves.second();
  }

  private static <T> T after(CyclicBarrier barrier, T value) {
    return assertDoesNotThrow(
        () -> {
          barrier.await(30, TimeUnit.SECONDS);
          return value;
        });
  }
}
