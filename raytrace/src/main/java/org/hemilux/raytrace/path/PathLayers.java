package org.hemilux.raytrace.path;

import static org.hemilux.raytrace.path.PathRenderer.ALBEDO;
import static org.hemilux.raytrace.path.PathRenderer.DEPTH;
import static org.hemilux.raytrace.path.PathRenderer.DIFFERENCE;
import static org.hemilux.raytrace.path.PathRenderer.DIRECT_DIFFERENCE;
import static org.hemilux.raytrace.path.PathRenderer.EMITTED;
import static org.hemilux.raytrace.path.PathRenderer.GUIDES;
import static org.hemilux.raytrace.path.PathRenderer.HITS;
import static org.hemilux.raytrace.path.PathRenderer.INDIRECT;
import static org.hemilux.raytrace.path.PathRenderer.INDIRECT_SQUARES;
import static org.hemilux.raytrace.path.PathRenderer.NORMAL;
import static org.hemilux.raytrace.path.PathRenderer.RADIANCE;

import org.hemilux.core.film.Film;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.raytrace.denoise.Denoiser;
import org.hemilux.raytrace.denoise.Guides;

/** Turns the film of a {@link PathRenderer} into a picture, its layers and its noise. */
public final class PathLayers {
  /** The depth where nothing is seen, as Blender writes it. */
  private static final double FAR = 1e10;

  /** Keeps black pixels from ruling the relative error, as in the comparison of pictures. */
  private static final double DARK = 0.01;

  private interface Values {
    double at(int pixel, int channel);
  }

  private final Film film;
  private final int width;
  private final int height;

  public PathLayers(Film film, RenderSettings settings) {
    this.film = film;
    width = settings.width();
    height = settings.height();
  }

  public Rendering rendering() {
    Rendering rendering =
        Rendering.of(film.image(RADIANCE))
            .withStatistic("samples", film.samples())
            .withLayer("albedo", image(ofGuides(ALBEDO)))
            .withLayer("normal", image(ofGuides(NORMAL)))
            .withLayer("depth", image((pixel, _) -> depth(pixel)))
            .withLayer("direct", image(this::direct))
            .withLayer("indirect", film.image(INDIRECT));
    return film.samples() < 2
        ? rendering
        : rendering
            .withLayer("variance", image(variance(channels(RADIANCE), DIFFERENCE)))
            .withStatistic("noise.relMse", relativeNoise());
  }

  /** Filters direct and indirect light apart, so that sharp shadows survive noisy bounces. */
  public Image denoised(int threads) {
    var depths = new float[width * height];
    for (int pixel = 0; pixel < depths.length; pixel++) {
      depths[pixel] = (float) depth(pixel);
    }
    var denoiser =
        new Denoiser(
            new Guides(width, height, floats(ofGuides(ALBEDO)), floats(ofGuides(NORMAL)), depths),
            threads);
    float[] sum = floats(channels(EMITTED));
    Values reflected = (pixel, c) -> Math.max(0, direct(pixel, c) - film.mean(pixel, EMITTED + c));
    denoiser.addFiltered(floats(reflected), floats(variance(reflected, DIRECT_DIFFERENCE)), sum);
    denoiser.addFiltered(floats(channels(INDIRECT)), floats(this::indirectVariance), sum);
    return Image.of(width, height, sum);
  }

  private Values channels(int first) {
    return (pixel, c) -> film.mean(pixel, first + c);
  }

  private Values ofGuides(int first) {
    return (pixel, c) ->
        film.mean(pixel, first + c) / Math.max(film.mean(pixel, GUIDES), Float.MIN_NORMAL);
  }

  private double depth(int pixel) {
    double hits = film.mean(pixel, HITS);
    return hits > 0 ? film.mean(pixel, DEPTH) / hits : FAR;
  }

  private double direct(int pixel, int c) {
    return Math.max(0, film.mean(pixel, RADIANCE + c) - film.mean(pixel, INDIRECT + c));
  }

  private Values variance(Values means, int differences) {
    return (pixel, c) -> variance(means.at(pixel, c), film.mean(pixel, differences + c));
  }

  /**
   * Estimates the variance of a mean from its two independent halves, as (a − b)²·na·nb/n². The
   * spread of single samples would overstate it, because they are stratified.
   */
  private double variance(double mean, double difference) {
    if (film.samples() == 1) {
      return mean * mean; // all that a lone sample can tell the denoiser
    }
    int odd = film.samples() / 2;
    int even = film.samples() - odd;
    double gap = ((mean + difference) / even - (mean - difference) / odd) / 2;
    return gap * gap * even * odd;
  }

  /**
   * Comes from the spread of the samples, since bounces are hardly stratified, and a firefly in
   * each half would cancel in their difference.
   */
  private double indirectVariance(int pixel, int c) {
    double mean = film.mean(pixel, INDIRECT + c);
    double square = film.mean(pixel, INDIRECT_SQUARES + c);
    return film.samples() == 1 ? square : Math.max(0, square - mean * mean) / (film.samples() - 1);
  }

  private double relativeNoise() {
    double sum = 0;
    for (int pixel = 0; pixel < width * height; pixel++) {
      for (int c = 0; c < 3; c++) {
        double mean = film.mean(pixel, RADIANCE + c);
        sum += variance(mean, film.mean(pixel, DIFFERENCE + c)) / (mean * mean + DARK);
      }
    }
    return sum / (3.0 * width * height);
  }

  private Image image(Values values) {
    return Image.of(width, height, floats(values));
  }

  private float[] floats(Values values) {
    var rgb = new float[3 * width * height];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (float) Math.min(values.at(i / 3, i % 3), Float.MAX_VALUE);
    }
    return rgb;
  }
}
