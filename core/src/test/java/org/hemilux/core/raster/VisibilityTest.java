package org.hemilux.core.raster;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.drawn;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.matt;
import static org.hemilux.core.raster.Pictures.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster.Transparency;
import org.hemilux.core.raster.Raster.Visibility;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is seen, under both algorithms: overlaps, layers, lines and points. */
class VisibilityTest {
  private static final Rgb RED = new Rgb(1, 0, 0);
  private static final Rgb GREEN = new Rgb(0, 1, 0);
  private static final Rgb BLUE = new Rgb(0, 0, 1);

  private static Raster.Builder unlit(Visibility visibility) {
    return Raster.builder().shading(Raster.Shading.CONSTANT).visibility(visibility);
  }

  @ParameterizedTest
  @EnumSource
  void intersectingFacesEachShowWhereTheyAreNearer(Visibility visibility) {
    Scene scene =
        fromAbove()
            .add(Quads.of(-1, -1, 1, 1, -1, -1, 1, 1, -1, -1, 1, 1), matt(RED).build())
            .add(Quads.square(1, 0), matt(GREEN).build())
            .build();
    Image picture = render(unlit(visibility), scene, 8);
    for (int i = 0; i < 64; i++) {
      assertColour(i % 8 < 4 ? RED : GREEN, picture.pixel(i % 8, i / 8));
    }
  }

  @ParameterizedTest
  @EnumSource
  void barsThatOverlapInACycleAreWoven(Visibility visibility) {
    // Each bar lies along a side of the picture, and rises from its tail to its head.
    Mesh bar = Quads.of(-1, -1, 0, 1, -1, 1, 1, -0.5, 1, -1, -0.5, 0);
    List<Rgb> colours = List.of(RED, GREEN, BLUE, Rgb.WHITE);
    Scene.Builder scene = fromAbove();
    for (int i = 0; i < 4; i++) {
      scene.add(
          new SceneObject(
              "bar", bar, matt(colours.get(i)).build(), Transform.rotation(Vec3.Z, 90 * i)));
    }
    Image picture = render(unlit(visibility), scene.build(), 4);
    assertEquals(
        colours,
        List.of(
            picture.pixel(3, 3), picture.pixel(3, 0), picture.pixel(0, 0), picture.pixel(0, 3)));
  }

  @ParameterizedTest
  @EnumSource
  void aDecalShowsAndTheBackOfAFaceDoesNot(Visibility visibility) {
    Transform tilt = Transform.rotation(new Vec3(1, 2, 0), 40);
    Scene scene =
        fromAbove()
            .add(new SceneObject("wall", Quads.square(9, 0), matt(RED).build(), tilt))
            .add(new SceneObject("decal", Quads.square(3, 0), matt(GREEN).build(), tilt))
            .add(
                new SceneObject(
                    "back",
                    Quads.of(-5, -5, 0, -5, 5, 0, 5, 5, 0, 5, -5, 0),
                    matt(BLUE).build(),
                    tilt))
            .build();
    Image picture = render(unlit(visibility), scene, 16);
    for (int i = 0; i < 256; i++) {
      assertColour(GREEN, picture.pixel(i % 16, i / 16));
    }
  }

  /** Out of order: red glass with kt = 1/2 over green glass with kt = 1/4 over a blue wall. */
  private static Scene layers() {
    return fromAbove()
        .add(Quads.square(2, 1), matt(GREEN).transmission(0.25).filter(new Rgb(1, 1, 0.5)).build())
        .add(Quads.square(2, 0), matt(BLUE).build())
        .add(Quads.square(2, 2), matt(RED).transmission(0.5).filter(new Rgb(1, 0.8, 0.4)).build())
        .build();
  }

  @ParameterizedTest
  @EnumSource
  void glassFollowsTheChosenFormula(Visibility visibility) {
    Function<Transparency, Rgb> seen =
        formula -> render(unlit(visibility).transparency(formula), layers(), 1).pixel(0, 0);
    assertColour(RED, seen.apply(Transparency.NONE));
    assertColour(new Rgb(0.5, 0.5 * 0.75, 0.5 * 0.25), seen.apply(Transparency.INTERPOLATED));
    assertColour(new Rgb(1, 0.5 * 0.8, 0.5 * 0.4 * 0.25 * 0.5), seen.apply(Transparency.FILTERED));
  }

  @ParameterizedTest
  @EnumSource
  void opacityBlendsInOrderThroughAnyNumberOfLayers(Visibility visibility) {
    Scene.Builder scene = fromAbove().background(BLUE);
    for (int i = 0; i < 100; i++) {
      int level = i * 37 % 100;
      scene.add(
          Quads.square(2, level / 20.0), matt(level >= 50 ? RED : GREEN).opacity(0.02).build());
    }
    double half = Math.pow(0.98, 50);
    assertColour(
        new Rgb(1 - half, half * (1 - half), half * half),
        render(unlit(visibility), scene.build(), 1).pixel(0, 0));
  }

  @ParameterizedTest
  @EnumSource
  void linesAndPointsMarkEdgesAndCorners(Visibility visibility) {
    // The corners lie in pixels (2, 2), (13, 2) and (2, 13), a little off their centres.
    double a = 0.7;
    Mesh triangle = Mesh.of(new double[] {-a, a, 0, -a, -a, 0, a, a, 0}, new int[] {0, 1, 2});
    Scene scene = fromAbove().add(triangle, matt(RED).build()).build();
    Image wire = render(unlit(visibility).draw(Raster.Draw.WIRE), scene, 16);
    assertEquals(3 * 11, drawn(wire));
    assertColour(RED, wire.pixel(7, 2));
    assertColour(RED, wire.pixel(7, 8));
    assertColour(Rgb.BLACK, wire.pixel(5, 5));
    Image points = render(unlit(visibility).draw(Raster.Draw.POINTS).pointSize(3), scene, 16);
    assertEquals(3 * 9, drawn(points));
    assertColour(RED, points.pixel(13, 2));
  }

  @ParameterizedTest
  @EnumSource
  void aCloudShowsItsNearestPointsInTheirColours(Raster.Draw draw) {
    Mesh cloud =
        Mesh.of(new double[] {-0.5, 0.5, 0, 0.5, -0.5, 1, 0.5, -0.5, 0, 0, 0, -2}, new int[0])
            .withColours(new float[] {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1});
    Scene scene = fromAbove().add(cloud, matt(Rgb.WHITE).build()).add(Pictures.sun(Vec3.Z)).build();
    Image picture = render(Raster.builder().draw(draw), scene, 16);
    assertEquals(3 * 4, drawn(picture));
    assertColour(RED, picture.pixel(4, 4));
    assertColour(GREEN, picture.pixel(12, 12));
  }
}
