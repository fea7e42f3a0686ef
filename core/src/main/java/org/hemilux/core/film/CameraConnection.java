package org.hemilux.core.film;

import org.hemilux.core.geometry.MutableVec3;

/** The ray from a point of the scene to the camera. */
public final class CameraConnection {
  /** Of unit length. */
  public final MutableVec3 direction = new MutableVec3();

  public double distance;

  /** The length of the ray's last part, before the camera's near plane, where nothing blocks it. */
  public double clipped;

  /** Where the ray meets the picture, in pixels. */
  public double x, y;

  /** We·cos θ/(d²·pdf): what turns the point's radiant intensity into a pixel's mean radiance. */
  public double importance;
}
