package org.hemilux.core.bvh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.Tessellation;
import org.hemilux.core.world.World;
import org.junit.jupiter.api.Test;

class BvhTest {
  @Property(tries = 30, seed = "1")
  void findsWhatBruteForceFinds(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Primitives soup = soup(random, random.nextInt(400), random.nextInt(20));
    Traversal traversal = Bvh.build(soup, 2).newTraversal();
    for (int i = 0; i < 300; i++) {
      Ray ray =
          ray(
              point(random),
              i % 10 == 0 ? List.of(Vec3.X, Vec3.Y, Vec3.Z).get(i % 3) : point(random));
      ray.tMin = i % 3 == 0 ? random.nextDouble(0.5) : 0;
      ray.tMax = i % 2 == 0 ? 0.5 + random.nextDouble() : Double.POSITIVE_INFINITY;
      int expected =
          IntStream.range(0, soup.count())
              .boxed()
              .filter(p -> distance(soup, p, ray) < ray.tMax)
              .min(Comparator.comparingDouble(p -> distance(soup, p, ray)))
              .orElse(Traversal.MISS);
      double expectedDistance =
          expected == Traversal.MISS ? ray.tMax : distance(soup, expected, ray);

      assertEquals(expected == Traversal.MISS, traversal.anyHit(ray) == Traversal.MISS);
      assertEquals(expected, traversal.closestHit(ray));
      assertEquals(expectedDistance, ray.tMax, 1e-9);
    }
  }

  @Property(tries = 10, seed = "2")
  void theScalarTwinGivesTheSameBits(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Primitives soup = soup(random, 1000, 10);
    Bvh bvh = Bvh.build(soup, 1);
    Traversal best = bvh.newTraversal();
    Traversal scalar = bvh.newTraversal(Kernel.SCALAR);
    for (int i = 0; i < 1000; i++) {
      Vec3 origin = point(random);
      Vec3 direction = soup.corner(i, 0).minus(origin); // at a vertex, where rounding decides
      Ray one = ray(origin, direction);
      Ray other = ray(origin, direction);
      assertEquals(scalar.closestHit(one), best.closestHit(other));
      assertEquals(one.tMax, other.tMax);
    }
  }

  @Property(tries = 20, seed = "3")
  void noRayLeavesAClosedMeshThroughAnEdgeOrVertex(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextDouble(-4, 4));
    Transform place =
        Transform.scaling(new Vec3(scale, scale * 0.01, scale * 3))
            .then(Transform.rotation(point(random), seed % 2 == 0 ? 0 : random.nextDouble(360)));
    Mesh ball = Tessellation.of(new Shape.Sphere(Vec3.ZERO, 1), 24);
    World world =
        World.of(Scene.builder().add(new SceneObject("", ball, Material.NEUTRAL, place)).build());
    Primitives mesh = world.primitives();
    for (Kernel kernel : EnumSet.of(Kernel.best(), Kernel.SCALAR)) {
      Traversal traversal = world.bvh(1).newTraversal(kernel);
      for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
        Vec3 inside =
            place
                .point(corner % 5 == 0 ? Vec3.ZERO : point(random).times(0.5))
                .minus(world.origin());
        Vec3 vertex = mesh.corner(corner / 3, corner % 3);
        Vec3 onEdge =
            vertex.plus(
                mesh.corner(corner / 3, (corner + 1) % 3).minus(vertex).times(random.nextDouble()));
        for (Vec3 target : List.of(vertex, onEdge)) {
          assertNotEquals(Traversal.MISS, traversal.anyHit(ray(inside, target.minus(inside))));
          assertNotEquals(Traversal.MISS, traversal.closestHit(ray(inside, target.minus(inside))));
        }
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void aCandidateListAnswersAsTheWholeTreeDoes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Primitives soup = soup(random, random.nextInt(1, 600), random.nextInt(40));
    Traversal tree = Bvh.build(soup, 1).newTraversal();
    var shaft = new Shaft();
    var list = new CandidateList(tree, shaft);
    for (int round = 0; round < 60; round++) {
      // Bundles head for a vertex, where rounding decides, or along an axis, or start on a surface.
      Vec3 vertex = soup.corner(random.nextInt(soup.triangleCount()), 0);
      Vec3 from = round % 3 == 0 ? vertex : point(random).times(round % 4 == 0 ? 1000 : 1);
      Vec3 heading = round % 5 == 0 ? Vec3.Y : round % 3 == 0 ? point(random) : vertex.minus(from);
      double width = round % 2 == 0 ? 0 : Math.pow(10, random.nextDouble(-7, -1));
      double spread = round % 7 == 0 ? 0 : Math.pow(10, random.nextDouble(-8, -1));
      var rays = new Ray[Shaft.MOST_RAYS];
      Arrays.setAll(
          rays,
          _ ->
              ray(
                  from.plus(point(random).times(width)),
                  heading.normalised().plus(point(random).times(spread))));
      shaft.enclose(rays, rays.length);
      list.narrow();
      for (Ray ray : rays) {
        assertSameAnswers(tree, list, ray);
      }

      Vec3 light = point(random);
      shaft.aimAt(light);
      list.narrow();
      for (Ray ray : rays) {
        ray.tMax = ray.direction.set(light).subtract(ray.origin).shrinkToUnit();
        assertSameAnswers(tree, list, ray);
      }
    }
  }

  @Test
  void aShaftThatLeavesASurfaceForTheOpenMeetsNothing() {
    float[] slope = {-9, -9, -9, 9, -9, 9, 0, 9, 0};
    var shaft = new Shaft();
    var list =
        new CandidateList(
            Bvh.build(new Primitives(slope, new int[] {0, 1, 2}, List.of()), 1).newTraversal(),
            shaft);
    for (int i = 0; i < 8; i++) {
      shaft.add(new MutableVec3().set(0.1 * i, 0, 0.1 * i + 1e-6));
    }
    shaft.encloseStarts();
    shaft.aimAlong(Vec3.Z);
    list.narrow();
    assertTrue(list.isEmpty());
    shaft.aimAlong(Vec3.Z.times(-1));
    list.narrow();
    assertFalse(list.isEmpty());
  }

  private static void assertSameAnswers(Traversal tree, CandidateList list, Ray ray) {
    double end = ray.tMax;
    assertEquals(tree.anyHit(ray) != Traversal.MISS, list.isBlocked(ray, _ -> true));
    int expected = tree.closestHit(ray);
    double distance = ray.tMax;
    ray.tMax = end;
    assertEquals(expected, list.closestHit(ray));
    assertEquals(distance, ray.tMax);
  }

  @Test
  void theTreeIsTheSameAtAnyThreadCount() {
    Primitives soup = soup(new SplittableRandom(4), 50_000, 100);
    Bvh one = Bvh.build(soup, 1);
    Bvh many = Bvh.build(soup, 5);
    assertArrayEquals(one.nodes, many.nodes);
    assertArrayEquals(one.leaves, many.leaves);
  }

  @Test
  void ofFacesInOnePlaneTheOneFacingTheRayWinsAndThenTheLater() {
    float[] positions = {0, 0, 0, 1, 0, 0.3f, 0, 1, 0.7f};
    int[] corners =
        IntStream.range(0, 100)
            .flatMap(i -> i < 50 ? IntStream.of(0, 1, 2) : IntStream.of(2, 1, 0))
            .toArray();
    Traversal traversal =
        Bvh.build(new Primitives(positions, corners, List.of()), 1).newTraversal();
    assertEquals(49, traversal.closestHit(ray(new Vec3(0.2, 0.2, 5), new Vec3(0, 0, -1))));
    assertEquals(99, traversal.closestHit(ray(new Vec3(0.2, 0.2, -5), Vec3.Z)));
  }

  @Test
  void ofQuadricsThatCoincideTheLaterWinsFromEverySide() {
    for (Quadric shape :
        List.of(
            new Quadric.Sphere(Vec3.ZERO, 1),
            Quadric.Cone.between(new Vec3(0, -1, 0), 1, Vec3.Y, 0.5))) {
      var copies = new Primitives(new float[0], new int[0], Collections.nCopies(30, shape));
      Traversal traversal = Bvh.build(copies, 1).newTraversal();
      for (int angle = 0; angle < 7; angle++) {
        var way = new Vec3(Math.cos(angle), 0, Math.sin(angle));
        assertEquals(29, traversal.closestHit(ray(way.times(-5), way)));
      }
    }
  }

  @Test
  void conesAreMetWhereGeometrySaysAndHaveNoCaps() {
    var cone = Quadric.Cone.between(Vec3.ZERO, 2, new Vec3(0, 2, 0), 0);
    assertEquals(4, cone.intersect(ray(new Vec3(-5, 1, 0), Vec3.X)), 1e-12);
    assertEquals(1, cone.intersect(ray(new Vec3(0, 1, 0), Vec3.X)), 1e-12);
    assertEquals(2, cone.intersect(ray(new Vec3(1, -1, 0), Vec3.Y)), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, cone.intersect(ray(new Vec3(-5, 3, 0), Vec3.X)));
    var pipe = Quadric.Cone.between(Vec3.ZERO, 1, Vec3.Y, 1);
    assertEquals(Double.POSITIVE_INFINITY, pipe.intersect(ray(new Vec3(0.5, -1, 0), Vec3.Y)));
  }

  @Test
  void theWidthFollowsThePlatform() {
    String expected = System.getProperty("hemilux.expectedVectorBits");
    assumeTrue(expected != null, "only the runs with restricted vectors say what to expect");
    assertEquals(Integer.parseInt(expected), Kernel.best().vectorBits());
  }

  /** Möller and Trumbore's test in double precision: another algorithm than the kernel's. */
  private static double distance(Primitives soup, int primitive, Ray ray) {
    if (!soup.isTriangle(primitive)) {
      return soup.quadric(primitive).intersect(ray);
    }
    Vec3 a = soup.corner(primitive, 0);
    Vec3 ab = soup.corner(primitive, 1).minus(a);
    Vec3 ac = soup.corner(primitive, 2).minus(a);
    Vec3 s = ray.origin.toVec3().minus(a);
    Vec3 d = ray.direction.toVec3();
    double determinant = d.cross(ac).dot(ab);
    double u = d.cross(ac).dot(s) / determinant;
    double v = s.cross(ab).dot(d) / determinant;
    double t = s.cross(ab).dot(ac) / determinant;
    return u >= 0 && v >= 0 && u + v <= 1 && t > ray.tMin ? t : Double.POSITIVE_INFINITY;
  }

  private static Primitives soup(SplittableRandom random, int triangles, int quadrics) {
    var positions = new float[9 * triangles];
    for (int i = 0; i < positions.length; i++) {
      positions[i] =
          (float)
              (i % 9 < 3
                  ? random.nextDouble(-1, 1)
                  : positions[i - 3] + random.nextDouble(-0.3, 0.3));
    }
    List<Quadric> curved =
        IntStream.range(0, quadrics)
            .<Quadric>mapToObj(
                i ->
                    i % 2 == 0
                        ? new Quadric.Sphere(point(random), 0.1)
                        : Quadric.Cone.between(point(random), 0.1, point(random), 0.03))
            .toList();
    return new Primitives(positions, IntStream.range(0, 3 * triangles).toArray(), curved);
  }

  private static Vec3 point(SplittableRandom random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private static Ray ray(Vec3 origin, Vec3 direction) {
    var ray = new Ray();
    ray.origin.set(origin);
    ray.direction.set(direction).normalise();
    return ray;
  }
}
