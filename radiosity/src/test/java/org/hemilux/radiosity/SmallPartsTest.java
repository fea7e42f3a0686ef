package org.hemilux.radiosity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.image.Image;
import org.hemilux.core.light.direct.AmbientTerm;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.Probe;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.setup.IndirectSource;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.world.SurfaceInteraction;
import org.junit.jupiter.api.Test;

/** Parts that are smaller than the elements around them. */
class SmallPartsTest {
  private static final RenderSettings SETTINGS = RenderSettings.builder().size(48, 4).build();
  private static final Vec3 DOWN = Vec3.Y.times(-1);

  private static Radiosity.Builder draft() {
    return Radiosity.builder().quality(Quality.DRAFT);
  }

  private static Material matt(double reflectance) {
    return Material.builder().diffuse(Rgb.grey(reflectance)).build();
  }

  private static Light candela(Vec3 position) {
    return new Light.Point(
        position, Rgb.WHITE, Rgb.WHITE, Attenuation.INVERSE_SQUARE, Distribution.UNIFORM);
  }

  /** A ring of the shade gets E = r/(r² + y²)^1.5, and gives ρE/π · r·h/(r² + h²)² to the axis. */
  @Test
  void lampshadeReflectsThePeakBetweenItsRims() {
    double r = 0.25;
    Scene scene =
        Scene.builder()
            .add(new Shape.Sphere(Vec3.ZERO, -6), matt(0))
            .add(new Shape.Cone(DOWN.times(0.2), r, Vec3.Y.times(0.2), r), matt(0.8))
            .add(candela(Vec3.ZERO))
            .build();
    double bounced = 0;
    double dy = 0.001;
    for (double y = dy / 2 - 0.2; y < 0.2; y += dy) {
      double radiance = 0.8 / Math.PI * r / Math.pow(r * r + y * y, 1.5);
      double h = 1 - y;
      bounced += radiance * r * h / Math.pow(r * r + h * h, 2) * 2 * Math.PI * r * dy;
    }
    List<Probe> above = List.of(new Probe(Vec3.Y, DOWN));
    double direct = 1;
    double found = draft().bounces(1).build().irradiance(scene, above, SETTINGS).getFirst().g();
    assertEquals(1, (found - direct) / bounced, 0.08); // the tolerance of a draft's elements
  }

  /** The rim is 45° from the axis. Just within that angle, 1 cd gives 1 lux at 1 m all round. */
  @Test
  void lampshadeThrowsARoundShadow() {
    Scene scene =
        Scene.builder()
            .add(Shapes.disc(DOWN.times(3), Vec3.Y, 8), matt(0))
            .add(new Shape.Cone(DOWN.times(0.2), 0.2, Vec3.Y.times(0.2), 0.2), matt(0))
            .add(candela(Vec3.ZERO))
            .build();
    List<Probe> justInside =
        IntStream.range(0, 40)
            .mapToObj(i -> new Vec3(0.995 * Math.cos(i), 1, 0.995 * Math.sin(i)))
            .map(place -> new Probe(place.normalised(), place.times(-1)))
            .toList();
    for (Rgb light : draft().bounces(0).build().irradiance(scene, justInside, SETTINGS)) {
      assertEquals(1, light.g(), 1e-4);
    }
  }

  /** Neither the wall nor the floor can see the sill, so its colour is nothing to them. */
  @Test
  void sunlitSillLeavesTheWallBelowItAlone() {
    Image bright = wallBelow(matt(0.9));
    Image dark = wallBelow(matt(0));
    for (int x = 0; x < dark.width(); x++) {
      assertEquals(1, bright.get(x, 0, 1) / dark.get(x, 0, 1), 0.15); // a draft's tolerance
    }
  }

  private static Image wallBelow(Material sill) {
    Scene scene =
        Scene.builder()
            .add(Shapes.rectangle(new Vec3(0, 0, 2), Vec3.Y, 4, 4), matt(0.05))
            .add(Shapes.rectangle(new Vec3(0, 0.5, 0), Vec3.Z, 4, 1), matt(0.5))
            .add(Shapes.rectangle(new Vec3(0, 1, -0.05), Vec3.Y, 4, 0.1), sill)
            .add(Shapes.rectangle(new Vec3(0, 1.5, -0.1), Vec3.Z, 4, 1), matt(0))
            .add(new Light.Distant(DOWN, Rgb.WHITE))
            .camera(Camera.looking(new Vec3(0, 0.9, 2), new Vec3(0, 0.9, 0)).withFov(5))
            .build();
    return draft().build().render(scene, SETTINGS).image();
  }

  /** The ray tracer sees the true wall, and so a little of the floor beyond the tessellated one. */
  @Test
  void rimOfARoundRoomsFloorGetsBouncedLight() {
    Scene scene =
        Scene.builder()
            .add(new Shape.Sphere(Vec3.ZERO, -1), matt(0.5))
            .add(Shapes.rectangle(DOWN.times(0.5), Vec3.Y, 2, 2), matt(0.5))
            .add(candela(Vec3.ZERO))
            .build();
    RenderContext shot = RenderContext.of(scene, SETTINGS);
    AmbientTerm bounced =
        ((IndirectSource) draft().build()).solve(shot).newAmbientTerm(true, false);
    double rim = Math.sqrt(0.75);
    for (int angle = 0; angle < 40; angle++) {
      double atRim = onFloor(shot, bounced, rim - 1e-4, angle);
      assertEquals(1, atRim / onFloor(shot, bounced, rim - 0.01, angle), 0.15);
    }
  }

  /** The eye looks over the mat's edge, and the floor beneath the mat is dark. */
  @Test
  void floorJustBeyondAThinMatGetsBouncedLight() {
    Scene scene =
        Scene.builder()
            .add(new Shape.Sphere(Vec3.ZERO, -10), matt(0.5))
            .add(Shapes.rectangle(DOWN.times(0.5), Vec3.Y, 20, 20), matt(0.5))
            .add(Shapes.box(new Vec3(-1, -0.5, -1), new Vec3(1, -0.499, 1)), matt(0.5))
            .add(candela(Vec3.Y.times(5)))
            .build();
    RenderContext shot = RenderContext.of(scene, SETTINGS);
    AmbientTerm bounced =
        ((IndirectSource) draft().build()).solve(shot).newAmbientTerm(true, false);
    assertEquals(1, onFloor(shot, bounced, 1.005, 0) / onFloor(shot, bounced, 1.2, 0), 0.15);
  }

  private static double onFloor(RenderContext shot, AmbientTerm term, double radius, double angle) {
    var ray = new Ray();
    ray.unbounded().origin.set(shot.world().origin().times(-1));
    ray.direction.set(radius * Math.cos(angle), -0.5, radius * Math.sin(angle)).normalise();
    var point = new SurfaceInteraction();
    shot.newTracer().trace(ray, point);
    var radiance = new MutableRgb();
    term.add(point, new SobolSampler(0), radiance);
    return radiance.g;
  }
}
