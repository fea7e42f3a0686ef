package org.hemilux.core.light;

import java.util.Objects;
import org.hemilux.core.sampling.Sampler;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.world.SurfacePoint;
import org.jspecify.annotations.Nullable;

/** Gathers the light that comes straight from the lights to a point. Each thread needs its own. */
public final class DirectLight {
  /** Up to this many emitters, every one is visited, so that unshadowed light has no noise. */
  private static final int FEW = 32;

  private final PunctualLight[] punctual;
  private final Surround[] surrounds;
  private final @Nullable LightTree tree;
  private final int samples;
  private final Beams beams = new Beams();
  private final EmitterSampler emitterSampler = new EmitterSampler();
  private final MutableRgb scratch = new MutableRgb();

  /**
   * Spends about {@code samples} beams on the area lights together, and as many on each surround.
   */
  public DirectLight(Lighting lighting, int samples) {
    punctual = lighting.punctual().toArray(PunctualLight[]::new);
    surrounds = lighting.surrounds().toArray(Surround[]::new);
    tree = lighting.tree();
    this.samples = samples;
  }

  /** Spends them on some emitters alone. */
  public DirectLight(LightTree emitters, int samples) {
    punctual = new PunctualLight[0];
    surrounds = new Surround[0];
    tree = emitters;
    this.samples = samples;
  }

  /** Returns the beams that reach a point if nothing is in their way; valid until the next call. */
  public Beams beams(SurfacePoint point, Sampler sampler) {
    beams.clear();
    for (int i = 0; i < punctual.length; i++) {
      Beam beam = beams.add();
      punctual[i].shine(point.position, beam);
      beam.light = i;
    }
    if (tree != null) {
      descend(tree, tree.size <= FEW, samples, 1, point, sampler);
    }
    for (Surround surround : surrounds) {
      switch (surround) {
        case Surround.Hemispheres hemispheres ->
            sampleHemispheres(hemispheres, point.normal, sampler);
        case EnvironmentMap map -> sampleMap(map, point.normal, sampler);
      }
    }
    return beams;
  }

  /** Tells whether light that nothing blocks comes out exact, however few the samples. */
  public boolean isExactInTheOpen() {
    return surrounds.length == 0 && (tree == null || tree.size <= FEW);
  }

  /** Shares a budget of beams between two branches; with less than one to spend, draws a branch. */
  private void descend(
      LightTree node,
      boolean visitAll,
      double budget,
      double weight,
      SurfacePoint point,
      Sampler sampler) {
    if (node.left == null || node.right == null) {
      emitterSampler.sample(
          Objects.requireNonNull(node.emitter),
          weight,
          Math.max(1, (int) Math.round(budget)),
          point,
          sampler,
          beams);
      return;
    }
    double left = node.left.importance(point.position, point.normal);
    double right = node.right.importance(point.position, point.normal);
    if (left + right == 0) {
      return;
    }
    double share = left / (left + right);
    if (visitAll || budget > 1) {
      if (left > 0) {
        descend(node.left, visitAll, share * budget, weight, point, sampler);
      }
      if (right > 0) {
        descend(node.right, visitAll, (1 - share) * budget, weight, point, sampler);
      }
    } else {
      sampler.next();
      boolean goLeft = sampler.u < share;
      descend(
          goLeft ? node.left : node.right,
          false,
          budget,
          weight / (goLeft ? share : 1 - share),
          point,
          sampler);
    }
  }

  private void sampleHemispheres(
      Surround.Hemispheres hemispheres, MutableVec3 normal, Sampler sampler) {
    int from = beams.count();
    sampler.nextSet();
    for (int i = 0; i < samples; i++) {
      sampler.member(i, samples);
      Beam beam = distantBeam();
      double cos = Math.sqrt(sampler.u);
      beam.direction.setAround(normal, cos, 2 * Math.PI * sampler.v);
      beam.solidAngle = 2 * Math.PI / samples;
      // A trace of the other half keeps a sliver of sky that no sample met from being lost.
      hemispheres.radiance(beam.direction, beam.irradiance).add(scratch.set(1e-30)).scale(1 / cos);
    }
    beams.normalise(from, normal, hemispheres.irradiance(normal, scratch));
  }

  /** Draws by brightness and by the cosine, and weighs the two by the balance heuristic. */
  private void sampleMap(EnvironmentMap map, MutableVec3 normal, Sampler sampler) {
    for (int strategy = 0; strategy < 2; strategy++) {
      sampler.nextSet();
      for (int i = 0; i < samples; i++) {
        sampler.member(i, samples);
        Beam beam = distantBeam();
        if (strategy == 0) {
          map.sample(sampler.u, sampler.v, beam.direction);
        } else {
          beam.direction.setAround(normal, Math.sqrt(sampler.u), 2 * Math.PI * sampler.v);
        }
        double density =
            map.density(beam.direction) + Math.max(0, normal.dot(beam.direction)) / Math.PI;
        beam.solidAngle = density > 0 ? 1 / (samples * density) : 0;
        beam.specular.set(map.radiance(beam.direction, beam.irradiance).scale(beam.solidAngle));
      }
    }
  }

  private Beam distantBeam() {
    Beam beam = beams.add();
    beam.distance = Double.POSITIVE_INFINITY;
    return beam;
  }
}
