package org.hemilux.core.render;

import org.hemilux.core.scene.Scene;

/**
 * An integrator: a way to turn a scene into a picture. With one seed, it gives the same bits at any
 * thread count.
 */
public interface Method {
  /** Returns linear radiance, before any exposure or tone map, once the picture is finished. */
  Rendering render(Scene scene, RenderSettings settings);
}
