package org.hemilux.core.world;

import org.hemilux.core.bvh.Instances;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.material.MaterialEvaluator;
import org.hemilux.core.scene.Mesh;

/** Fills in a {@link SurfaceInteraction} from the geometry under it. Each thread needs its own. */
public final class SurfaceReader {
  /** Eight times the rounding error of a float. */
  public static final double ROUNDING = 0x1p-21;

  private static final double NEAR_EDGE = 1e-5;

  /** The least N·V that a shading normal is allowed. */
  private static final double GRAZING = 1e-3;

  private final World world;
  private final Primitives primitives;
  private final MaterialEvaluator materials = new MaterialEvaluator();
  private final BumpMapper bumps = new BumpMapper();
  private final MutableRgb vertexColour = new MutableRgb();
  private final MutableRgb cornerColour = new MutableRgb();
  private final TextureFrame frame = new TextureFrame();
  private final TriangleCache cached;
  private final MutableVec3 scratch = new MutableVec3();

  public SurfaceReader(World world) {
    this.world = world;
    primitives = world.primitives();
    cached = new TriangleCache(world);
  }

  /** Reads the point where a ray ends on a primitive, at {@code ray.tMax}. */
  public void read(long primitive, Ray ray, SurfaceInteraction point) {
    point.hit = primitive;
    point.primitive = (int) primitive;
    point.toEye.set(ray.direction).negate();
    point.width = ray.width + ray.tMax * ray.spread;
    point.spread = ray.spread;
    ray.pointAt(ray.tMax, point.position);
    if (primitives.isTriangle(primitive)) {
      cached.load(primitive);
      scratch.set(point.position).subtract(cached.frame.corners[0]);
      point.b1 = Math.clamp(scratch.dot(cached.frame.gradient1), 0, 1);
      point.b2 = Math.clamp(scratch.dot(cached.frame.gradient2), 0, 1 - point.b1);
      readTriangle(point);
      if (Instances.isInstanced(primitive)) {
        coverRoundingInMesh(point);
      }
      shadeTriangle(point);
    } else {
      readQuadric(point);
    }
  }

  /** Reads a point of a triangle with area, as seen from straight before its front or back. */
  public void read(int triangle, double b1, double b2, boolean front, SurfaceInteraction point) {
    readShape(triangle, b1, b2, front, point);
    shadeTriangle(point);
  }

  /** As above, but leaves out the material and its bumps. */
  public void readShape(
      int triangle, double b1, double b2, boolean front, SurfaceInteraction point) {
    cached.load(triangle);
    point.hit = triangle;
    point.primitive = triangle;
    point.b1 = b1;
    point.b2 = b2;
    point.toEye.set(cached.normal).scale(front ? 1 : -1);
    point.width = point.spread = 0;
    readTriangle(point);
  }

  private void readTriangle(SurfaceInteraction point) {
    double b0 = 1 - point.b1 - point.b2;
    point
        .position
        .set(cached.frame.corners[0])
        .scale(b0)
        .addScaled(cached.frame.corners[1], point.b1)
        .addScaled(cached.frame.corners[2], point.b2);
    face(point, cached.normal);
    point.epsilon = epsilon(point, Math.min(b0, Math.min(point.b1, point.b2)) < NEAR_EDGE);
    if (cached.smooth) {
      smooth(point);
    }
  }

  private void shadeTriangle(SurfaceInteraction point) {
    WorldObject object = world.objectOf(point.hit);
    if (object.material.textured) {
      frame.onTriangle(object, point, cached.frame.gradient1, cached.frame.gradient2);
    }
    evaluateMaterial(object, point);
  }

  private void readQuadric(SurfaceInteraction point) {
    WorldObject object = world.objectOf(point.hit);
    primitives.quadric(point.primitive).outwardNormal(point.position, scratch);
    face(point, object.facesInward() ? scratch.negate() : scratch);
    point.epsilon = ROUNDING * (point.position.magnitude() + 1e-3 * point.width);
    if (object.material.textured) {
      frame.onQuadric(object, point);
    }
    evaluateMaterial(object, point);
  }

  private static void face(SurfaceInteraction point, MutableVec3 frontNormal) {
    point.front = frontNormal.dot(point.toEye) >= 0;
    point.normal.set(point.faceNormal.set(frontNormal).scale(point.front ? 1 : -1));
    point.terminatorOffset.set(0, 0, 0);
  }

  /**
   * Bounds how far rounding can have moved the plane, which is hardly at all for a huge floor
   * through the origin. Near an edge, the error in every direction counts, as far as it cannot be
   * seen: a small model often stands on the diagonal of such a floor.
   */
  private double epsilon(SurfaceInteraction point, boolean nearEdge) {
    double reach = cached.reach;
    double ofPlane =
        ROUNDING * (point.position.magnitude() + cached.reachAlongNormal / 3 + 1e-6 * reach);
    double invisible = point.width > 0 ? 0.1 * point.width : Double.POSITIVE_INFINITY;
    return nearEdge ? ofPlane + Math.min(ROUNDING * reach, invisible) : ofPlane;
  }

  /** A ray that leaves an instance is rounded once more, in the coordinates of its mesh. */
  private void coverRoundingInMesh(SurfaceInteraction point) {
    int instance = Instances.instanceOf(point.hit);
    point.epsilon +=
        ROUNDING * primitives.instances().magnitudeInMesh(instance, point.position, scratch);
  }

  /**
   * The terminator offset is from Hanika, "Hacking the Shadow Terminator", Ray Tracing Gems II,
   * 2021.
   */
  private void smooth(SurfaceInteraction point) {
    double side = point.front ? 1 : -1;
    point.normal.set(0, 0, 0);
    for (int k = 0; k < 3; k++) {
      MutableVec3 n = cached.normals[k];
      double weight = side * point.weight(k);
      double rise = side * (cached.frame.corners[k].dot(n) - point.position.dot(n));
      point.normal.addScaled(n, weight);
      point.terminatorOffset.addScaled(n, weight * Math.max(0, rise));
    }
    point.normal.normalise();
  }

  /** Leaves the point's colour in {@code vertexColour}, and returns its alpha. */
  private double interpolateColour(
      WorldObject object, Mesh.Attribute colours, SurfaceInteraction point) {
    vertexColour.set(0);
    double clear = 0;
    for (int k = 0; k < 3; k++) {
      int corner = object.meshCorner(point.primitive, k);
      cornerColour.set(colours.get(corner, 0), colours.get(corner, 1), colours.get(corner, 2));
      vertexColour.addScaled(cornerColour, point.weight(k));
      clear += point.weight(k) * (1 - colours.get(corner, 3));
    }
    return Math.clamp(1 - clear, 0, 1);
  }

  private void evaluateMaterial(WorldObject object, SurfaceInteraction point) {
    Mesh.Attribute colours =
        object.uniform || !(object.shape instanceof Mesh mesh) ? null : mesh.colours();
    if (colours == null) {
      materials.evaluate(object.material, frame.at, point);
    } else {
      double alpha = interpolateColour(object, colours, point);
      materials.evaluate(object.material, frame.at, vertexColour, alpha, point);
    }
    if (object.material.textured) {
      bumps.tilt(object, frame, point);
    }
    double facing = point.normal.dot(point.toEye);
    if (facing < GRAZING && point.normal.dot(point.faceNormal) < 1 - 1e-12) {
      point.normal.addScaled(point.toEye, GRAZING - facing).normalise(); // or it shows a black rim
    }
    MaterialEvaluator.finish(point);
  }
}
