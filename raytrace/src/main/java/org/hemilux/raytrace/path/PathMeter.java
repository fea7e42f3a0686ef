package org.hemilux.raytrace.path;

import org.hemilux.core.bvh.Ray;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.Probe;
import org.hemilux.core.sampling.Lattice;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shot.Stopwatch;
import org.hemilux.core.world.SurfacePoint;

/**
 * Measures irradiance as π times the radiance of a speck of white paper. It takes independent
 * batches of paths until they agree. Each thread needs its own.
 */
public final class PathMeter {
  private static final int BATCH = 4096;
  private static final int LEAST_BATCHES = 16;
  private static final int MOST_BATCHES = 256;

  /** The standard error to reach in each channel, as a share of the reading. */
  private static final double PRECISION = 0.003;

  private final Lattice lattice;
  private final RandomWalk walk;
  private final SurfacePoint speck = new SurfacePoint();
  private final double clamp;
  private final Findings found = new Findings();
  private final Ray ray = new Ray();
  private final MutableRgb radiance = new MutableRgb();

  public PathMeter(Scenery scenery) {
    lattice = new Lattice(scenery.shot().settings().seed());
    walk = new RandomWalk(scenery, lattice);
    clamp = scenery.clamp();
    speck.diffuse.set(1);
  }

  /** Reads one probe; its number chooses the random numbers. It stops early once time is up. */
  public Rgb read(Probe probe, int number, double seconds) {
    var stopwatch = new Stopwatch();
    walk.tracer.place(probe.position(), probe.normal(), speck);
    var sum = new MutableRgb();
    var squares = new MutableRgb();
    int batches = 0;
    do {
      MutableRgb reading = batch((long) number * MOST_BATCHES + batches++);
      sum.add(reading);
      squares.addProduct(reading, reading, 1);
    } while (batches < MOST_BATCHES
        && stopwatch.renderSeconds() < seconds
        && (batches < LEAST_BATCHES || !isPrecise(sum, squares, batches)));
    return sum.scale(1.0 / batches).toRgb();
  }

  private MutableRgb batch(long stream) {
    var sum = new MutableRgb();
    for (int i = 0; i < BATCH; i++) {
      lattice.start(stream, i);
      walk.leave(speck, ray, found);
      found.finish(clamp);
      sum.add(found.radiance(radiance));
    }
    return sum.scale(Math.PI / BATCH);
  }

  /** Tests (Σx² − (Σx)²/n)/(n(n − 1)) ≤ (precision·Σx/n)². */
  private boolean isPrecise(MutableRgb sum, MutableRgb squares, int n) {
    double allowed = (1 + PRECISION * PRECISION * (n - 1)) / n;
    return radiance.set(squares).addProduct(sum, sum, -allowed).max() <= 0;
  }
}
