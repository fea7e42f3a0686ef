package org.hemilux.core.setup;

import java.util.Map;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.render.IndirectLight;

/** What the two-pass method asks of radiosity, so that neither module depends on the other. */
public interface IndirectSource extends IndirectLight {
  /** Finds the bounced light of a scene. */
  Solved solve(RenderContext context);

  /** Bounced light, ready to look up. */
  interface Solved {
    /**
     * Returns a look-up for one thread, for points of the context's world.
     *
     * @param indirect whether it adds the indirect light
     * @param direct whether it may add the diffuse term of the area lights and the infinite lights
     */
    AmbientTerm newAmbientTerm(boolean indirect, boolean direct);

    /** Tells whether a sample depends on how many there are, so that more cannot be added later. */
    boolean dependsOnSamples();

    /** Returns the solver's counts. */
    Map<String, Number> statistics();
  }
}
