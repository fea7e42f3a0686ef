package org.hemilux.raytrace.whitted;

import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.bvh.Shortlist;
import org.hemilux.core.light.Beam;
import org.hemilux.core.light.Lighting;
import org.hemilux.core.light.PunctualLight;
import org.hemilux.core.scratch.MutableRgb;
import org.hemilux.core.scratch.MutableVec3;
import org.hemilux.core.shading.Visibility;
import org.hemilux.core.shot.Tally;
import org.hemilux.core.world.SurfacePoint;
import org.hemilux.core.world.Tracer;

/** Casts the shadow rays of a group of points, with one shortlist for each punctual light. */
final class WaveShadows implements Visibility {
  private final Tracer tracer;
  private final Tally tally;
  private final PunctualLight[] lights;
  private final Shortlist[] shortlists;
  private final boolean[] ready;
  private final Shortlist everything;
  private final Shaft shaft = new Shaft();
  private final MutableVec3 start = new MutableVec3();

  WaveShadows(Lighting lighting, Tracer tracer, Tally tally) {
    this.tracer = tracer;
    this.tally = tally;
    lights = lighting.punctual().toArray(new PunctualLight[0]);
    shortlists = new Shortlist[lights.length];
    for (int i = 0; i < lights.length; i++) {
      shortlists[i] = tracer.newShortlist(shaft);
    }
    ready = new boolean[lights.length];
    everything = tracer.newShortlist(shaft);
  }

  /** From now on, serves only the points of these branches. */
  void serve(Wave wave, int from, int to) {
    boolean few = to - from < Shortlist.FEWEST_RAYS;
    for (int light = 0; light < lights.length; light++) {
      shortlists[light].widen();
      ready[light] = few;
    }
    if (!few) {
      enclose(wave, from, to);
    }
  }

  private void enclose(Wave wave, int from, int to) {
    shaft.clear();
    for (int i = from; i < to; i++) {
      shaft.add(wave.get(i).point.shadowStart(1, start));
    }
    shaft.encloseStarts();
  }

  @Override
  public void of(SurfacePoint point, Beam beam, MutableRgb out) {
    tally.shadow++;
    Shortlist blockers = beam.light < 0 ? everything : towards(beam.light);
    if (blockers.isEmpty()) {
      out.set(1);
    } else {
      tracer.transmittance(point, beam.direction, beam.distance, blockers, out);
    }
  }

  private Shortlist towards(int light) {
    if (!ready[light]) {
      ready[light] = true;
      switch (lights[light]) {
        case PunctualLight.Point point -> shaft.aimAt(point.position());
        case PunctualLight.Distant distant -> shaft.aimAlong(distant.toLight());
      }
      shortlists[light].narrow();
    }
    return shortlists[light];
  }
}
