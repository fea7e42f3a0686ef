package org.hemilux.scenes.ies;

import java.nio.file.Path;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shapes;
import org.hemilux.scenes.read.Loading;

/** Shows a luminaire by itself, lighting a wall and a floor. */
public final class LuminairePreview {
  /** In metres. The wall stands at z = 0 and reaches above the luminaire, for light sent up. */
  private static final Vec3 POSITION = new Vec3(0, 2.5, 0.5);

  private LuminairePreview() {}

  public static Scene read(Path file, Loading loading) {
    Photometry photometry = IesReader.read(file, loading);
    Material plaster = Material.builder().name("plaster").diffuse(Rgb.grey(0.7)).build();
    return Scene.builder()
        .add(new SceneObject("wall", Shapes.rectangle(new Vec3(0, 2, 0), Vec3.Z, 8, 4), plaster))
        .add(new SceneObject("floor", Shapes.rectangle(new Vec3(0, 0, 2), Vec3.Y, 8, 4), plaster))
        .add(
            new Light.Point(POSITION, Rgb.WHITE, Rgb.WHITE, Attenuation.INVERSE_SQUARE, photometry))
        .camera(Camera.looking(new Vec3(0, 2, 7), new Vec3(0, 1.35, 0)))
        .build();
  }
}
