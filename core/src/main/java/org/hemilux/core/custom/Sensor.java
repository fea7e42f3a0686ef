package org.hemilux.core.custom;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.film.CameraConnection;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.sampling.Sampler;

/** What light paths connect to: the camera, or a probe. */
interface Sensor {
  /** For passes that come before the picture. */
  Sensor NONE =
      new Sensor() {
        @Override
        public boolean connect(MutableVec3 point, Sampler sampler, CameraConnection out) {
          throw new IllegalStateException(
              "only a LightTracingMethod can connect to the camera, and not while it prepares");
        }

        @Override
        public void splat(int pixel, MutableRgb value) {
          throw new IllegalStateException("this pass has no film to splat on");
        }
      };

  /** Connects a point to it, and tells whether it senses light from there. */
  boolean connect(MutableVec3 point, Sampler sampler, CameraConnection out);

  void splat(int pixel, MutableRgb value);

  /** Tells whether it sees through the back of a one-sided surface. */
  default boolean cullsBackFaces() {
    return false;
  }
}
