package org.hemilux.core.setup;

import java.util.Map;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.render.IndirectLight;

/** Where the ray tracer and the radiosity solver meet, without seeing each other. */
public interface IndirectSource extends IndirectLight {
  /** Finds the bounced light of a shot. */
  Solved solve(RenderContext context);

  /** Bounced light, ready to look up. */
  interface Solved {
    /** Returns a look-up for one thread, for points of the shot's world. */
    AmbientTerm newAmbientTerm();

    /** Returns the solver's counts. */
    Map<String, Number> statistics();
  }
}
