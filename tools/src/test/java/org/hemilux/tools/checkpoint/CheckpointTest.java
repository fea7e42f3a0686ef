package org.hemilux.tools.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.exec.StageExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final int ITEMS = 300;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final AtomicInteger found = new AtomicInteger();

  /** Runs a batch as one process would, and saves what it has when it ends. */
  private double[] run(int input, IntToDoubleFunction code, int stopAt) {
    var purpose = new Purpose("test", "scene", Map.of());
    var checkpoint =
        new Checkpoint(folder.resolve("c"), purpose, purpose::scene, null, warnings::add);
    StageExecutor stopping =
        (stage, first, goOn) -> StageExecutor.THREADS.run(stage, first, job -> job < stopAt);
    var values = new double[ITEMS];
    found.set(0);
    try {
      return checkpoint
          .around(stopping, "key", () -> new byte[0])
          .serve(
              () -> {
                Batch.Finder<AtomicInteger> finder =
                    (counter, item, out) -> {
                      counter.incrementAndGet();
                      out.number(code.applyAsDouble(item));
                    };
                new Batch<>(
                        "roots",
                        ITEMS,
                        1,
                        out -> out.count(input),
                        () -> found,
                        finder,
                        (item, in) -> values[item] = in.number())
                    .run();
                return values;
              });
    } finally {
      checkpoint.save();
    }
  }

  private static double[] all(IntToDoubleFunction code) {
    return IntStream.range(0, ITEMS).mapToDouble(code).toArray();
  }

  @Test
  void aStoppedBatchGoesOnWhereItWas() {
    assertThrows(CancellationException.class, () -> run(1, Math::sqrt, 200));
    assertArrayEquals(all(Math::sqrt), run(1, Math::sqrt, ITEMS));
    assertTrue(found.get() < 110, "found " + found); // the last hundred, and the spot checks
    assertEquals(List.of(), warnings);
  }

  @Test
  void resultsForOtherInputsAreFoundAgain() {
    run(1, Math::sqrt, ITEMS);
    IntToDoubleFunction oneDiffers = item -> item == 0 ? 7 : Math.sqrt(item);
    assertArrayEquals(all(oneDiffers), run(2, oneDiffers, ITEMS));
    assertTrue(warnings.getFirst().contains("'roots' no longer fits"), warnings.toString());
  }

  @Test
  void resultsOfOtherCodeAreFoundAgain() {
    run(1, Math::sqrt, ITEMS);
    assertArrayEquals(all(Math::cbrt), run(1, Math::cbrt, ITEMS));
    assertEquals(1, warnings.size());
  }

  @Test
  void aFileOfVersion1IsRead() {
    var file = CheckpointFile.read(Path.of("src/test/resources/checkpoints/version-1.checkpoint"));
    assertEquals("render", file.purpose().command());
    assertEquals("2", file.purpose().flags().get("--depth"));
    // 20 samples of one tile: a whole pass, and a short one.
    assertEquals(
        List.of(0, 20),
        file.stages().values().stream().map(CheckpointFile.Progress::onlyForSamples).toList());
  }
}
