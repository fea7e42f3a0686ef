package org.hemilux.core.material;

import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;

/**
 * Names the light of a scene's materials and media that only the methods which follow paths find.
 */
public final class OmittedTransport {
  private OmittedTransport() {}

  /** Warns, in one sentence, of all that the named method leaves out. */
  public static void warn(String method, Scene scene, Monitor monitor) {
    List<Material> materials =
        scene.objects().stream()
            .map(SceneObject::material)
            .distinct()
            .flatMap(CompiledMaterial::partsOf)
            .filter(material -> !material.unlit())
            .toList();
    var omitted = new ArrayList<String>();
    if (materials.stream().anyMatch(material -> material.diffuseTransmission().weight() > 0)) {
      omitted.add("diffuse transmission");
    }
    if (materials.stream().anyMatch(CompiledMaterial::hasSubsurface)) {
      omitted.add("subsurface scattering (it shows the diffuse colour)");
    }
    if (materials.stream().anyMatch(material -> !material.medium().scattering().rgb().isBlack())) {
      omitted.add("scattering inside objects");
    }
    if (!HomogeneousMedium.of(scene.medium()).isVacuum()) {
      omitted.add("medium");
    }
    if (!omitted.isEmpty()) {
      String last = omitted.removeLast();
      monitor.warn(
          method
              + " leaves out this scene's "
              + (omitted.isEmpty() ? last : String.join(", ", omitted) + " and " + last)
              + ", which path shows.");
    }
  }
}
