package org.hemilux.raytrace.path.reuse;

import java.util.stream.Stream;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.raytrace.path.PathContext;
import org.hemilux.raytrace.path.PathIntegrator;
import org.hemilux.raytrace.path.PathSample;
import org.hemilux.raytrace.path.RadianceEstimator;

/**
 * Lets the paths of several pixels use one another's indirect light, for a shadow ray each. Path i
 * gets Σ_j L(y_j)·p_i(y_j)/Σ_m p_m(y_j), where y_j is the end of the {@link ReuseSegment} of path
 * j, and p_m the pdf with which segment m ends there. That is MIS by the balance heuristic, so it
 * adds no bias. See Bekaert, Sbert and Halton, "Accelerating Path Tracing by Re-Using Paths", EGWR
 * 2002. Each thread needs its own.
 */
public final class PathReuse implements RadianceEstimator {
  private static final int GROUP_SIZE = 16;

  /**
   * Reuse hides variance from a pixel but not from its tile, whose border the denoiser would then
   * keep as an edge. It is told this fraction of what is hidden; more would blur soft shadows.
   */
  private static final double HIDDEN_VARIANCE = 0.5;

  private final PathIntegrator path;
  private final double clamp;
  private final Traversal traversal;
  private final Sampler shuffle;
  private final ReuseSegment[] segments =
      Stream.generate(ReuseSegment::new).limit(GROUP_SIZE).toArray(ReuseSegment[]::new);
  private final double[] pdfs = new double[GROUP_SIZE];
  private final Ray shadow = new Ray();

  public PathReuse(PathContext context, PathIntegrator path) {
    RenderSettings settings = context.render().settings();
    this.path = path;
    clamp = context.clamp();
    traversal = context.render().world().bvh(settings.threads()).newTraversal();
    shuffle = new SobolSampler(settings.seed());
  }

  /**
   * Tells whether reuse lowers the variance. Under an open sky it does not: the light that a ray
   * finds on a surface is anticorrelated with the sky that it missed, and reuse would undo that.
   */
  public static boolean helps(RenderContext context) {
    return context.lighting().infiniteLights().isEmpty() || !SkyExposure.isHigh(context);
  }

  @Override
  public int groupSize() {
    return GROUP_SIZE;
  }

  /** The pixels of a group have correlated noise, which side by side would show as blotches. */
  @Override
  public void order(int[] pixels, int count, long stream) {
    shuffle.start(~stream, 0);
    for (int i = 0; i < count; i++) { // Fisher-Yates
      int other = (int) (shuffle.next1D() * (i + 1));
      pixels[i] = pixels[other];
      pixels[other] = i;
    }
  }

  /** Follows the plain path, but beyond a reusable segment finds L(y) in place of β·L(y). */
  @Override
  public void estimate(Ray ray, int index, PathSample out) {
    ReuseSegment segment = segments[index];
    segment.clear();
    path.start(ray, out);
    boolean alive = true;
    boolean onSegment = false;
    while (alive && path.intersect(ray)) {
      if (onSegment && endsSegment(ray)) {
        segment.end(ray, path.point);
        path.throughput.set(1);
      }
      onSegment = startsSegment();
      alive = path.scatter(path.point, ray);
      if (alive && onSegment) {
        segment.start(ray, path.point, path.throughput);
      }
    }
    if (segment.ended) {
      segment.radiance.set(out.indirect); // all indirect light lies beyond the segment
      out.indirect.set(0);
    }
  }

  @Override
  public void finish(PathSample[] samples, int count) {
    for (int j = 0; j < count; j++) {
      if (segments[j].ended && !segments[j].radiance.isBlack()) {
        distribute(segments[j], count);
      }
    }
    for (int i = 0; i < count; i++) {
      samples[i].indirect.add(segments[i].reused);
      double factor = samples[i].clamp(clamp);
      if (factor > 0) {
        segments[i].variance(factor, samples[i].extraVariance).scale(HIDDEN_VARIANCE);
      }
    }
  }

  private boolean startsSegment() {
    return path.depth() == 0
        && path.vertex() < PathIntegrator.SPECULAR_CHAIN
        && path.bsdf().isDiffuse()
        && path.medium.isVacuum();
  }

  /** The ray must have come straight to a Lambert surface, which looks the same from everywhere. */
  private boolean endsSegment(Ray ray) {
    return path.bsdf().isDiffuse()
        && ray.tMin == 0
        && path.point.opacity == 1
        && path.point.material.absorption.isBlack();
  }

  private void distribute(ReuseSegment source, int count) {
    double total = 0;
    for (int m = 0; m < count; m++) {
      ReuseSegment segment = segments[m];
      pdfs[m] = segment.equals(source) ? source.pdf : segment.started ? pdf(segment, source) : 0;
      total += pdfs[m];
    }
    for (int i = 0; i < count; i++) {
      if (pdfs[i] > 0) {
        segments[i].reuse(source, pdfs[i] / total);
      }
    }
  }

  private double pdf(ReuseSegment segment, ReuseSegment source) {
    double pdf = segment.reconnect(source, shadow);
    if (pdf == 0) {
      return 0;
    }
    path.rayStats.shadow++;
    return traversal.isBlocked(shadow) ? 0 : pdf;
  }
}
