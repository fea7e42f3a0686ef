package org.hemilux.raytrace.path;

import java.util.stream.Stream;
import org.hemilux.core.bvh.Ray;
import org.hemilux.core.sampling.Lattice;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shot.Tally;
import org.hemilux.core.shot.Unit;
import org.hemilux.core.shot.UnitRenderer;
import org.hemilux.core.shot.View;

/** Sends paths through the pixels, and adds what they find to the channels of a film. */
public final class PathRenderer implements UnitRenderer {
  public static final int TILE_SIZE = 16;

  // The film's channels. A "difference" adds the even samples and subtracts the odd ones.
  static final int RADIANCE = 0;
  static final int DIFFERENCE = 3;
  static final int INDIRECT = 6;
  static final int ALBEDO = 9;
  static final int NORMAL = 12;
  static final int DEPTH = 15;
  static final int HITS = 16;
  static final int SUBJECTS = 17;

  // Only the denoiser needs these.
  static final int SEEN = 18;
  static final int DIRECT_DIFFERENCE = 21;
  static final int INDIRECT_SQUARES = 24;

  private final View view;
  private final Lattice lattice;
  private final Ray ray = new Ray();
  private final RandomWalk walk;
  private final Groups groups;
  private final int groupSize;
  private final Sharing sharing;
  private final Findings[] paths =
      Stream.generate(Findings::new).limit(Groups.SIZE).toArray(Findings[]::new);
  private final double clamp;
  private final int channels;

  /** The share of a pixel that a ray averages textures over; several samples do the rest. */
  private final double footprint;

  private final MutableRgb radiance = new MutableRgb();

  public PathRenderer(Scenery scenery, boolean forDenoiser) {
    view = scenery.shot().view();
    lattice = new Lattice(scenery.shot().settings().seed());
    footprint = scenery.shot().settings().samples() == 1 ? 1 : 0.5;
    walk = new RandomWalk(scenery, lattice);
    groups = new Groups(scenery.shot().settings().seed());
    groupSize = scenery.sharesLight() ? Groups.SIZE : 1;
    sharing = new Sharing(scenery.shot(), walk.tally);
    clamp = scenery.clamp();
    channels = channels(forDenoiser);
  }

  /** Returns how many channels the film needs. */
  public static int channels(boolean forDenoiser) {
    return forDenoiser ? INDIRECT_SQUARES + 3 : SEEN;
  }

  @Override
  public Tally tally() {
    return walk.tally;
  }

  /**
   * Even and odd samples are independent of each other, so the difference between their means tells
   * the noise.
   */
  @Override
  public void render(Unit unit, double[] sums) {
    int pixels = unit.width() * unit.height();
    int end = unit.firstSample() + unit.samples();
    for (int half = 0; half < Math.min(2, unit.samples()); half++) {
      int first = unit.firstSample() + half;
      groups.deal(pixels, stream(unit.x(), unit.y(), first));
      for (int place = 0; place < pixels; place += groupSize) {
        for (long sample = first; sample < end; sample += 2) {
          sample(unit, place, Math.min(groupSize, pixels - place), (int) sample, sums);
        }
      }
    }
  }

  private long stream(int x, int y, int sample) {
    return 2 * ((long) y * view.width() + x) + sample % 2;
  }

  /** Takes one sample for each pixel of a group. */
  private void sample(Unit unit, int place, int size, int sample, double[] sums) {
    for (int i = 0; i < size; i++) {
      int pixel = groups.pixel(place + i);
      aim(unit.x() + pixel % unit.width(), unit.y() + pixel / unit.width(), sample);
      double depthPerDistance = ray.direction.dot(view.forward());
      walk.look(ray, paths[i]);
      paths[i].depth *= depthPerDistance;
    }
    sharing.shareOut(paths, size);
    for (int i = 0; i < size; i++) {
      paths[i].finish(clamp);
      record(paths[i], sample % 2 == 0 ? 1 : -1, sums, channels * groups.pixel(place + i));
    }
  }

  private void aim(int x, int y, int sample) {
    lattice.start(stream(x, y, sample), sample / 2);
    lattice.pixel();
    view.ray(x + lattice.u, y + lattice.v, ray);
    ray.width *= footprint;
    ray.spread *= footprint;
    if (view.lensRadius() > 0) {
      lattice.extras.next();
      view.defocus(lattice.extras.u, lattice.extras.v, ray);
    }
  }

  private void record(Findings found, int sign, double[] sums, int at) {
    found.radiance(radiance).addTo(sums, at + RADIANCE);
    radiance.scale(sign).addTo(sums, at + DIFFERENCE);
    found.indirect.addTo(sums, at + INDIRECT);
    found.subject.albedo.addTo(sums, at + ALBEDO);
    MutableVec3 normal = found.subject.normal;
    radiance.set(normal.x, normal.y, normal.z).addTo(sums, at + NORMAL);
    sums[at + SUBJECTS] += found.subject.isFound() ? 1 : 0;
    walk.tally.eye++;
    if (found.depth < Double.POSITIVE_INFINITY) {
      walk.tally.eyeHits++;
      sums[at + DEPTH] += found.depth;
      sums[at + HITS]++;
    }
    if (channels > SEEN) {
      found.seen.addTo(sums, at + SEEN);
      found.direct.scale(sign).addTo(sums, at + DIRECT_DIFFERENCE);
      found.indirectSquare(radiance).addTo(sums, at + INDIRECT_SQUARES);
    }
  }
}
