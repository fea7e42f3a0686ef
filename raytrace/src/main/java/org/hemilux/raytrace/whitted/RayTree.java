package org.hemilux.raytrace.whitted;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.bvh.Ray;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.bvh.Shortlist;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.shading.AmbientTerm;
import org.hemilux.core.shading.Fresnel;
import org.hemilux.core.shading.LocalModel;
import org.hemilux.core.shading.LocalShading;
import org.hemilux.core.shading.Visibility;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.shot.Tally;
import org.hemilux.core.shot.Unit;
import org.hemilux.core.shot.UnitRenderer;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/**
 * I = local + kr·Ir + kt·It, summed over the tree of rays that grows from each eye ray. The trees
 * of a block of pixels grow together, a {@link Wave} at a time.
 */
public final class RayTree implements UnitRenderer {
  /** How hits are shaded, and how far the tree grows. */
  public record Rules(LocalModel local, int depth, double cutoff, boolean shadows) {}

  /** A wave takes about 70 kB for each level, so trees deeper than this grow in small blocks. */
  private static final int DEEP = 64;

  private final Rules rules;
  private final int block;
  private final Tracer tracer;
  private final WaveShadows shadows;
  private final LocalShading shading;
  private final Backdrop backdrop;
  private final Shortlist ahead;
  private final Shaft shaft = new Shaft();
  private final Tally tally = new Tally();
  private final MutableRgb radiance = new MutableRgb();

  /** One for each level of the tree that has been reached. */
  private final List<Wave> waves = new ArrayList<>();

  private double[] sums = new double[0];

  public RayTree(Shot shot, Rules rules, AmbientTerm ambient) {
    this.rules = rules;
    block = rules.depth <= DEEP ? 8 : 2;
    tracer = shot.newTracer();
    ahead = tracer.newShortlist(shaft);
    shadows = new WaveShadows(shot.lighting(), tracer, tally);
    shading =
        new LocalShading(
            shot.lighting(), rules.local, rules.shadows ? shadows : Visibility.FULL, ambient);
    backdrop = new Backdrop(shot, tracer, shading);
    waves.add(Wave.fromEye(shot, block * block));
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public void render(Unit unit, double[] sums) {
    if (backdrop.fills(unit)) {
      backdrop.paint(unit, sums);
      tally.eye += (long) unit.width() * unit.height() * unit.samples();
      return;
    }
    this.sums = sums;
    Wave roots = waves.getFirst();
    for (int sample = unit.firstSample(); sample < unit.firstSample() + unit.samples(); sample++) {
      roots.startSample(sample);
      for (int top = 0; top < unit.height(); top += block) {
        for (int left = 0; left < unit.width(); left += block) {
          aim(roots, unit, left, top, sample);
          tally.eye += roots.count;
          follow(0);
        }
      }
    }
  }

  private void aim(Wave roots, Unit unit, int left, int top, int sample) {
    int columns = Math.min(block, unit.width() - left);
    roots.count = columns * Math.min(block, unit.height() - top);
    for (int i = 0, x = left, y = top; i < roots.count; i++) {
      Branch root = roots.get(i);
      root.eye.aim(unit.x() + x, unit.y() + y, sample);
      root.eye.defocus();
      root.weight.set(1);
      root.pixel = 3 * (y * unit.width() + x);
      if (++x == left + columns) {
        x = left;
        y++;
      }
    }
  }

  /** Adds the weighted radiance along one level's rays. */
  private void follow(int level) {
    Wave wave = waves.get(level);
    for (boolean fresh = true; wave.count > 0; fresh = false) {
      trace(wave, level == 0);
      tally.eyeHits += level == 0 && fresh ? wave.count : 0;
      for (int from = 0, to; from < wave.count; from = to) {
        to = wave.gatherAlike(from);
        boolean branches = level + 1 < rules.depth;
        if (shade(wave, from, to, branches)) {
          reflect(wave, from, to, waveAfter(level));
          follow(level + 1);
          refract(wave, from, to, waveAfter(level));
          follow(level + 1);
        }
      }
      wave.passThroughGaps();
    }
  }

  /** Leaves in the wave the rays that meet a surface; the others see the background. */
  private void trace(Wave wave, boolean fromCamera) {
    if (wave.count < Shortlist.FEWEST_RAYS) {
      ahead.widen();
    } else {
      wave.enclose(shaft);
      ahead.narrow();
    }
    int hits = 0;
    for (int i = 0; i < wave.count; i++) {
      Branch branch = wave.get(i);
      if (tracer.trace(branch.ray, fromCamera, ahead, branch.point)) {
        wave.swap(hits++, i);
      } else {
        add(branch, shading.background(branch.ray.direction, radiance), 1);
      }
    }
    wave.count = hits;
  }

  /** Adds the local term of some branches, and tells whether any of them forks. */
  private boolean shade(Wave wave, int from, int to, boolean branches) {
    shadows.serve(wave, from, to);
    boolean forks = false;
    for (int i = from; i < to; i++) {
      Branch branch = wave.get(i);
      SurfacePoint point = branch.point;
      point.absorb(branch.ray.tMax - branch.ray.tMin, branch.weight);
      shading.shade(point, branches ? Fork.polish(point) : 0, branch.eye.sampler, radiance);
      add(branch, radiance, point.opacity);
      forks |= Fork.occursAt(point);
    }
    return forks && branches;
  }

  private void reflect(Wave wave, int from, int to, Wave next) {
    for (int i = from; i < to; i++) {
      Branch branch = wave.get(i);
      SurfacePoint point = branch.point;
      branch.fork.at(point);
      if (Fork.occursAt(point) && next.sprout(branch, branch.fork.kr, rules.cutoff)) {
        Ray ray = next.last().ray;
        point.keepToSide(ray.direction.setReflection(point.toEye, point.normal), 1);
        point.launch(ray);
      }
    }
    tally.reflection += next.count;
  }

  private void refract(Wave wave, int from, int to, Wave next) {
    for (int i = from; i < to; i++) {
      Branch branch = wave.get(i);
      SurfacePoint point = branch.point;
      if (branch.fork.refracts && next.sprout(branch, branch.fork.kt, rules.cutoff)) {
        Ray ray = next.last().ray;
        double eta = point.appearance.material.thin() ? 1 : Fresnel.eta(point);
        point.keepToSide(Fresnel.refract(point.toEye, point.normal, eta, ray.direction), -1);
        point.launch(ray);
      }
    }
    tally.refraction += next.count;
  }

  private Wave waveAfter(int level) {
    if (level + 1 == waves.size()) {
      waves.add(waves.getFirst().newLevel());
    }
    return waves.get(level + 1);
  }

  private void add(Branch branch, MutableRgb light, double share) {
    light.multiply(branch.weight).scale(share).addTo(sums, branch.pixel);
  }
}
