package org.hemilux.core.film;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.render.RenderSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock is the work itself: it moves on by a fixed cost for each sample of each pixel. */
class TimeBudgetTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 48;
  private static final int PASS = 170;

  private final List<String> warnings = new ArrayList<>();
  private double clock;

  /** Gives sample n the value 1/(n + 1), whose sums depend on how they are rounded. */
  private final class Costly implements TileRenderer {
    private final double secondsPerSample;
    private final double coldFactor;

    Costly(double secondsPerSample, double coldFactor) {
      this.secondsPerSample = secondsPerSample;
      this.coldFactor = coldFactor;
    }

    @Override
    public void render(Tile tile, double[] sums) {
      int pixels = tile.width() * tile.height();
      for (int n = tile.firstSample(); n < tile.firstSample() + tile.samples(); n++) {
        for (int pixel = 0; pixel < pixels; pixel++) {
          sums[pixel] += 1.0 / (n + 1);
        }
        clock += (clock < 0.5 ? coldFactor : 1) * secondsPerSample * pixels / (WIDTH * HEIGHT);
      }
    }

    @Override
    public RayStats rayStats() {
      return new RayStats();
    }
  }

  private Film film(int samples) {
    return new Film(
        RenderSettings.builder()
            .size(WIDTH, HEIGHT)
            .samples(samples)
            .threads(1)
            .monitor(warnings::add)
            .build(),
        1,
        16,
        PASS);
  }

  private Film timed(double seconds, double secondsPerSample, double coldFactor) {
    Film film = film(Integer.MAX_VALUE);
    film.render(
        "test",
        () -> new Costly(secondsPerSample, coldFactor),
        new TimeBudget(seconds, () -> clock));
    return film;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "2.5, 1", "7, 1", "60, 1", "1, 8", "2, 8", "1, 0.5"})
  void aBudgetIsKeptThoughTheSpeedChanges(double seconds, double coldFactor) {
    Film film = timed(seconds, 0.0125, coldFactor);
    assertEquals(seconds, clock, 0.0125); // one sample
    assertEquals(List.of(), warnings);

    Film plain = film(film.samples());
    plain.render("test", () -> new Costly(0, 1));
    assertEquals(plain.mean(0, 0), film.mean(0, 0));
    assertEquals(plain.mean(WIDTH * HEIGHT - 1, 0), film.mean(WIDTH * HEIGHT - 1, 0));
  }

  @Test
  void theSamplesOfTheSettingsEndItSooner() {
    Film film = film(400);
    film.render("test", () -> new Costly(0.01, 1), new TimeBudget(60, () -> clock));
    assertEquals(400, film.samples());
    assertEquals(4, clock, 0.01); // one sample
  }

  @Test
  void aBudgetTooShortForTwoSamplesIsOverrunWithAWarning() {
    assertEquals(2, timed(1, 0.7, 1).samples());
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("--time"), warnings::toString);
  }
}
