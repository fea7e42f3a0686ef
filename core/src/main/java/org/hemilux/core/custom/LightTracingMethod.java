package org.hemilux.core.custom;

/** An integrator that also follows paths from the lights, and splats what they bring the camera. */
public interface LightTracingMethod extends RayMethod {
  /**
   * Follows one path from the lights. It is called once for each sample of each pixel, before
   * {@link #radiance}, and the picture gets the mean of what these calls {@linkplain
   * SampleContext#splat splat}.
   */
  void traceLightPath(SampleContext context);
}
