package org.hemilux.core.raster;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.shot.Shot;
import org.hemilux.core.world.Appearance;

/** Tells what the rasteriser leaves out of a scene. */
final class Omissions {
  private Omissions() {}

  static void report(Shot shot, Raster.Transparency transparency) {
    List<Material> materials = shot.scene().objects().stream().map(SceneObject::material).toList();
    boolean glass = materials.stream().anyMatch(material -> material.transmission() > 0);
    var omitted = new ArrayList<String>();
    if (shot.world().bodies().stream().anyMatch(body -> mirrors(body.appearance))) {
      omitted.add("mirror images");
    }
    if (glass) {
      omitted.add("refraction");
    }
    if (shot.view().lensRadius() > 0) {
      omitted.add("depth of field");
    }
    if (!omitted.isEmpty()) {
      String last = omitted.removeLast();
      shot.settings()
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

  private static boolean mirrors(Appearance appearance) {
    return !appearance.mirror.isBlack()
        || (appearance.hasMetal() && appearance.material.roughness() < 1);
  }
}
