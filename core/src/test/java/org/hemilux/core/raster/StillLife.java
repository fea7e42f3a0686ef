package org.hemilux.core.raster;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.world.Tessellation;

/** A polygon scene with a little of everything that makes scan conversion hard. */
public final class StillLife {
  /** The kinds of light. */
  public enum Lit {
    POINT,
    SPOT,
    DISTANT,
    HEADLIGHT,
    AREA,
    HEMISPHERE,
    ENVIRONMENT
  }

  public static final Camera CAMERA = Camera.looking(new Vec3(0.3, 2.2, 5), new Vec3(0, 0.5, 0));

  private static final Vec3 LIGHT = new Vec3(-2, 4, 2);

  private StillLife() {}

  public static Scene.Builder under(Lit kind) {
    Scene.Builder scene = objects().camera(CAMERA).add(new Light.Ambient(Rgb.grey(0.05)));
    Rgb candela = Rgb.grey(50);
    return switch (kind) {
      case POINT -> scene.add(new Light.Point(LIGHT, candela));
      case SPOT ->
          scene.add(
              new Light.Point(
                  LIGHT,
                  candela,
                  candela,
                  Attenuation.INVERSE_SQUARE,
                  new Distribution.Spot(LIGHT.times(-1), 15, 25, 2)));
      case DISTANT -> scene.add(Pictures.sun(LIGHT));
      case HEADLIGHT -> scene.add(new Light.Headlight(Rgb.grey(2), Rgb.grey(2)));
      case AREA ->
          scene.add(
              Shapes.rectangle(LIGHT, LIGHT.times(-1), 1, 1),
              Material.builder().emission(candela).build());
      case HEMISPHERE -> scene.add(new Light.Hemisphere(Vec3.Y, Rgb.WHITE, Rgb.grey(0.2)));
      case ENVIRONMENT ->
          scene.add(
              new Light.Environment(
                  Image.of(2, 2, new float[] {2, 1, 1, 0.5f, 0.5f, 1, 0, 0, 0, 0.1f, 0.1f, 0}),
                  Rgb.WHITE,
                  Transform.IDENTITY));
    };
  }

  private static Scene.Builder objects() {
    Material.Builder shiny =
        Material.builder().diffuse(new Rgb(0.6, 0.2, 0.1)).specular(Rgb.grey(0.3));
    var checks = new Texture.Checker(Rgb.WHITE, Rgb.grey(0.3), Transform.scaling(40));
    var holes = new Texture.Checker(Rgb.WHITE, Rgb.BLACK, Transform.scaling(3));
    return Scene.builder()
        // The floor passes under the eye, and the ball sinks into it.
        .add(
            Shapes.rectangle(Vec3.ZERO, Vec3.Y, 40, 40),
            Pictures.matt(Rgb.grey(0.7)).texture(Material.Channel.DIFFUSE, checks).build())
        .add(Tessellation.of(new Shape.Sphere(new Vec3(-0.7, 0.5, 0), 0.6), 24), shiny.build())
        .add(Shapes.box(new Vec3(-0.3, 0, -0.9), new Vec3(0.6, 1.1, -0.2)), shiny.build())
        .add(
            Shapes.rectangle(new Vec3(0.9, 1.2, 0.4), new Vec3(-0.2, 1, 0.6), 1, 1),
            Pictures.matt(new Rgb(0.1, 0.6, 0.1))
                .cutout(0.5)
                .texture(Material.Channel.OPACITY, holes)
                .build())
        .add(
            Shapes.rectangle(new Vec3(0, 0.4, 1.2), Vec3.Z, 1.2, 0.8),
            Pictures.matt(new Rgb(0.1, 0.2, 0.8)).opacity(0.4).build())
        .add(
            Shapes.box(new Vec3(0.9, 0.01, 1), new Vec3(1.4, 0.5, 1.5)),
            Pictures.matt(Rgb.grey(0.1))
                .transmission(0.9)
                .filter(new Rgb(1, 0.8, 0.5))
                .absorption(new Rgb(0, 1, 2))
                .build())
        .add(
            Shapes.rectangle(new Vec3(-1.2, 0.8, 1.5), Vec3.Z.times(-1), 0.6, 0.6),
            Pictures.matt(Rgb.WHITE).oneSided(true).build());
  }
}
