package org.hemilux.core.world;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Kernel;
import org.hemilux.core.bvh.Shaft;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.scene.Shapes;
import org.hemilux.core.setup.CameraLimits;
import org.hemilux.core.setup.RenderContext;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneReader;
import org.hemilux.core.store.SceneWriter;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final Shape SPHERE = new Shape.Sphere(Vec3.ZERO, 1);
  private static final Mesh BALL = Tessellation.of(SPHERE, 12);
  private static final Mesh CUBE = Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));

  /** Has 9,800 triangles. */
  private static final Mesh FINE = Tessellation.of(SPHERE, 100);

  @Property(tries = 10, seed = "1")
  void aRayMeetsWhatItMeetsInTheExpandedWorld(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Scene.Builder scene = Scene.builder().add(SPHERE, Material.NEUTRAL);
    scene.add(Shapes.rectangle(Vec3.ZERO, Vec3.Y, 6, 6), Material.NEUTRAL);
    for (int i = 0; i < 40; i++) {
      scene.add(object(i % 2 == 0 ? BALL : CUBE, anyTransform(random, 1, 4)));
    }
    World world = World.withCopyBudget(scene.build(), 0);
    assertEquals(40, world.primitives().instances().count());
    var tracer = new Tracer(world, 1);
    var twin = new Tracer(world.expanded(), 1);
    var scalar = new CandidateList(world.bvh(1).newTraversal(Kernel.SCALAR), new Shaft());
    var point = new SurfaceInteraction();
    var expected = new SurfaceInteraction();
    for (int i = 0; i < 300; i++) {
      Vec3 from = point(random).times(6);
      Vec3 towards = point(random).times(3).minus(from);
      boolean hit = twin.trace(ray(from, towards), expected);
      assertEquals(hit, tracer.trace(ray(from, towards), point));
      assertEquals(hit, scalar.isBlocked(ray(from, towards), _ -> true));
      if (hit) {
        assertEquals(point.hit, scalar.closestHit(ray(from, towards)));
        assertSame(
            world.expanded().objectOf(expected.hit).sceneObject,
            world.objectOf(point.hit).sceneObject);
        assertEquals(expected.front, point.front);
        // The twin's vertices are rounded by 4e-7, which a grazing ray or a small face magnifies.
        assertEquals(0, distance(expected.position, point.position), 1e-3);
        assertEquals(0, distance(expected.faceNormal, point.faceNormal), 1e-3);
        assertEquals(0, distance(expected.normal, point.normal), 1e-3);
        assertEquals(expected.b1, point.b1, 1e-3);
      }
    }
    assertEquals(0, world.bounds().min().minus(world.expanded().bounds().min()).length(), 1e-12);
    assertEquals(0, world.bounds().max().minus(world.expanded().bounds().max()).length(), 1e-12);
  }

  @Property(tries = 40, seed = "2")
  void aRayLeavesAConvexInstanceAndStaysInsideItAtAnyScale(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextDouble(-4, 4));
    Vec3 centre = point(random).times(Math.pow(10, random.nextInt(7)));
    Mesh mesh = Tessellation.of(new Shape.Sphere(centre, 1), 12).withoutNormals();
    Transform place =
        Transform.translation(centre.times(-1)).then(anyTransform(random, scale, scale));
    Transform aside = place.then(Transform.translation(Vec3.X.times(30 * scale)));
    World world =
        World.withCopyBudget(
            Scene.builder().add(object(mesh, place)).add(object(mesh, aside)).build(), 0);
    var tracer = new Tracer(world, 1);
    var point = new SurfaceInteraction();
    var next = new SurfaceInteraction();
    Vec3 middle = place.point(centre).minus(world.origin());
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      Vec3 vertex = place.point(mesh.position(mesh.vertex(i))).minus(world.origin());
      assertTrue(tracer.trace(ray(middle, vertex.minus(middle)), point), "no crack at a vertex");

      assertTrue(tracer.trace(ray(middle, point(random)), point));
      assertFalse(point.front);
      Ray onward = ray(Vec3.ZERO, point(random));
      point.spawnRay(onward);
      onward.tMax = 10 * scale;
      assertEquals(onward.direction.dot(point.faceNormal) > 0, tracer.trace(onward, next));
      assertTrue(onward.tMax == 10 * scale || (next.hit != point.hit && !next.front));
    }
  }

  @Property(tries = 20, seed = "3")
  void anInstanceEnclosesItsMeshsVolumeTimesTheDeterminant(@ForAll long seed) {
    Transform place = anyTransform(new SplittableRandom(seed), 1, 50);
    var whole = new Enclosure();
    whole.add(Enclosure.of(CUBE), place);
    assertEquals(8 * Math.abs(place.determinant()), whole.volume(), 1e-9);

    // One face, turned to the six sides, closes only with the last.
    Enclosure face = Enclosure.of(Shapes.rectangle(Vec3.Z, Vec3.Z, 2, 2));
    var sides = new Enclosure();
    for (int i = 0; i < 6; i++) {
      assertEquals(Double.POSITIVE_INFINITY, sides.volume());
      Transform turn =
          i < 4 ? Transform.rotation(Vec3.Y, 90 * i) : Transform.rotation(Vec3.X, 180 * i + 90);
      sides.add(face, turn.then(place));
    }
    assertEquals(whole.volume(), sides.volume(), 1e-9);
  }

  @Test
  void theAreaOfCopiesFollowsEachTransform() {
    List<Transform> places =
        List.of(
            Transform.scaling(-2).then(Transform.rotation(Vec3.X, 30)),
            Transform.scaling(new Vec3(1, 2, 3)),
            Transform.IDENTITY);
    assertEquals(96 + 88 + 24, new MeshCopies(CUBE).area(places), 1e-9);
  }

  @Test
  void copiesAreMadeWhileTheyFitTheBudgetAndTheCheapestFirst() {
    int fitting = 1 + (int) (Instancing.COPY_BUDGET / FINE.triangleCount());
    assertEquals(0, Instancing.savedTriangles(row(FINE, fitting).build().objects()));

    Scene.Builder scene = row(FINE, fitting + 1);
    row(CUBE, 50).build().objects().forEach(scene::add);
    Material lamp = Material.builder().emission(Rgb.WHITE).build();
    scene.add(new SceneObject("lamp", FINE, lamp));
    scene.add(object(FINE, Transform.scaling(new Vec3(1, 0, 1))));
    World world = World.of(scene.build());
    assertEquals(fitting + 1, world.primitives().instances().count());
    assertEquals(50 * 12 + 2 * FINE.triangleCount(), world.primitives().triangleCount());
  }

  @Test
  void aStoredSceneKeepsItsInstances() {
    byte[] bytes = Bytes.of(out -> new SceneWriter(out).scene(row(FINE, 500).build()));
    Scene stored = Bytes.value(bytes, in -> new SceneReader(in).scene());
    assertEquals(500, World.of(stored).primitives().instances().count());
  }

  @Test
  void equalStretchedSpheresShareOneMesh() {
    Scene.Builder scene = Scene.builder();
    for (int i = 0; i < 100; i++) {
      scene.add(object(new Shape.Sphere(Vec3.ZERO, 1), Transform.scaling(new Vec3(1, 2 + i, 1))));
    }
    World world = World.of(scene.build());
    assertEquals(100, world.primitives().instances().count());
    assertEquals(1, world.primitives().instances().meshes().size());
  }

  @Test
  void moreTrianglesThanAnIntCountsAreTracedButNotExpanded() {
    Scene scene = row(Tessellation.of(SPHERE, 320), 25_000).build();
    World world = World.of(scene);
    assertTrue(world.expandedTriangleCount() > Integer.MAX_VALUE);
    var point = new SurfaceInteraction();
    Ray down = ray(new Vec3(3 * 24_999, 5, 0).minus(world.origin()), new Vec3(0, -1, 0));
    assertTrue(new Tracer(world, 2).trace(down, point));
    assertEquals(4, down.tMax, 1e-6);
    assertSame(scene.objects().getLast(), world.objectOf(point.hit).sceneObject);

    String message =
        String.valueOf(assertThrows(InputException.class, world::expanded).getMessage());
    assertTrue(
        message.contains("at most 100,000,000") && message.contains("path or whitted"), message);
  }

  @Test
  void aRoomOfInstancesGetsTheCameraAndLightsOfItsCopies() {
    Scene.Builder room = Scene.builder();
    for (int i = 0; i < 6; i++) {
      Vec3 axis = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(i % 3);
      Transform wall = Transform.scaling(new Vec3(4, 4, 4).minus(axis.times(3.9)));
      room.add(object(CUBE, wall.then(Transform.translation(axis.times(i < 3 ? 4 : -4)))));
    }
    Scene instanced = room.build();
    assertEquals(0, World.withCopyBudget(instanced, 0).primitives().count());
    RenderSettings settings = RenderSettings.builder().build();
    RenderContext expected = RenderContext.of(room.build(), settings);
    RenderContext found = RenderContext.of(instanced, settings);
    assertFalse(expected.world().hasInstances());
    assertTrue(found.camera().eye().length() < 4 * Math.sqrt(3), "it stands inside");
    // The four corners are equally far, so rounding chooses among them.
    assertEquals(expected.camera().eye().length(), found.camera().eye().length(), 1e-5);
    assertEquals(0, expected.camera().at().minus(found.camera().at()).length(), 1e-5);
    assertEquals(expected.lights().size(), found.lights().size());
  }

  @Test
  void aNearPlaneCountsOnlyIfItCutsAnInstance() {
    Scene scene = row(CUBE, 3).build();
    World.withCopyBudget(scene, 0);
    Camera camera = Camera.looking(new Vec3(3, 0, 5), new Vec3(3, 0, 0));
    assertEquals(0, CameraLimits.effective(camera.withClipping(3.9, 99), scene, 9, 9).near());
    assertEquals(4.1, CameraLimits.effective(camera.withClipping(4.1, 99), scene, 9, 9).near());
  }

  private static Scene.Builder row(Mesh mesh, int count) {
    Scene.Builder scene = Scene.builder();
    IntStream.range(0, count)
        .forEach(i -> scene.add(object(mesh, Transform.translation(Vec3.X.times(3 * i)))));
    return scene;
  }

  private static SceneObject object(Shape shape, Transform place) {
    return new SceneObject("", shape, Material.NEUTRAL, place);
  }

  /** Stretches along slanted axes by up to 8 to 1, and mirrors half the time. */
  private static Transform anyTransform(SplittableRandom random, double scale, double reach) {
    var factors =
        new Vec3(
            random.nextBoolean() ? 1 : -1,
            random.nextDouble(0.2, 1.6),
            random.nextDouble(0.2, 1.6));
    return Transform.rotation(point(random), random.nextDouble(360))
        .then(Transform.scaling(factors.times(scale)))
        .then(Transform.rotation(point(random), random.nextDouble(360)))
        .then(Transform.translation(point(random).times(reach)));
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

  private static double distance(MutableVec3 a, MutableVec3 b) {
    return a.toVec3().minus(b.toVec3()).length();
  }
}
