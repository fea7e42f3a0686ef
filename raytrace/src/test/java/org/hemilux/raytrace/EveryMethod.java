package org.hemilux.raytrace;

import org.hemilux.core.image.Image;
import org.hemilux.core.raster.Raster;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;

/** The methods that find what the eye sees in different ways. */
enum EveryMethod {
  Z_BUFFER,
  LIST_PRIORITY,
  WHITTED,
  PATH;

  Image render(Scene scene, int width, int height) {
    Method method =
        switch (this) {
          case Z_BUFFER -> Raster.builder().build();
          case LIST_PRIORITY ->
              Raster.builder().visibility(Raster.Visibility.LIST_PRIORITY).build();
          case WHITTED -> Whitted.builder().build();
          case PATH -> PathTracer.builder().build();
        };
    return method
        .render(scene, RenderSettings.builder().size(width, height).samples(1).build())
        .image();
  }
}
