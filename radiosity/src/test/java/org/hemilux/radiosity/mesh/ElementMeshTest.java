package org.hemilux.radiosity.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.world.World;
import org.junit.jupiter.api.Test;

/** A floor with a slanting wall through it, meshed and then refined at random. */
class ElementMeshTest {
  private static final Vec3 WALL_NORMAL = new Vec3(0.8, 0, 0.6);

  private final Scene scene =
      Scene.builder()
          .add(Shapes.rectangle(Vec3.ZERO, Vec3.Y, 4, 3), Material.NEUTRAL)
          .add(Shapes.rectangle(new Vec3(0.3, 0.2, 0), WALL_NORMAL, 7, 2), Material.NEUTRAL)
          .build();
  private final Surfaces surfaces = Surfaces.of(scene, World.of(scene), new int[2], 2);
  private final ElementMesh mesh = Mesher.mesh(surfaces, 0.2, 0.01, 100);

  ElementMeshTest() {
    var random = new SplittableRandom(3);
    for (int i = 0; i < 2000; i++) {
      mesh.bisect(random.nextInt(mesh.size()));
    }
  }

  @Test
  void leavesTileTheSidesAndAreFoundAgain() {
    Subdivision subdivision = mesh.freeze();
    var frame = new SideFrame(surfaces.primitives());
    var area = new double[1];
    new LeafWalk(surfaces.primitives(), subdivision)
        .forEach(
            leaf -> {
              area[0] += leaf.area();
              MutableVec3 p = leaf.at(0.2, 0.5, new MutableVec3());
              frame.load(Sides.triangle(leaf.side));
              Location at = subdivision.locate(leaf.side, frame.b1(p), frame.b2(p), new Location());
              assertEquals(leaf.element, at.element);
              assertEquals(0.2, at.w1, 1e-6);
              assertEquals(0.5, at.w2, 1e-6);
            });
    assertEquals(2 * (4 * 3 + 7 * 2), area[0], 1e-5);
  }

  @Test
  void aCursorFindsTheSameLeavesWhereverItHasBeen() {
    Subdivision subdivision = mesh.freeze();
    var cursor = new LeafCursor(subdivision);
    var random = new SplittableRandom(4);
    for (int i = 0; i < 5000; i++) {
      int side = i / 500 % 8;
      double b1 = random.nextDouble(0.5);
      double b2 = random.nextDouble(0.5);
      Location expected = subdivision.locate(side, b1, b2, new Location());
      Location found = cursor.locate(side, b1, b2);
      assertEquals(expected.element, found.element);
      assertEquals(expected.w1, found.w1, 1e-9);
      assertEquals(new LeafCursor(subdivision).locate(side, b1, b2).w2, found.w2);
    }
  }

  @Test
  void neighboursShareWholeEdges() {
    int shared = 0;
    for (int edge = 0; edge < 3 * mesh.size(); edge++) {
      int twin = mesh.isLeaf(edge / 3) ? mesh.across(edge) : ElementMesh.NONE;
      if (twin != ElementMesh.NONE) {
        shared++;
        assertTrue(mesh.isLeaf(twin / 3));
        assertEquals(mesh.node(edge), mesh.node(ElementMesh.next(twin)));
      }
    }
    assertTrue(shared > mesh.size());
  }

  @Test
  void noNodeServesBothSidesOfTheWall() {
    double level = new Vec3(0.3, 0, 0).minus(surfaces.world().origin()).dot(WALL_NORMAL);
    var points = new SurfacePoints(surfaces);
    mesh.forEachLeaf(
        leaf -> {
          for (int k = 0; k < 3 && Sides.triangle(leaf.side) < 2; k++) {
            MutableVec3 measured = points.atNode(mesh, mesh.node(3 * leaf.element + k)).position;
            assertEquals(leaf.centre().dot(WALL_NORMAL) > level, measured.dot(WALL_NORMAL) > level);
          }
        });
  }
}
