package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.RayStats;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.light.direct.Visibility;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.Tracer;

/** Casts the shadow rays of a group of points, with one candidate list for each punctual light. */
final class PacketShadows implements Visibility {
  private final Tracer tracer;
  private final RayStats rayStats;
  private final PunctualLight[] lights;
  private final CandidateList[] candidates;
  private final boolean[] ready;
  private final CandidateList everything;
  private final Shaft shaft = new Shaft();
  private final MutableVec3 start = new MutableVec3();

  PacketShadows(Lighting lighting, Tracer tracer, RayStats rayStats) {
    this.tracer = tracer;
    this.rayStats = rayStats;
    lights = lighting.punctual().toArray(new PunctualLight[0]);
    candidates = new CandidateList[lights.length];
    for (int i = 0; i < lights.length; i++) {
      candidates[i] = tracer.newCandidateList(shaft);
    }
    ready = new boolean[lights.length];
    everything = tracer.newCandidateList(shaft);
  }

  /** From now on, serves only the points of these rays. */
  void serve(RayPacket packet, int from, int to) {
    boolean few = to - from < CandidateList.FEWEST_RAYS;
    for (int light = 0; light < lights.length; light++) {
      candidates[light].widen();
      ready[light] = few;
    }
    if (!few) {
      enclose(packet, from, to);
    }
  }

  private void enclose(RayPacket packet, int from, int to) {
    shaft.clear();
    for (int i = from; i < to; i++) {
      shaft.add(packet.get(i).point.shadowOrigin(1, start));
    }
    shaft.encloseStarts();
  }

  @Override
  public void of(SurfaceInteraction point, LightSample sample, MutableRgb out) {
    rayStats.shadow++;
    CandidateList blockers = sample.light < 0 ? everything : towards(sample.light);
    if (blockers.isEmpty()) {
      out.set(1);
    } else {
      tracer.transmittance(point, sample.direction, sample.distance, blockers, out);
    }
  }

  private CandidateList towards(int light) {
    if (!ready[light]) {
      ready[light] = true;
      switch (lights[light]) {
        case PunctualLight.Point point -> shaft.aimAt(point.position());
        case PunctualLight.Distant distant -> shaft.aimAlong(distant.toLight());
      }
      candidates[light].narrow();
    }
    return candidates[light];
  }
}
