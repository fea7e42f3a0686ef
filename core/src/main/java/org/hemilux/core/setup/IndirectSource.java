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
    /** Returns a look-up for one thread, for points of the context's world. */
    AmbientTerm newAmbientTerm();

    /** Returns the solver's counts. */
    Map<String, Number> statistics();
  }
}
