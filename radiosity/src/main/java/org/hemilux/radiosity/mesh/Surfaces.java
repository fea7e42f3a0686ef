package org.hemilux.radiosity.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hemilux.core.bvh.Bvh;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.exec.ParallelLoop;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.light.direct.IrradianceEstimator;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.world.Tracer;
import org.hemilux.core.world.World;
import org.hemilux.core.world.WorldObject;

/**
 * What the solver works on: a world of triangles alone, and its scale.
 *
 * @param threads how many may work on it
 */
public record Surfaces(World world, Scale scale, Transport transport, int threads) {
  /**
   * The most by which a tessellated sphere or cone falls short of the true one, as a share of L.
   */
  public static final double SAG = 1.0 / 5000;

  /**
   * A lamp magnifies a shadow's corners. For what is near one, L is at most this many distances.
   */
  private static final double NEAR_LAMP = 12;

  /** Spheres and cones get fewer segments if together they would have many more triangles. */
  private static final double MOST_TRIANGLES = 200_000;

  /** How many contacts are cut, over the squared size of the elements. */
  private static final double CONTACTS = 150;

  /** How many elements a share of L² comes to, over their squared size, once they are refined. */
  private static final double ELEMENTS = 50;

  /** Tessellates a scene, given the segments for each of its objects. */
  public static Surfaces of(Scene scene, World exact, int[] segments, int threads) {
    var byObject = new IdentityHashMap<SceneObject, Integer>();
    for (int i = 0; i < segments.length; i++) {
      byObject.put(scene.objects().get(i), segments[i]);
    }
    World world = exact.tessellated(object -> byObject.getOrDefault(object, 0));
    return new Surfaces(world, Scale.of(world), Transport.FULL, threads);
  }

  public Surfaces with(Transport other) {
    return new Surfaces(world, scale, other, threads);
  }

  /** Chooses the segments around each sphere and cone of a scene; other objects get 0. */
  public static int[] segments(Scene scene, World exact) {
    var wanted = new IdentityHashMap<SceneObject, Double>();
    // A lamp that is already a fine mesh stays one, since its area decides its power.
    List<WorldObject> curved =
        exact.objects().stream()
            .filter(body -> !(body.sceneObject.shape() instanceof Mesh))
            .filter(body -> !(body.shape instanceof Mesh) || body.material.emission.isBlack())
            .toList();
    double triangles = 0;
    if (!curved.isEmpty()) {
      Scale scale = Scale.of(exact);
      for (WorldObject body : curved) {
        Vec3 middle = body.toWorld.point(middle(body.sceneObject.shape()));
        double length = scale.at(new MutableVec3().set(middle));
        for (Light light : scene.lights()) {
          if (light instanceof Light.Point lamp) {
            double distance = lamp.position().minus(exact.origin()).minus(middle).length();
            length = Math.min(length, NEAR_LAMP * Math.max(distance, radius(body)));
          }
        }
        double count = Math.min(Math.PI * Math.sqrt(radius(body) / (2 * SAG * length)), 128);
        wanted.put(body.sceneObject, count);
        triangles += body.sceneObject.shape() instanceof Shape.Sphere ? count * count : 2 * count;
      }
    }
    double thrift = Math.min(1, Math.sqrt(MOST_TRIANGLES / triangles));
    return scene.objects().stream()
        .map(wanted::get)
        .mapToInt(count -> count == null ? 0 : 2 * Math.max(3, (int) Math.ceil(thrift * count / 2)))
        .toArray();
  }

  private static Vec3 middle(Shape quadric) {
    return quadric instanceof Shape.Cone cone
        ? cone.base().plus(cone.apex()).times(0.5)
        : ((Shape.Sphere) quadric).centre();
  }

  private static double radius(WorldObject body) {
    Transform t = body.toWorld;
    return Math.max(t.xAxis().length(), Math.max(t.yAxis().length(), t.zAxis().length()))
        * switch (body.sceneObject.shape()) {
          case Shape.Sphere sphere -> Math.abs(sphere.radius());
          case Shape.Cone cone ->
              Math.max(Math.abs(cone.baseRadius()), Math.abs(cone.apexRadius()));
          case Mesh _ -> 0;
        };
  }

  public Primitives primitives() {
    return world.primitives();
  }

  public Bvh bvh() {
    return world.bvh(threads);
  }

  public ParallelLoop loop() {
    return new ParallelLoop(threads);
  }

  public Tracer newTracer() {
    return new Tracer(world, threads);
  }

  public IrradianceEstimator newIrradianceEstimator() {
    return new IrradianceEstimator(newTracer(), transport.shadowRule());
  }

  /**
   * Makes the coarsest mesh: no edge is much longer than a share of L, and none crosses a contact.
   */
  public ElementMesh mesh(double share) {
    ElementMesh mesh = Sheets.join(world);
    List<Contact> contacts = contacts(mesh, CONTACTS / (share * share));
    divide(mesh, share);
    var cutter = new Cutter(mesh, scale);
    contacts.forEach(cutter::refineAround);
    contacts.forEach(cutter::cut);
    mesh.numberNodes();
    return mesh;
  }

  /** Returns a copy of a mesh that is divided down to a share of L, with room to be refined. */
  public ElementMesh divided(ElementMesh mesh, double share) {
    ElementMesh copy = mesh.copy((int) (ELEMENTS * scale.totalArea() / (share * share)));
    divide(copy, share);
    return copy;
  }

  /** Bisects elements down to a share of L. Slivers, which would multiply, may stay longer. */
  private void divide(ElementMesh mesh, double share) {
    var leaf = new Facet();
    for (int element = 0; element < mesh.size(); element++) {
      if (mesh.isLeaf(element) && exceeds(mesh.load(element, leaf), share)) {
        mesh.bisect(element);
      }
    }
  }

  private boolean exceeds(Facet leaf, double share) {
    double size = share * scale.at(leaf);
    double longest = leaf.longest();
    return longest > size && leaf.area() > (longest > 3 * size ? 0 : size * size / 32);
  }

  /**
   * Returns the contacts of as many triangles as a budget allows, from the largest down. The
   * longest come first, since later cuts then stay within smaller elements.
   */
  private List<Contact> contacts(ElementMesh roots, double budget) {
    int triangles = primitives().triangleCount();
    List<List<Contact>> found = new ArrayList<>(Collections.nCopies(triangles, List.of()));
    loop()
        .forEach(
            triangles,
            () -> new ContactFinder(roots, bvh(), scale),
            (finder, triangle) -> found.set(triangle, finder.on(triangle)));
    found.removeIf(List::isEmpty);
    var facet = new Facet();
    found.sort(
        Comparator.comparingDouble(on -> -scale.area(roots.load(on.getFirst().side(), facet))));
    var kept = new ArrayList<Contact>();
    for (int i = 0; i < found.size() && kept.size() < budget; i++) {
      kept.addAll(found.get(i));
    }
    kept.sort(Comparator.comparingDouble(c -> -c.to().minus(c.from()).length()));
    return kept;
  }

  /** Visits every leaf that has an area, with an action for each thread. */
  public void forEachLeaf(Subdivision subdivision, Supplier<Consumer<Facet>> actions) {
    record Walker(LeafWalk walk, Consumer<Facet> action) {}
    loop()
        .forEach(
            2 * primitives().triangleCount(),
            () -> new Walker(new LeafWalk(primitives(), subdivision), actions.get()),
            (walker, side) -> walker.walk.forEach(side, walker.action));
  }
}
