package org.hemilux.core.render;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.scene.Scene;

/** An integrator that can also measure irradiance, at {@link Probe}s. */
public interface Photometer {
  /** Returns the irradiance at each probe: lux, if lights are in candela and lengths in metres. */
  List<Rgb> irradiance(Scene scene, List<Probe> probes, RenderSettings settings);
}
