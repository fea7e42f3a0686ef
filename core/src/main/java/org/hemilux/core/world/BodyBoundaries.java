package org.hemilux.core.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.hemilux.core.bvh.CandidateList;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.bvh.Quadric;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.Body;
import org.hemilux.core.material.Medium;
import org.hemilux.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds the faces of closed bodies that lie at a hit, and the bodies around a point. Each thread
 * needs its own.
 */
final class BodyBoundaries {
  /** No model lines its edges up with this. */
  private static final Vec3 OBLIQUE = new Vec3(0.431, 0.779, 0.457).normalised();

  /** Faces touch if they are within so many ray epsilons, and their normals within 8°. */
  private static final double REACH = 4, PARALLEL = 0.99;

  /** The front or the back of a body, at a distance along the probe. */
  private record Face(
      long primitive, Bodies.Placed placed, boolean front, double distance, double cos) {}

  private final World world;
  private final Bodies bodies;
  private final CandidateList everything;
  private final SurfaceReader reader;
  private final Ray probe = new Ray();
  private final Ray alongQuadric = new Ray();
  private final List<Face> faces = new ArrayList<>();
  private final List<Face> touching = new ArrayList<>();
  private final LongPredicate collect = this::collect;
  private final MutableVec3 normal = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();

  /** The object whose faces the probe passes over, if any. */
  private @Nullable WorldObject ignored;

  // The last point that was located, which for a pinhole camera is always the same.
  private final MutableVec3 located = new MutableVec3().set(Double.NaN, 0, 0);
  private final List<Body> around = new ArrayList<>();

  BodyBoundaries(World world, CandidateList everything, SurfaceReader reader) {
    this.world = world;
    this.everything = everything;
    this.reader = reader;
    bodies = world.bodies();
  }

  boolean isEmpty() {
    return bodies.isEmpty;
  }

  /** See {@link Tracer#isInterface}. */
  boolean isInterface(Ray ray, Medium medium, SurfaceInteraction point) {
    WorldObject object = world.objectOf(point.hit);
    Bodies.Placed placed = Objects.requireNonNull(object.placed);
    Body own = placed.body;
    boolean front = point.front;
    // A ray meets only one of two faces back to back, so the other is sought.
    boolean reenters = own.isEnteredFrom(front) && medium.isIn(own);
    touching.clear();
    point.boundaryDepth = 0;
    Body shown = own;
    if (own.isClosed() && (reenters || Bodies.contains(placed.contact, point.position))) {
      ignored = reenters ? null : object;
      shown = findTouching(ray, own, point);
    }
    medium.approach(point);
    Medium.addFace(point, own, front);
    for (int i = 0; i < touching.size(); i++) {
      Medium.addFace(point, touching.get(i).placed.body, touching.get(i).front);
    }
    return medium.isInterface(point, shown);
  }

  /**
   * Starts a path at a position, inside each body that a ray from there leaves more often than it
   * enters.
   */
  void locate(MutableVec3 position, Medium medium) {
    medium.restart();
    if (!Bodies.contains(bodies.bounds, position)) {
      return;
    }
    if (located.distanceSquared(position.x, position.y, position.z) != 0) {
      located.set(position);
      findAround();
    }
    for (int i = 0; i < around.size(); i++) {
      medium.startIn(around.get(i));
    }
  }

  private void findAround() {
    around.clear();

    probe.unbounded().origin.set(located);
    probe.direction.set(OBLIQUE);
    ignored = null;
    cast();
    var exits = new LinkedHashMap<Bodies.Placed, Integer>();
    faces.forEach(
        face ->
            exits.merge(
                face.placed, face.placed.body.isEnteredFrom(face.front) ? -1 : 1, Integer::sum));
    exits.forEach(
        (placed, count) -> {
          if (count > 0 && Bodies.contains(placed.bounds, located)) {
            around.add(placed.body);
          }
        });
  }

  /**
   * Moves the point to the face of the highest rank among those that touch it, and returns that
   * body.
   */
  private Body findTouching(Ray ray, Body own, SurfaceInteraction point) {
    double reach =
        Math.max(
            REACH * point.epsilon,
            2 * Traversal.COINCIDENT * ray.tMax * point.faceNormal.dot(point.toEye));
    probe.unbounded().origin.set(point.position).addScaled(point.faceNormal, reach);
    probe.direction.set(point.faceNormal).negate();
    probe.tMax = 2 * reach;
    cast();
    Body shown = own;
    long primitive = point.hit;
    double depth = 0;
    for (int i = 0; i < faces.size(); i++) {
      Face face = faces.get(i);
      if (face.cos > PARALLEL
          && !(face.placed.body.equals(own) && face.front == point.front)
          && isNew(face)) {
        touching.add(face);
        depth = Math.max(depth, Math.abs(face.distance - reach));
        if (face.placed.body.outranks(shown)) {
          shown = face.placed.body;
          primitive = face.primitive;
        }
      }
    }
    if (primitive != point.hit) {
      reader.read(primitive, ray, point);
    }
    if (!touching.isEmpty()) {
      point.boundaryDepth = point.epsilon += depth;
    }
    return shown;
  }

  /** A probe along an edge meets both of its triangles. */
  private boolean isNew(Face face) {
    for (int i = 0; i < touching.size(); i++) {
      if (touching.get(i).placed.equals(face.placed) && touching.get(i).front == face.front) {
        return false;
      }
    }
    return true;
  }

  private void cast() {
    faces.clear();
    everything.isBlocked(probe, collect);
  }

  /** Notes where the probe crosses a primitive, and lets it go on. */
  private boolean collect(long primitive) {
    WorldObject object = world.objectOf(primitive);
    Bodies.Placed placed = object.equals(ignored) ? null : object.placed;
    if (placed == null || !placed.body.isClosed()) {
      return false;
    }
    Primitives primitives = world.primitives();
    if (primitives.isTriangle(primitive)) {
      primitives.areaNormal(primitive, normal).normalise();
      add(
          primitive,
          placed,
          primitives.corner(primitive, 0, scratch).subtract(probe.origin).dot(normal)
              / normal.dot(probe.direction));
      return false;
    }
    Quadric quadric = primitives.quadric((int) primitive);
    alongQuadric.unbounded().origin.set(probe.origin);
    alongQuadric.direction.set(probe.direction);
    for (double t;
        (t = quadric.intersect(alongQuadric)) < probe.tMax;
        alongQuadric.tMin = Math.nextUp(t)) {
      quadric.outwardNormal(probe.pointAt(t, scratch), normal);
      normal.scale(object.facesInward() ? -1 : 1);
      add(primitive, placed, t);
    }
    return false;
  }

  private void add(long primitive, Bodies.Placed placed, double distance) {
    double cos = normal.dot(probe.direction);
    faces.add(new Face(primitive, placed, cos < 0, distance, Math.abs(cos)));
  }
}
