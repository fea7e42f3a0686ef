package org.hemilux.core.store;

import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Texture;

/**
 * A scene with every kind of shape, texture, light and camera, and no value left at its default.
 */
final class Everything {
  private Everything() {}

  /** It takes no sine or power, whose last bit could depend on the processor. */
  static Scene scene() {
    Transform place = Transform.scaling(new Vec3(1, 2, 4)).then(Transform.translation(Vec3.Z));
    Image rgb = Image.of(2, 1, new float[] {1, 2, 3, 4, 5, 6});
    Image rgba = Image.ofRgba(1, 2, new float[] {1, 2, 3, 0.5f, 4, 5, 6, 1});
    Material material =
        Material.builder()
            .name("all")
            .model(ReflectionModel.COOK_TORRANCE)
            .emission(colour(1))
            .ambient(colour(2))
            .diffuse(colour(3))
            .specular(colour(4))
            .mirror(colour(5))
            .filter(colour(6))
            .absorption(colour(7))
            .roughness(0.25)
            .metallic(0.3)
            .transmission(0.4)
            .ior(1.7)
            .abbe(40)
            .opacity(0.9)
            .cutout(0.2)
            .bumpScale(3)
            .fresnel(true)
            .thin(true)
            .unlit(true)
            .oneSided(true)
            .texture(Channel.DIFFUSE, new Texture.Picture(rgb))
            .texture(
                Channel.OPACITY,
                new Texture.Picture(
                    rgba,
                    Texture.Part.ALPHA,
                    Texture.Wrap.CLAMP,
                    Texture.Wrap.MIRROR,
                    false,
                    place))
            .texture(Channel.EMISSION, new Texture.Checker(colour(8), colour(9), place))
            .texture(Channel.BUMP, new Texture.Noise(colour(10), colour(11), 3, place))
            .build();
    Mesh mesh =
        Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2})
            .withNormals(new float[] {0, 0, 1, 0, 1, 1, 1, 0, 1})
            .withUvs(new float[] {0, 0, 1, 0, 0, 1})
            .withColours(new float[] {1, 0.5f, 0.25f, 1}, new int[3]);
    var attenuation = new Attenuation(1, 2, 3, true, 9);
    Distribution spot = new Distribution.Spot(Vec3.X, 10, 20, 2);
    Distribution table =
        Photometry.of(new double[] {0, 90}, new double[] {0, 360}, new double[] {1, 2, 3, 4});
    return Scene.builder()
        .add(new SceneObject("mesh", mesh, material, place))
        .add(new SceneObject("instance", mesh, Material.NEUTRAL))
        .add(Mesh.of(new double[] {1, 2, 3}, new int[0]), material)
        .add(new Shape.Sphere(Vec3.X, -2), material)
        .add(new Shape.Cone(Vec3.X, 2, Vec3.Y, 1), material)
        .add(new Light.Ambient(colour(1)))
        .add(new Light.Headlight(colour(2), colour(3)))
        .add(new Light.Distant(Vec3.Z, colour(4), colour(5)))
        .add(new Light.Hemisphere(Vec3.Y, colour(6), colour(7)))
        .add(new Light.Environment(rgb, colour(8), place))
        .add(new Light.Point(Vec3.X, colour(9)))
        .add(new Light.Point(Vec3.Y, colour(10), colour(11), attenuation, spot))
        .add(new Light.Point(Vec3.Z, colour(12), colour(13), attenuation, table))
        .camera(
            Camera.looking(Vec3.Z, Vec3.ZERO)
                .withUp(Vec3.X)
                .withLens(0.1, 2)
                .withProjection(new Camera.Perspective(30, true)))
        .camera(
            "plan", Camera.looking(Vec3.X, Vec3.ZERO).withProjection(new Camera.Orthographic(5)))
        .background(colour(14))
        .defaultSetting("size", "8x6")
        .build();
  }

  private static Rgb colour(int number) {
    return new Rgb(number / 16.0, number / 32.0, number / 64.0);
  }
}
