package org.hemilux.raytrace;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.sun;

import java.util.List;
import java.util.function.Function;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.scene.Texture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surfaces with gaps: what lies under them in the same plane, and the colour of their edges. */
class CutOutTest {
  private static final Rgb RED = new Rgb(1, 0, 0);
  private static final Rgb GREEN = new Rgb(0, 1, 0);
  private static final Rgb BLUE = new Rgb(0, 0, 1);
  private static final Mesh SQUARE = Shapes.rectangle(Vec3.ZERO, Vec3.Z, 2, 2);
  private static final Mesh REVERSED = Shapes.rectangle(Vec3.ZERO, Vec3.Z.times(-1), 2, 2);
  private static final Material WALL = flat(GREEN).build();

  /** Red on the left, and clear on the right. */
  private static final Image HALF_CLEAR = Image.ofRgba(2, 1, new float[] {1, 0, 0, 1, 1, 1, 1, 0});

  @ParameterizedTest
  @EnumSource(EveryMethod.class)
  void aWallShowsThroughAFlushDecal(EveryMethod method) {
    for (Mesh wall : List.of(SQUARE, REVERSED, Shapes.rectangle(Vec3.ZERO, Vec3.Z, 7, 5))) {
      Image image =
          method.render(
              stage().add(wall, WALL).add(SQUARE, decal(HALF_CLEAR, false).build()).build(), 8, 8);
      for (int i = 0; i < 64; i++) {
        assertColour(i % 8 < 4 ? RED : GREEN, image.pixel(i % 8, i / 8));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(EveryMethod.class)
  void aDecalSeenFromBehindLeavesNoHole(EveryMethod method) {
    Scene scene =
        stage().add(REVERSED, WALL).add(REVERSED, flat(RED).oneSided(true).build()).build();
    assertColour(GREEN, method.render(scene, 8, 8).pixel(2, 3));
  }

  @ParameterizedTest
  @EnumSource(names = {"Z_BUFFER", "LIST_PRIORITY", "WHITTED"})
  void layersBlendInTurnAndAFaceStoredTwiceCountsOnce(EveryMethod method) {
    Material red = flat(RED).opacity(0.5).build();
    Material blue = flat(BLUE).opacity(0.5).build();
    Scene scene =
        stage().add(SQUARE, WALL).add(SQUARE, blue).add(SQUARE, red).add(SQUARE, red).build();
    Image image = method.render(scene, 8, 8);
    for (int i = 0; i < 64; i++) {
      assertColour(new Rgb(0.5, 0.25, 0.25), image.pixel(i % 8, i / 8));
    }
  }

  @ParameterizedTest
  @EnumSource(EveryMethod.class)
  void aSphereShowsThroughItsLabel(EveryMethod method) {
    var ball = new Shape.Sphere(Vec3.ZERO, 0.9);
    Scene scene =
        stage()
            .add(ball, WALL)
            .add(ball, flat(RED).opacity(0).build())
            .add(Shapes.rectangle(Vec3.ZERO, Vec3.Z, 1, 1), flat(BLUE).build())
            .build();
    assertColour(GREEN, method.render(scene, 8, 8).pixel(3, 3));
  }

  @Test
  void noSkyLeaksThroughADecal() {
    Scene scene =
        Scene.builder()
            .add(Shapes.box(new Vec3(-1, -1, -2), new Vec3(1, 1, 0)), Material.NEUTRAL)
            .add(SQUARE, decal(HALF_CLEAR, false).unlit(false).build())
            .add(new Light.Hemisphere(Vec3.Z, Rgb.WHITE, Rgb.WHITE))
            .build();
    var inside = new Probe(new Vec3(0.5, 0.1, -0.1), Vec3.Z);
    RenderSettings settings = RenderSettings.builder().samples(256).build();
    assertColour(
        Rgb.BLACK,
        PathTracer.builder().build().irradiance(scene, List.of(inside), settings).getFirst());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 16, 64})
  void colourUnderClearTexelsNeverShows(int size) {
    var texels = new float[4 * 16 * 16];
    for (int i = 0; i < 256; i++) {
      boolean leaf = (i + i / 16) % 2 == 0;
      System.arraycopy(
          leaf ? new float[] {0, 1, 0, 1} : new float[] {1, 1, 1, 0}, 0, texels, 4 * i, 4);
    }
    Scene scene =
        fromAbove()
            .add(sun(Vec3.Z))
            .add(SQUARE, decal(Image.ofRgba(16, 16, texels), true).build())
            .build();
    Image image = EveryMethod.WHITTED.render(scene, size, size);
    Rgb sum = Rgb.BLACK;
    for (int i = 0; i < size * size; i++) {
      sum = sum.plus(image.pixel(i % size, i / size));
    }
    assertColour(GREEN.times(0.5), sum.times(1.0 / (size * size))); // half of the texels are leaf
  }

  @Test
  void aMaskOfAnotherSizeWeighsTheColoursToo() {
    Image mask = Image.of(4, 1, new float[] {1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0});
    Material leaf =
        flat(Rgb.WHITE)
            .texture(Channel.DIFFUSE, new Texture.Picture(HALF_CLEAR))
            .texture(Channel.OPACITY, new Texture.Picture(mask))
            .build();
    Scene scene = fromAbove().add(sun(Vec3.Z)).add(SQUARE, leaf).build();
    assertColour(RED.times(0.5), EveryMethod.WHITTED.render(scene, 1, 1).pixel(0, 0));
  }

  @Test
  void aBorderLeavesTheMaterialAsItIs() {
    var label =
        new Texture.Picture(
            Image.of(1, 1, new float[] {1, 0, 0}),
            Texture.Part.RGB,
            Texture.Wrap.BORDER,
            Texture.Wrap.BORDER,
            true,
            Transform.scaling(2));
    Scene scene =
        stage().add(SQUARE, flat(Rgb.grey(0.5)).texture(Channel.DIFFUSE, label).build()).build();
    Image image = EveryMethod.WHITTED.render(scene, 8, 8);
    for (int i = 0; i < 64; i++) {
      assertColour(
          i % 8 < 4 && i / 8 >= 4 ? RED.times(0.5) : Rgb.grey(0.5), image.pixel(i % 8, i / 8));
    }
  }

  private static Scene.Builder stage() {
    return fromAbove().add(sun(Vec3.Z)).background(Rgb.WHITE);
  }

  private static Material.Builder flat(Rgb colour) {
    return Material.builder().unlit(true).diffuse(colour);
  }

  private static Material.Builder decal(Image image, boolean smooth) {
    Function<Texture.Part, Texture> part =
        one ->
            new Texture.Picture(
                image, one, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, smooth, Transform.IDENTITY);
    return flat(Rgb.WHITE)
        .texture(Channel.DIFFUSE, part.apply(Texture.Part.RGB))
        .texture(Channel.OPACITY, part.apply(Texture.Part.ALPHA));
  }
}
