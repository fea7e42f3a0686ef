package org.hemilux.core.world;

import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.texture.Pattern;
import org.hemilux.core.texture.TexturePoint;

/** Tilts the shading normal by a normal map and a bump map. */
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

  void tilt(WorldObject object, TextureFrame frame, SurfaceInteraction point) {
    double strength = object.material.bumpScale(point.front);
    Pattern normals = object.material.pattern(Channel.NORMAL);
    Texture normalTexture = object.material.normalTexture();
    if (normals != null && normalTexture != null) {
      followPlacement(normalTexture.placement(), frame);
      applyNormalMap(normals, frame, strength, point.normal);
    }
    Pattern heights = object.material.pattern(Channel.BUMP);
    Texture texture = object.material.bumpTexture();
    if (heights != null && texture != null) {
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

  private void applyNormalMap(
      Pattern normals, TextureFrame frame, double strength, MutableVec3 normal) {
    // The direction in which s grows while t stays; it is zero where the (s, t) have collapsed.
    tangent.set(gradientT).cross(normal).normalise();
    double handedness = Math.signum(tangent.dot(gradientS));
    bitangent.set(normal).cross(tangent).scale(Math.abs(handedness));
    tangent.scale(handedness);
    normals.sample(frame.at, texel);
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
