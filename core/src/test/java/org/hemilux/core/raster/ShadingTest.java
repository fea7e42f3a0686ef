package org.hemilux.core.raster;

import static org.hemilux.core.raster.Pictures.assertColour;
import static org.hemilux.core.raster.Pictures.fromAbove;
import static org.hemilux.core.raster.Pictures.render;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.raster.Raster.Shading;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Term;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.ReflectionModel;
import org.hemilux.core.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Shading frequencies, reflection models and terms, against values worked out by hand. */
class ShadingTest {
  /** An equilateral triangle in z = 0, whose corners are 4 from its centre at the origin. */
  private static final Mesh TRIANGLE =
      Mesh.of(
          new double[] {0, 4, 0, -Math.sqrt(12), -2, 0, Math.sqrt(12), -2, 0}, new int[] {0, 1, 2});

  /** Seen from a corner, it lies at N·L = 3/5. */
  private static final Light LIGHT = Pictures.pointLight(new Vec3(0, 0, 3));

  private static Rgb centre(Raster.Builder raster, Scene scene) {
    return render(raster, scene, 1).pixel(0, 0);
  }

  @ParameterizedTest
  @CsvSource({"CONSTANT, 0.5", "FLAT, 0.5", "GOURAUD, 0.3", "PHONG, 0.5"})
  void diffuseLightIsFoundAtTheCentreTheCornersOrThePixel(Shading shading, double expected) {
    Scene scene =
        fromAbove().add(TRIANGLE, Pictures.matt(Rgb.grey(0.5)).build()).add(LIGHT).build();
    assertColour(Rgb.grey(expected), centre(Raster.builder().shading(shading), scene));
  }

  @Test
  void flatShadingIsEvenAndIgnoresVertexNormals() {
    Mesh bent = TRIANGLE.withNormals(new float[] {0, 1, 1, 0, 1, 1, 0, 1, 1});
    Scene scene = fromAbove().add(bent, Pictures.matt(Rgb.WHITE).build()).add(LIGHT).build();
    Image flat = render(Raster.builder().shading(Shading.FLAT), scene, 5);
    assertColour(Rgb.WHITE, flat.pixel(0, 4));
    assertColour(Rgb.WHITE, flat.pixel(3, 1));
  }

  @Test
  void constantShadingIgnoresTheLights() {
    Rgb colour = new Rgb(0.1, 0.2, 0.3);
    Scene scene =
        fromAbove().add(TRIANGLE, Pictures.matt(colour).build()).add(Pictures.sun(Vec3.X)).build();
    assertColour(colour, centre(Raster.builder().shading(Shading.CONSTANT), scene));
  }

  @Test
  void gouraudMissesAHighlightInsideATriangleThatPhongFinds() {
    Material gloss =
        Material.builder().model(ReflectionModel.PHONG).specular(Rgb.WHITE).exponent(20).build();
    Scene scene = fromAbove().add(TRIANGLE, gloss).add(LIGHT).build();
    assertColour(Rgb.WHITE, centre(Raster.builder(), scene));
    // At each corner R·V = 3/5, and 0.6^20 is 0.00004.
    assertColour(
        Rgb.grey(Math.pow(0.6, 20)), centre(Raster.builder().shading(Shading.GOURAUD), scene));
  }

  @Test
  void gouraudInterpolatesAHighlightAtTheCorners() {
    Material gloss =
        Material.builder().model(ReflectionModel.PHONG).specular(Rgb.WHITE).exponent(2).build();
    Scene scene = fromAbove().add(TRIANGLE, gloss).add(LIGHT).build();
    assertColour(Rgb.grey(0.36), centre(Raster.builder().shading(Shading.GOURAUD), scene));
  }

  @Test
  void phongRenormalisesTheNormalAndGouraudDoesNot() {
    Mesh bent =
        TRIANGLE.withNormals(
            new float[] {0, 4, 3, -(float) Math.sqrt(12), -2, 3, (float) Math.sqrt(12), -2, 3});
    Scene scene =
        fromAbove().add(bent, Pictures.matt(Rgb.WHITE).build()).add(Pictures.sun(Vec3.Z)).build();
    assertColour(Rgb.WHITE, centre(Raster.builder(), scene));
    assertColour(Rgb.grey(0.6), centre(Raster.builder().shading(Shading.GOURAUD), scene));
  }

  /**
   * The light is 60° from N = V, so R·V = 1/2 and (N·H)² = 3/4. With α = 1, D = 1/π, G1(L) = 2/3
   * and G1(V) = 1, and F = 1/2 + (1 − √3/2)^5/2 = 0.5000216; π·f·(N·L) is then F/6.
   */
  @ParameterizedTest
  @CsvSource({"PHONG, 0.125", "BLINN, 0.375", "COOK_TORRANCE, 0.0833369"})
  void eachModelGivesItsHighlight(ReflectionModel model, double expected) {
    Material.Builder gloss = Material.builder().specular(Rgb.grey(0.5));
    Material material =
        (model == ReflectionModel.COOK_TORRANCE ? gloss.roughness(1) : gloss.exponent(2)).build();
    Scene scene =
        fromAbove().add(TRIANGLE, material).add(Pictures.sun(new Vec3(Math.sqrt(3), 0, 1))).build();
    assertColour(Rgb.grey(expected), centre(Raster.builder().model(model), scene));
  }

  @ParameterizedTest
  @CsvSource({"EMISSION, 0.125", "AMBIENT, 0.06", "DIFFUSE, 0.5", "SPECULAR, 0.25"})
  void eachTermShowsAlone(Term term, double expected) {
    Material material =
        Material.builder()
            .model(ReflectionModel.PHONG)
            .emission(Rgb.grey(0.125))
            .ambient(Rgb.grey(0.3))
            .diffuse(Rgb.grey(0.5))
            .specular(Rgb.grey(0.25))
            .build();
    Scene scene =
        fromAbove()
            .add(TRIANGLE, material)
            .add(LIGHT)
            .add(new Light.Ambient(Rgb.grey(0.2)))
            .build();
    assertColour(Rgb.grey(expected), centre(Raster.builder().terms(Set.of(term)), scene));
  }

  @ParameterizedTest
  @EnumSource
  void theTermsAddUpToTheWhole(Shading shading) {
    Scene scene = StillLife.under(StillLife.Lit.AREA).background(Rgb.grey(0.2)).build();
    Raster.Builder raster =
        Raster.builder().shading(shading).transparency(Raster.Transparency.FILTERED);
    Pictures.assertLayersAddUp(terms -> render(raster.terms(terms), scene, 24));
  }

  @ParameterizedTest
  @EnumSource
  void theBuiltInShadersAllocateNothingPerPixel(Shading shading) {
    Raster raster = Raster.builder().shading(shading).build();
    Scene scene = StillLife.under(StillLife.Lit.POINT).build();
    bytesAllocated(raster, scene, 1); // loads the classes
    long more = bytesAllocated(raster, scene, 8) - bytesAllocated(raster, scene, 2);
    // The smallest object for each further sample would take 16 bytes.
    assertTrue(more < 4 * 6 * 96 * 96, more + " bytes");
  }

  private static long bytesAllocated(Raster raster, Scene scene, int samples) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getTotalThreadAllocatedBytes();
    raster.render(scene, RenderSettings.builder().size(96, 96).samples(samples).threads(1).build());
    return threads.getTotalThreadAllocatedBytes() - before;
  }
}
