package org.hemilux.core.raster;

import java.util.ArrayList;
import org.hemilux.core.material.OmittedTransport;
import org.hemilux.core.setup.RenderContext;

/** Tells what the rasteriser leaves out of a scene. */
final class Omissions {
  private Omissions() {}

  static void report(RenderContext context, Raster.Transparency transparency) {
    OmittedTransport.warn("raster", context.scene(), context.settings().monitor());
    boolean glass =
        context.world().objects().stream().anyMatch(object -> object.material.transmits());
    var omitted = new ArrayList<String>();
    if (context.world().objects().stream().anyMatch(object -> object.material.showsMirrorImage())) {
      omitted.add("mirror images");
    }
    if (glass) {
      omitted.add("refraction");
    }
    if (context.view().lensRadius() > 0) {
      omitted.add("depth of field");
    }
    if (!omitted.isEmpty()) {
      String last = omitted.removeLast();
      context
          .settings()
          .monitor()
          .warn(
              "raster leaves out this scene's "
                  + (omitted.isEmpty() ? last : String.join(", ", omitted) + " and " + last)
                  + ", which whitted shows."
                  + (glass && transparency == Raster.Transparency.NONE
                      ? " To see straight through glass, use --transparency filtered."
                      : ""));
    }
  }
}
