package org.hemilux.core.film;

import org.hemilux.core.geometry.Ray;
import org.hemilux.core.render.PixelFilter;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;

/** Makes the eye ray of each sample of each pixel. Each thread needs its own. */
public final class CameraRays {
  public final Ray ray = new Ray();

  /** After {@link #aim}, gives the rest of that sample's random numbers. */
  public final SobolSampler sampler;

  /** Where the current sample lies from its pixel's top left corner. */
  public double offsetX, offsetY;

  private final View view;
  private final FilterSampler filter;
  private final boolean centred;
  private final double footprint;

  public CameraRays(View view, RenderSettings settings, PixelFilter filter) {
    this.view = view;
    this.filter = new FilterSampler(filter);
    sampler = new SobolSampler(settings.seed());
    centred = settings.samples() == 1;
    // Several samples filter a texture by themselves; a whole pixel's blur on top would be double.
    footprint = centred ? 1 : 0.5;
  }

  /**
   * Chooses the place of a sample, stratified over the samples and the same in every pixel, as a
   * scan converter needs it. A lone sample lies at the centre.
   */
  public void startSample(int sample) {
    sampler.start(-1, sample);
    sampler.next();
    filter.sample(sampler.u, sampler.v);
    offsetX = centred ? 0.5 : filter.x;
    offsetY = centred ? 0.5 : filter.y;
  }

  /** Aims through that place in a pixel, from the centre of the lens. */
  public Ray aim(int x, int y, int sample) {
    sampler.start((long) y * view.width() + x, sample);
    return through(x + offsetX, y + offsetY);
  }

  /** Moves the ray to a random point of the lens, if the camera has one. */
  public Ray defocus() {
    if (view.lensRadius() > 0) {
      sampler.next();
      view.defocus(sampler.u, sampler.v, ray);
    }
    return ray;
  }

  private Ray through(double x, double y) {
    view.ray(x, y, ray);
    ray.width *= footprint;
    ray.spread *= footprint;
    return ray;
  }
}
