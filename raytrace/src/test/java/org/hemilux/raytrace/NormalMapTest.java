package org.hemilux.raytrace;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.matt;
import static org.hemilux.core.raster.Pictures.sun;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalMapTest {
  @ParameterizedTest
  @CsvSource({"0, 1, 1, 0", "0, -1, -1, 0", "90, 1, 0, -1", "180, 1, -1, 0"})
  void theReliefTurnsWithItsMap(double degrees, double mirror, double x, double y) {
    // The map leans towards its own +u, which lies along (x, y) on the surface.
    Image leaning = Image.of(1, 1, new float[] {0.8f, 0.5f, 0.9f});
    Transform placement =
        Transform.scaling(new Vec3(mirror, 1, 1)).then(Transform.rotation(Vec3.Z, degrees));
    var map =
        new Texture.Picture(
            leaning, Texture.Part.RGB, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, true, placement);
    Scene scene =
        fromAbove()
            .add(sun(new Vec3(0.6 * x, 0.6 * y, 0.8)))
            .add(
                Shapes.rectangle(Vec3.ZERO, Vec3.Z, 2, 2),
                matt(Rgb.WHITE).texture(Material.Channel.NORMAL, map).build())
            .build();
    assertColour(Rgb.WHITE, EveryMethod.WHITTED.render(scene, 4, 4).pixel(1, 1));
  }
}
