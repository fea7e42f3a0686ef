package org.hemilux.raytrace.whitted;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.film.Tile;
import org.hemilux.core.image.Image;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.setup.RenderContext;

/**
 * Finds out whether the limit on depth hides visible light. It follows the trees of a sparse grid
 * of pixels past the limit, and sums only the light that it finds there. That is apart from the
 * picture's own stage, so the answer is the same after a resume and on a cluster.
 */
public final class DepthCutoff {
  // The grid has one pixel for so many of the picture's samples, within these limits.
  private static final int SAMPLES_PER_PIXEL = 128;
  private static final int FEWEST_PIXELS = 512;
  private static final int MOST_PIXELS = 16_384;

  // Facing mirrors never weaken a ray, and kr + kt may exceed 1, so the search needs limits too.
  private static final int MORE_LEVELS = 128;
  private static final int RAYS_PER_PIXEL = 256;
  private static final double LEAST_CUTOFF = 0.002;

  private static final int TILE = 2;

  /** A loss shows if it is this fraction of the pixel's luminance, and of the picture's median. */
  private static final double VISIBLE_LOSS = 0.1;

  /** The fraction of the pixels that may show one: the rim of any glass ball has a few. */
  private static final double TOLERATED_PIXELS = 0.005;

  private DepthCutoff() {}

  /**
   * Warns if a picture that was rendered by these rules lacks light that deeper rays would bring.
   */
  public static void report(
      RenderContext context, RayTree.Rules rules, Supplier<AmbientTerm> ambient, Image picture) {
    Monitor monitor = context.settings().monitor();
    if (!monitor.equals(Monitor.SILENT)
        && !StageExecutor.current().isStopped()
        && darkenedFraction(context, rules, ambient.get(), picture) > TOLERATED_PIXELS) {
      monitor.warn(
          "The ray tree is cut off at --depth "
              + rules.depth()
              + " while it still carries visible light, so mirrors or glass look too dark. Raise --depth.");
    }
  }

  private static double darkenedFraction(
      RenderContext context, RayTree.Rules rules, AmbientTerm ambient, Image picture) {
    RenderSettings grid = grid(context);
    var deeper =
        new RayTree.Rules(
            rules.local().withLightSamples(1),
            rules.depth() + MORE_LEVELS,
            Math.max(rules.cutoff(), LEAST_CUTOFF),
            rules.shadows());
    double[] lost =
        luminances(new RayTree(context.withSettings(grid), deeper, ambient, rules.depth()), grid);
    var shown = new double[lost.length];
    for (int i = 0; i < shown.length; i++) {
      int x = (int) ((i % grid.width() + 0.5) * picture.width() / grid.width());
      int row = i / grid.width();
      shown[i] =
          picture.pixel(x, (int) ((row + 0.5) * picture.height() / grid.height())).luminance();
    }
    double[] lit = Arrays.stream(shown).filter(luminance -> luminance > 0).sorted().toArray();
    double median = lit.length == 0 ? 0 : lit[lit.length / 2];
    long darkened =
        IntStream.range(0, lost.length)
            .filter(i -> lost[i] > VISIBLE_LOSS * Math.max(median, shown[i] + lost[i]))
            .count();
    return (double) darkened / lost.length;
  }

  private static RenderSettings grid(RenderContext context) {
    RenderSettings full = context.settings();
    double pixels = (double) full.width() * full.height();
    double wanted =
        Math.clamp(pixels * full.samples() / SAMPLES_PER_PIXEL, FEWEST_PIXELS, MOST_PIXELS);
    double scale = Math.min(1, Math.sqrt(wanted / pixels));
    return full.toBuilder()
        .size((int) Math.ceil(scale * full.width()), (int) Math.ceil(scale * full.height()))
        .samples(1)
        .camera(context.camera())
        .monitor(Monitor.SILENT)
        .build();
  }

  private static double[] luminances(RayTree tree, RenderSettings grid) {
    var luminances = new double[grid.width() * grid.height()];
    var sums = new double[3 * TILE * TILE];
    for (int y = 0; y < grid.height(); y += TILE) {
      for (int x = 0; x < grid.width(); x += TILE) {
        var tile =
            new Tile(
                x, y, Math.min(TILE, grid.width() - x), Math.min(TILE, grid.height() - y), 0, 1);
        Arrays.fill(sums, 0);
        tree.render(tile, sums, RAYS_PER_PIXEL * TILE * TILE);
        for (int i = 0; i < tile.width() * tile.height(); i++) {
          luminances[(y + i / tile.width()) * grid.width() + x + i % tile.width()] =
              Rgb.luminance(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]);
        }
      }
    }
    return luminances;
  }
}
