package org.hemilux.radiosity.bake;

import org.hemilux.core.geometry.Bounds;
import org.hemilux.core.math.Vec3;

/**
 * Triangles with the light at their vertices.
 *
 * @param positions x, y and z of each vertex, relative to the origin
 * @param radiance red, green and blue of each vertex
 * @param srgb the same, as a display shows them
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record BakedMesh(
    Vec3 origin, float[] positions, float[] radiance, byte[] srgb, int[] corners) {
  int vertexCount() {
    return positions.length / 3;
  }

  Bounds bounds() {
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < positions.length; i += 3) {
      bounds = bounds.including(new Vec3(positions[i], positions[i + 1], positions[i + 2]));
    }
    return bounds;
  }
}
