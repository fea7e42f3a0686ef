package org.hemilux.core.world;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Shape;
import org.hemilux.core.texture.TexturePoint;
import org.jspecify.annotations.Nullable;

/** Where a surface point lies in its textures, and how that changes along the surface. */
final class TextureFrame {
  /** Limits how far a pixel's footprint stretches at a grazing angle. */
  private static final double LEAST_COSINE = 1e-3;

  final TexturePoint at = new TexturePoint();

  /** The gradients of u and v over the surface, in world coordinates. */
  final MutableVec3 gradientU = new MutableVec3();

  final MutableVec3 gradientV = new MutableVec3();

  /** For the mesh's next set of texture coordinates. */
  private @Nullable TextureFrame next;

  private final MutableVec3 radial = new MutableVec3();
  private final MutableVec3 axis = new MutableVec3();
  private final MutableVec3 seam = new MutableVec3();
  private final MutableVec3 scratch = new MutableVec3();

  void onTriangle(
      WorldObject object, SurfaceInteraction point, MutableVec3 gradient1, MutableVec3 gradient2) {
    onTriangle(object, point, gradient1, gradient2, 0);
  }

  /**
   * Returns the frame of a further set of texture coordinates, or this one if the mesh lacks that.
   */
  TextureFrame inSet(int set) {
    TextureFrame frame = this;
    for (int i = 0; i < set && frame != null; i++) {
      frame = frame.at.next == null ? null : frame.next;
    }
    return frame == null ? this : frame;
  }

  private void onTriangle(
      WorldObject object,
      SurfaceInteraction point,
      MutableVec3 gradient1,
      MutableVec3 gradient2,
      int set) {
    at.position.set(point.position).move(object.toObject);
    Mesh mesh = (Mesh) object.shape;
    at.next = null;
    if (mesh.uvs(set + 1) != null) {
      next = next == null ? new TextureFrame() : next;
      next.onTriangle(object, point, gradient1, gradient2, set + 1);
      at.next = next.at;
    }
    Mesh.Attribute uvs = mesh.uvs(set);
    if (uvs == null) {
      project(object, point);
    } else {
      at.u = interpolate(object, point, uvs, 0, gradient1, gradient2, gradientU);
      at.v = interpolate(object, point, uvs, 1, gradient1, gradient2, gradientV);
    }
    measureFootprint(point);
  }

  private static double interpolate(
      WorldObject object,
      SurfaceInteraction point,
      Mesh.Attribute uvs,
      int component,
      MutableVec3 gradient1,
      MutableVec3 gradient2,
      MutableVec3 gradient) {
    double first = uvs.get(object.meshCorner(point.primitive, 0), component);
    double toSecond = uvs.get(object.meshCorner(point.primitive, 1), component) - first;
    double toThird = uvs.get(object.meshCorner(point.primitive, 2), component) - first;
    gradient.set(gradient1).scale(toSecond).addScaled(gradient2, toThird);
    return first + point.b1 * toSecond + point.b2 * toThird;
  }

  /** A mesh without (u, v) is projected along whichever of its own axes the face looks along. */
  private void project(WorldObject object, SurfaceInteraction point) {
    scratch.set(point.faceNormal).turn(object.toObject);
    double x = Math.abs(scratch.x);
    double y = Math.abs(scratch.y);
    double z = Math.abs(scratch.z);
    Vec3 alongU = x > y && x > z ? Vec3.Z : Vec3.X;
    Vec3 alongV = y >= x && y > z ? Vec3.Z : Vec3.Y;
    at.u = at.position.dot(alongU);
    at.v = at.position.dot(alongV);
    toWorld(object, gradientU.set(alongU));
    toWorld(object, gradientV.set(alongV));
  }

  /** u runs once around the axis from the seam, and v from the bottom to the top. */
  void onQuadric(WorldObject object, SurfaceInteraction point) {
    at.next = null;
    at.position.set(point.position).move(object.toObject);
    if (object.shape instanceof Shape.Cone cone) {
      double height = axis.set(cone.apex()).subtract(cone.base()).length();
      at.v = radial.set(at.position).subtract(cone.base()).dot(axis.scale(1 / height)) / height;
      gradientV.set(axis).scale(1 / height);
    } else {
      double radius =
          radial.set(at.position).subtract(((Shape.Sphere) object.shape).centre()).length();
      double sin = Math.clamp(radial.dot(axis.set(Vec3.Y)) / radius, -1, 1);
      at.v = 0.5 + Math.asin(sin) / Math.PI;
      gradientV
          .set(axis)
          .addScaled(radial, -sin / radius)
          .normalise()
          .scale(1 / (Math.PI * radius));
    }
    radial.addScaled(axis, -radial.dot(axis));
    Tessellation.seam(axis, seam);
    at.u =
        0.5
            + Math.atan2(scratch.set(seam).cross(axis).dot(radial), -seam.dot(radial))
                / (2 * Math.PI);
    gradientU
        .set(axis)
        .cross(radial)
        .scale(1 / Math.max(2 * Math.PI * radial.dot(radial), Double.MIN_NORMAL));
    toWorld(object, gradientU);
    toWorld(object, gradientV);
    measureFootprint(point);
  }

  private static void toWorld(WorldObject object, MutableVec3 gradient) {
    Transform t = object.toObject;
    gradient.set(gradient.dot(t.xAxis()), gradient.dot(t.yAxis()), gradient.dot(t.zAxis()));
  }

  /** The ray's cone cuts an ellipse from the surface, stretched along the line of sight. */
  private void measureFootprint(SurfaceInteraction point) {
    MutableVec3 n = point.faceNormal;
    if (scratch.set(n).cross(point.toEye).magnitude() < 1e-9) {
      scratch.setAround(n, 0, 0);
    }
    scratch.normalise().scale(point.width);
    at.dudx = gradientU.dot(scratch);
    at.dvdx = gradientV.dot(scratch);
    scratch.cross(n).scale(1 / Math.max(n.dot(point.toEye), LEAST_COSINE));
    at.dudy = gradientU.dot(scratch);
    at.dvdy = gradientV.dot(scratch);
  }
}
