package org.hemilux.core.film;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.render.RenderSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilmTest {
  private static final int WIDTH = 10;
  private static final int HEIGHT = 7;
  private static final int TILES = 6;

  /** Gives each sample the value 2 in the first channel, and its own number in the second. */
  private static final class Counter implements TileRenderer {
    private final RayStats rayStats = new RayStats();

    @Override
    public void render(Tile tile, double[] sums) {
      for (int pixel = 0; pixel < tile.width() * tile.height(); pixel++) {
        for (int i = 0; i < tile.samples(); i++) {
          sums[2 * pixel] += 2;
          sums[2 * pixel + 1] += tile.firstSample() + i;
          rayStats.eye++;
        }
      }
    }

    @Override
    public RayStats rayStats() {
      return rayStats;
    }
  }

  private static Film film(int samples) {
    var settings = RenderSettings.builder().size(WIDTH, HEIGHT).samples(samples).threads(3).build();
    return new Film(settings, 2, 4, 2);
  }

  private static StageExecutor stoppingAt(long job) {
    return (stage, first, shouldContinue) ->
        StageExecutor.THREADS.run(stage, first, merged -> merged < job);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 47, 48, 49, 1000, 5555})
  void eachSampleIsTakenOnce(int samples) {
    Film film = film(samples);
    assertEquals((long) samples * WIDTH * HEIGHT, film.render("test", Counter::new).eye);
    assertEquals(samples, film.samples());
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      assertEquals((samples - 1) / 2.0, film.mean(pixel, 1)); // whole sums below 2^24 are exact
    }
  }

  @Test
  void aPictureStoppedWithinAPassIsEvenlyBright() {
    Film film = film(100);
    stoppingAt(TILES + 4).serve(() -> film.render("test", Counter::new));
    assertEquals(2, film.samples());
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      assertEquals(2, film.mean(pixel, 0));
    }
  }

  @Test
  void aPictureStoppedInItsFirstPassShowsTheFinishedTiles() {
    Film film = film(100);
    stoppingAt(1).serve(() -> film.render("test", Counter::new));
    assertEquals(2, film.mean(0, 0));
    assertEquals(0, film.mean(WIDTH * HEIGHT - 1, 0));
  }

  @Test
  void thereIsNoPictureBeforeTheFirstTile() {
    assertThrows(
        CancellationException.class,
        () -> stoppingAt(0).serve(() -> film(100).render("test", Counter::new)));
  }

  @Test
  void aSpentBudgetEndsWithAWholePass() {
    Film film = film(Integer.MAX_VALUE);
    assertEquals(
        2 * WIDTH * HEIGHT, film.render("test", Counter::new, new TimeBudget(1, () -> 1)).eye);
    assertEquals(2, film.samples());
  }
}
