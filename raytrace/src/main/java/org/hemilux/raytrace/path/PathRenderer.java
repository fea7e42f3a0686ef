package org.hemilux.raytrace.path;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.FilterSampler;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.film.Tile;
import org.hemilux.core.film.TileRenderer;
import org.hemilux.core.film.View;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.sampling.Sampler;

/** Sends paths through the pixels, and adds what they find to the channels of a film. */
public final class PathRenderer implements TileRenderer {
  public static final int TILE_SIZE = 16;

  // The film's channels. A "difference" adds the even samples and subtracts the odd ones.
  static final int RADIANCE = 0;
  static final int DIFFERENCE = 3;
  static final int INDIRECT = 6;
  static final int ALBEDO = 9;
  static final int NORMAL = 12;
  static final int DEPTH = 15;
  static final int HITS = 16;
  static final int GUIDES = 17;

  // Only the denoiser needs these.
  static final int EMITTED = 18;
  static final int DIRECT_DIFFERENCE = 21;
  static final int INDIRECT_SQUARES = 24;

  private final View view;
  private final FilterSampler filter;
  private final PathSampler sampler;
  private final RayStats rayStats;
  private final RadianceEstimator estimator;
  private final PathSample[] group;
  private final int[] pixels = new int[TILE_SIZE * TILE_SIZE];
  private final int channels;

  /** The fraction of a pixel that a ray averages textures over; several samples do the rest. */
  private final double footprint;

  private final Ray ray = new Ray();
  private final MutableRgb radiance = new MutableRgb();

  /** Renders with an estimator that is made from the plain integrator, or is that itself. */
  public PathRenderer(
      PathContext context, Function<PathIntegrator, RadianceEstimator> layer, boolean forDenoiser) {
    var integrator = new PathIntegrator(context);
    view = context.render().view();
    filter = new FilterSampler(context.render().settings().filter());
    sampler = integrator.sampler;
    rayStats = integrator.rayStats;
    estimator = layer.apply(integrator);
    group =
        Stream.generate(PathSample::new).limit(estimator.groupSize()).toArray(PathSample[]::new);
    footprint = context.render().settings().samples() == 1 ? 1 : 0.5;
    channels = channels(forDenoiser);
  }

  /** Returns how many channels the film needs. */
  public static int channels(boolean forDenoiser) {
    return forDenoiser ? INDIRECT_SQUARES + 3 : EMITTED;
  }

  @Override
  public RayStats rayStats() {
    return rayStats;
  }

  /**
   * Even and odd samples are independent, so the difference between their means tells the noise.
   */
  @Override
  public void render(Tile tile, double[] sums) {
    int count = tile.width() * tile.height();
    int end = tile.firstSample() + tile.samples();
    for (int half = 0; half < Math.min(2, tile.samples()); half++) {
      int first = tile.firstSample() + half;
      estimator.order(pixels, count, stream(tile.x(), tile.y(), first));
      for (int from = 0; from < count; from += group.length) {
        for (long sample = first; sample < end; sample += 2) {
          sampleGroup(tile, from, Math.min(group.length, count - from), (int) sample, sums);
        }
      }
    }
  }

  private long stream(int x, int y, int sample) {
    return 2 * ((long) y * view.width() + x) + sample % 2;
  }

  private void sampleGroup(Tile tile, int from, int size, int sample, double[] sums) {
    for (int i = 0; i < size; i++) {
      int pixel = pixels[from + i];
      aim(tile.x() + pixel % tile.width(), tile.y() + pixel / tile.width(), sample);
      double depthPerDistance = ray.direction.dot(view.forward());
      estimator.estimate(ray, i, group[i]);
      group[i].distance *= depthPerDistance;
    }
    estimator.finish(group, size);
    for (int i = 0; i < size; i++) {
      record(group[i], sample % 2 == 0 ? 1 : -1, sums, channels * pixels[from + i]);
    }
  }

  private void aim(int x, int y, int sample) {
    sampler.start(stream(x, y, sample), sample / 2);
    Sampler offset = sampler.pixel();
    filter.sample(offset.u, offset.v);
    view.ray(x + filter.x, y + filter.y, ray);
    ray.width *= footprint;
    ray.spread *= footprint;
    if (view.lensRadius() > 0) {
      sampler.extras.next();
      view.defocus(sampler.extras.u, sampler.extras.v, ray);
    }
  }

  private void record(PathSample path, int sign, double[] sums, int at) {
    path.radiance(radiance).addTo(sums, at + RADIANCE);
    radiance.scale(sign).addTo(sums, at + DIFFERENCE);
    path.indirect.addTo(sums, at + INDIRECT);
    path.guides.albedo.addTo(sums, at + ALBEDO);
    MutableVec3 normal = path.guides.normal;
    radiance.set(normal.x, normal.y, normal.z).addTo(sums, at + NORMAL);
    sums[at + GUIDES] += path.guides.isFound() ? 1 : 0;
    rayStats.eye++;
    if (path.distance < Double.POSITIVE_INFINITY) {
      rayStats.eyeHits++;
      sums[at + DEPTH] += path.distance;
      sums[at + HITS]++;
    }
    if (channels > EMITTED) {
      path.emitted.addTo(sums, at + EMITTED);
      path.direct.scale(sign).addTo(sums, at + DIRECT_DIFFERENCE);
      path.indirectSquare(radiance).addTo(sums, at + INDIRECT_SQUARES);
    }
  }
}
