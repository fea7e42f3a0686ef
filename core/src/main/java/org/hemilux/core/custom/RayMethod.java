package org.hemilux.core.custom;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.scene.Scene;

/**
 * An integrator: a method that is given by the radiance of what the camera sees. The camera, the
 * samples, threads, checkpoints and clusters are taken care of, and a camera ray that meets nothing
 * shows the background.
 *
 * {@snippet :
 * RayMethod directLight = hit -> hit.diffuse().times(hit.irradiance()).times(1 / Math.PI);
 * Image picture = directLight.render(scene, settings).image();
 * }
 */
@FunctionalInterface
public interface RayMethod extends Method {
  /**
   * Returns the radiance that reaches the camera from a hit. It is called from several threads. If
   * it takes its random numbers from the hit, the picture is the same at any thread count.
   */
  Rgb radiance(Hit hit);

  /**
   * Returns the method that takes the samples of one scene; by default this one. Override it to run
   * passes first, such as one that traces photons, and return a method that holds their results.
   */
  default RayMethod prepare(Preparation preparation) {
    return this;
  }

  /**
   * Returns the names of the layers that {@link SampleContext#addToLayer} fills; none by default.
   */
  default List<String> layers() {
    return List.of();
  }

  /** Returns this method as a way to measure irradiance, to a standard error of 0.3 %. */
  default Photometer photometer() {
    return (scene, probes, settings) -> RayMethodMeter.measure(this, scene, probes, settings);
  }

  @Override
  default Rendering render(Scene scene, RenderSettings settings) {
    return RayMethodRenderer.render(this, scene, settings);
  }
}
