package org.hemilux.radiosity;

import java.util.List;
import java.util.Map;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.IndirectLight;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;

/**
 * The diffuse light of a whole scene. It is immutable, and nothing that it does solves again. As
 * {@link IndirectLight}, it serves only the scene that it was found for, or its own {@link #scene}.
 */
public sealed interface Solution extends IndirectLight permits SolvedScene {
  /** Returns the scene, with any lights that followed the camera fixed where they were. */
  Scene scene();

  /** Draws it from the camera of the settings, or else the scene's own. */
  default Rendering render(RenderSettings settings) {
    return render(settings, Style.SMOOTH);
  }

  /** Draws it from the same camera as {@link #render(RenderSettings)}, in the given style. */
  Rendering render(RenderSettings settings, Style style);

  /** Returns the same solution, whose pictures do their final gather in another place. */
  Solution with(Gather where);

  /** Returns the irradiance at each probe, which may lie on a surface or in the air. */
  List<Rgb> irradiance(List<Probe> probes, RenderSettings settings);

  /**
   * Returns {@code patches}, {@code elements}, {@code hemicubes}, {@code unshot} and, if it has
   * checked itself, {@code estimatedError}: its mean relative error.
   */
  Map<String, Number> statistics();

  /**
   * Returns the power not yet passed on, as a fraction of the first bounce, before each step of the
   * solver and after the last. A step is a sweep, or the shots of all the patches that have a
   * quarter of the most unshot power.
   */
  List<Double> residuals();
}
