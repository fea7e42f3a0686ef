package org.hemilux.core.raster;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hemilux.core.Quads;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.shader.FragmentShader;
import org.hemilux.core.raster.shader.Vertex;
import org.hemilux.core.raster.shader.VertexShader;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.junit.jupiter.api.Test;

/** Shaders as a user writes them. The manual shows the toon shader. */
class ShaderTest {
  private static final Material WHITE = Pictures.matt(Rgb.WHITE).build();

  private static Raster toon() {
    VertexShader facing = vertex -> vertex.pass(0, vertex.normal().dot(vertex.toEye()));
    FragmentShader bands =
        fragment -> {
          if (fragment.varying(0) < 0.3) {
            return; // the outline stays black
          }
          double light = fragment.illumination(1);
          double band = light > 0.8 ? 1 : light > 0.4 ? 0.6 : 0.25;
          for (int c = 0; c < 3; c++) {
            fragment.show(c, band * fragment.colour(c));
          }
        };
    return Raster.builder().shaders(facing, bands).build();
  }

  @Test
  void aToonShaderGivesBandsAndAnOutline() {
    Rgb orange = new Rgb(1, 0.5, 0);
    Scene scene =
        fromAbove()
            .add(new Shape.Sphere(Vec3.ZERO, 1), Pictures.matt(orange).build())
            .add(Pictures.sun(Vec3.Z))
            .background(Rgb.WHITE)
            .build();
    Image picture = render(toon(), scene, 101);
    // At a distance r from the centre, N·L = N·V = √(1 − r²): 1, 0.70, 0.35 and 0.24.
    assertColour(orange, picture.pixel(50, 50));
    assertColour(orange.times(0.6), picture.pixel(86, 50));
    assertColour(orange.times(0.25), picture.pixel(97, 50));
    assertColour(Rgb.BLACK, picture.pixel(99, 50));
    assertColour(Rgb.WHITE, picture.pixel(0, 0));
  }

  @Test
  void varyingsAreInterpolatedInPerspective() {
    Scene scene =
        Scene.builder()
            .camera(Camera.looking(new Vec3(0, 1, 0), new Vec3(0, 1, -1)).withFov(90))
            .add(Shapes.rectangle(Vec3.ZERO, Vec3.Y, 100, 100), WHITE)
            .build();
    Raster.Builder distance =
        Raster.builder().shaders(v -> v.pass(3, -v.position().z()), f -> f.show(0, f.varying(3)));
    // These rows look down by slopes of 1/4 and 3/4, from a height of 1.
    Image picture = render(distance, scene, 4);
    assertEquals(4, picture.get(1, 2, 0), 1e-5);
    assertEquals(4.0 / 3, picture.get(1, 3, 0), 1e-5);
  }

  @Test
  void aVertexShaderMovesCorners() {
    var lift =
        new VertexShader() {
          @Override
          public void shade(Vertex vertex) {}

          @Override
          public Vec3 move(Vec3 position, Vec3 normal) {
            return position.times(2).plus(normal.times(3));
          }
        };
    Scene scene = fromAbove().add(Quads.square(0.25, 0), WHITE).build();
    Image heights =
        render(Raster.builder().shaders(lift, f -> f.show(0, f.position().z())), scene, 8);
    assertEquals(16, Pictures.drawn(heights));
    assertEquals(3, heights.get(2, 2, 0), 1e-5);
  }

  @Test
  void aRadianceThatIsNotANumberIsRefused() {
    Scene scene = fromAbove().add(Quads.square(1, 0), WHITE).build();
    Raster.Builder broken = Raster.builder().shaders(VertexShader.NONE, f -> f.show(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> render(broken, scene, 1));
  }
}
