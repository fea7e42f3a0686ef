package org.hemilux.core.world;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.texture.Pattern;
import org.hemilux.core.texture.TexturePoint;

/** Tilts the shading normal by a normal map and a bump map, and finds the tangent frame. */
final class BumpMapper {
  /** The height of white over black, in units of the pattern, at a bump scale of 1. */
  private static final double HEIGHT = 0.01;

  private static final double PROCEDURAL_STEP = 0.004;

  private final TexturePoint beside = new TexturePoint();
  private final MutableRgb texel = new MutableRgb();
  private final MutableVec3 tangent = new MutableVec3();
  private final MutableVec3 bitangent = new MutableVec3();
  private final MutableVec3 gradientS = new MutableVec3();
  private final MutableVec3 gradientT = new MutableVec3();
  private final MutableVec3 inObject = new MutableVec3();
  private final MutableVec3 inPattern = new MutableVec3();

  void tilt(WorldObject object, TextureFrame frames, SurfaceInteraction point) {
    CompiledMaterial material = object.material;
    if (material.anisotropic) {
      findTangents(
          object,
          material.texture(Channel.ANISOTROPY) == null ? Channel.NORMAL : Channel.ANISOTROPY,
          frames,
          point);
      point.extended().tangent.set(tangent);
      point.extended().bitangent.set(bitangent);
    }
    if (material.hasClearcoatNormal) {
      applyNormalMap(
          object,
          Channel.CLEARCOAT_NORMAL,
          frames,
          material.clearcoatBumpScale(point.front),
          point,
          point.extended().clearcoatNormal.set(point.normal));
    }
    double strength = material.bumpScale(point.front);
    applyNormalMap(object, Channel.NORMAL, frames, strength, point, point.normal);
    Pattern heights = material.pattern(Channel.BUMP);
    Texture texture = heights == null ? null : material.texture(Channel.BUMP);
    if (heights != null && texture != null) {
      TextureFrame frame = frames.inSet(material.uvSet(Channel.BUMP));
      tangent.setAround(point.normal, 0, 0);
      bitangent.set(point.normal).cross(tangent);
      point
          .normal
          .addScaled(tangent, -strength * slope(object, texture, heights, frame, tangent))
          .addScaled(bitangent, -strength * slope(object, texture, heights, frame, bitangent))
          .normalise();
    }
  }

  /** A map that is turned or mirrored on the surface takes its tangent frame with it. */
  private void followPlacement(Transform placement, TextureFrame frame) {
    Vec3 perU = placement.xAxis();
    Vec3 perV = placement.yAxis();
    gradientS.set(frame.gradientU);
    gradientT.set(frame.gradientV);
    if (perU.y() != 0 || perV.x() != 0 || perU.x() < 0 || perV.y() < 0) {
      gradientS.scale(perU.x()).addScaled(frame.gradientV, perV.x());
      gradientT.scale(perV.y()).addScaled(frame.gradientU, perU.y());
    }
  }

  /** Takes the mesh's own tangents, or else those of a channel's texture coordinates. */
  private void findTangents(
      WorldObject object, Channel channel, TextureFrame frames, SurfaceInteraction point) {
    Mesh.Attribute supplied = object.shape instanceof Mesh mesh ? mesh.tangents() : null;
    if (supplied != null && interpolateTangents(object, supplied, point)) {
      return;
    }
    Texture texture = object.material.texture(channel);
    followPlacement(
        texture == null ? Transform.IDENTITY : texture.placement(),
        frames.inSet(object.material.uvSet(channel)));
    // The direction in which s grows while t stays; it is zero where the (s, t) have collapsed.
    tangent.set(gradientT).cross(point.normal).normalise();
    double handedness = Math.signum(tangent.dot(gradientS));
    bitangent.set(point.normal).cross(tangent).scale(Math.abs(handedness));
    tangent.scale(handedness);
  }

  /**
   * Tells whether they give a direction. Both sides of a surface have the same tangent and
   * bitangent.
   */
  private boolean interpolateTangents(
      WorldObject object, Mesh.Attribute supplied, SurfaceInteraction point) {
    tangent.set(0, 0, 0);
    double handedness = 0;
    for (int k = 0; k < 3; k++) {
      int corner = object.meshCorner(point.primitive, k);
      tangent.addScaled(
          bitangent.set(supplied.get(corner, 0), supplied.get(corner, 1), supplied.get(corner, 2)),
          point.weight(k));
      handedness += point.weight(k) * supplied.get(corner, 3);
    }
    tangent.turn(object.toWorld).normalise();
    boolean usable =
        tangent.addScaled(point.normal, -tangent.dot(point.normal)).shrinkToUnit() > 1e-6;
    bitangent
        .set(point.normal)
        .cross(tangent)
        .scale(((handedness < 0) == object.mirrored) == point.front ? 1 : -1);
    return usable;
  }

  private void applyNormalMap(
      WorldObject object,
      Channel channel,
      TextureFrame frames,
      double strength,
      SurfaceInteraction point,
      MutableVec3 normal) {
    Pattern normals = object.material.pattern(channel);
    if (normals == null) {
      return;
    }
    findTangents(object, channel, frames, point);
    normals.sample(frames.inSet(object.material.uvSet(channel)).at, texel);
    normal
        .scale(Math.max(2 * texel.b - 1, 1e-3))
        .addScaled(tangent, strength * (2 * texel.r - 1))
        .addScaled(bitangent, strength * (2 * texel.g - 1))
        .normalise();
  }

  /** Returns the rise of the heights along a direction, by a central difference. */
  private double slope(
      WorldObject object,
      Texture texture,
      Pattern heights,
      TextureFrame frame,
      MutableVec3 direction) {
    double du = frame.gradientU.dot(direction);
    double dv = frame.gradientV.dot(direction);
    inObject.set(direction).turn(object.toObject);
    double speed =
        (texture instanceof Texture.Noise ? inPattern.set(inObject) : inPattern.set(du, dv, 0))
            .turn(texture.placement())
            .length();
    if (!(speed > 0)) {
      return 0;
    }
    double step =
        texture instanceof Texture.Picture picture
            ? 1.0 / Math.max(picture.image().width(), picture.image().height())
            : PROCEDURAL_STEP;
    double rise =
        height(heights, frame.at, du, dv, step / speed)
            - height(heights, frame.at, du, dv, -step / speed);
    return HEIGHT * rise / (2 * step);
  }

  private double height(Pattern heights, TexturePoint at, double du, double dv, double distance) {
    beside.u = at.u + distance * du;
    beside.v = at.v + distance * dv;
    beside.position.set(at.position).addScaled(inObject, distance);
    beside.dudx = at.dudx;
    beside.dvdx = at.dvdx;
    beside.dudy = at.dudy;
    beside.dvdy = at.dvdy;
    heights.sample(beside, texel);
    return texel.luminance();
  }
}
