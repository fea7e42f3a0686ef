package org.hemilux.radiosity.gather;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Subdivision;

/** The irradiance at every point of the surfaces: what a solution knows. */
public interface SurfaceLight {
  /** Returns the elements that a picture of the mesh shows. */
  Subdivision mesh();

  int patchCount();

  /**
   * Tells whether the kinds of direct light are kept apart; if not, all of it counts as extended.
   */
  boolean separatesLights();

  Lookup newLookup(SolveContext context);

  /** One thread's way to read it. Each colour is that of the latest point. */
  interface Lookup {
    /** Moves to a point, which must stay as it is, and returns its element. */
    int locate(SurfaceInteraction point);

    MutableRgb punctual(MutableRgb out);

    /** Gives the light of the extended lights, by so many shadow rays where it must be measured. */
    MutableRgb extended(int samples, SobolSampler sampler, MutableRgb out);

    /** Finds the light of the smooth sky and of other surfaces. */
    void diffuse(SobolSampler sampler, MutableRgb sky, MutableRgb bounced);

    /** Gives the sum of those two as a gather sees it: if bounces are limited, with one fewer. */
    MutableRgb earlier(SobolSampler sampler, MutableRgb out);

    /** Returns the point's patch, or a negative number. */
    int patch();

    /** Gives the mean irradiance of a patch. */
    MutableRgb ofPatch(int patch, MutableRgb out);
  }
}
