package org.hemilux.tools.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.Quads;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.core.world.SurfaceReader;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.formfactor.Hemicube;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Hemicubes of resolution 256 against a ray for each of their pixels, on one thread: a unit cube of
 * 24x24 quads a face, around a cube from 0.3 to 0.6 of 8x8 quads a face. Both name the triangle in
 * each pixel; the hemicube does so by the code that the solver uses.
 */
final class HemicubeRace {
  private static final int RESOLUTION = 256;
  private static final int HEMICUBES = 24;

  private HemicubeRace() {}

  static void run(Path shared, Path scratch) {
    Scene scene =
        Scene.builder()
            .add(cube(0, 1, 24, true), Material.NEUTRAL)
            .add(cube(0.3, 0.6, 8, false), Material.NEUTRAL)
            .build();
    World world = World.of(scene);
    Surfaces surfaces = Surfaces.of(scene, world, new int[2], 1);
    var hemicube = new Hemicube(surfaces);
    Traversal traversal = world.bvh(1).newTraversal();
    int outer = world.objects().getFirst().primitiveCount;
    var factors = new double[2];
    ToDoubleFunction<SurfaceInteraction> drawn = point -> draw(hemicube, point, outer);

    Race race =
        Race.of(
            4,
            7,
            () -> factors[0] = meanFactor(world, drawn),
            () -> factors[1] = meanFactor(world, point -> cast(traversal, point, outer)));
    assertEquals(factors[1], factors[0], 0.01 * factors[1]);
    race.print(HEMICUBES + " hemicubes of resolution 256", "A ray for each pixel", 6);
  }

  /** Returns the mean form factor from points of the outer cube to the inner one. */
  private static double meanFactor(World world, ToDoubleFunction<SurfaceInteraction> factor) {
    var reader = new SurfaceReader(world);
    var point = new SurfaceInteraction();
    double sum = 0;
    for (int i = 0; i < HEMICUBES; i++) {
      reader.read((1 + i * 293) % world.objects().getFirst().primitiveCount, 0.3, 0.3, true, point);
      sum += factor.applyAsDouble(point);
    }
    return sum / HEMICUBES;
  }

  private static double draw(Hemicube hemicube, SurfaceInteraction point, int firstInner) {
    double sum = 0;
    for (int line = hemicube.look(point, RESOLUTION, new SobolSampler(1)) - 1; line >= 0; line--) {
      sum += hemicube.triangle(line) >= firstInner ? hemicube.factor(line) : 0;
    }
    return sum;
  }

  private static double cast(Traversal traversal, SurfaceInteraction point, int firstInner) {
    Vec3 up = point.faceNormal.toVec3();
    Vec3 ahead = up.perpendicular();
    var ray = new Ray();
    ray.origin.set(point.position).addScaled(up, point.epsilon);
    double step = 2.0 / RESOLUTION;
    double sum = 0;
    for (int face = 0; face < 5; face++, ahead = ahead.cross(up)) {
      Vec3 forward = face == 0 ? up : ahead;
      Vec3 above = face == 0 ? ahead : up;
      Vec3 right = ahead.cross(up);
      for (int row = 0; row < (face == 0 ? RESOLUTION : RESOLUTION / 2); row++) {
        for (int column = 0; column < RESOLUTION; column++) {
          MutableVec3 d =
              ray.unbounded()
                  .direction
                  .set(forward)
                  .addScaled(right, (column + 0.5) * step - 1)
                  .addScaled(above, 1 - (row + 0.5) * step);
          double square = d.dot(d);
          double rise = d.dot(up);
          d.normalise();
          if (traversal.closestHit(ray) >= firstInner) {
            sum += rise * step * step / (Math.PI * square * square);
          }
        }
      }
    }
    return sum;
  }

  private static Mesh cube(double from, double to, int cells, boolean inward) {
    var xyz = new double[6 * cells * cells * 12];
    int at = 0;
    for (int face = 0; face < 6; face++) {
      int axis = face / 2;
      boolean high = face % 2 == 1;
      for (int cell = 0; cell < cells * cells; cell++) {
        for (int k = 0; k < 4; k++, at += 3) {
          int corner = high != inward ? k : 3 - k;
          xyz[at + axis] = high ? to : from;
          xyz[at + (axis + 1) % 3] =
              from + (to - from) * (cell % cells + (corner == 1 || corner == 2 ? 1 : 0)) / cells;
          xyz[at + (axis + 2) % 3] =
              from + (to - from) * (Math.floorDiv(cell, cells) + (corner >= 2 ? 1 : 0)) / cells;
        }
      }
    }
    return Quads.of(xyz);
  }
}
