package org.hemilux.tools.studio;

import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;

/** One scene from one point of view, ready to be rendered under any flags. */
public interface Studio {
  Scene scene();

  /** Returns the size, camera, seed, threads and monitor that every picture starts from. */
  RenderSettings view();

  /**
   * Adds the flags of the scene and of the command line that concern a variant's method.
   *
   * @throws org.hemilux.core.report.InputException if a method, flag or value is wrong, or would
   *     change the view
   */
  Variant complete(Variant asked);

  /** Tells whether a complete variant shows a radiosity solution. */
  boolean solves(Variant variant);

  /** Renders with the variant's flags and no others. They may include {@code size}. */
  Take render(Variant variant);

  /** Drops the radiosity solution that is kept for the next picture, so that it is found again. */
  void forget();
}
