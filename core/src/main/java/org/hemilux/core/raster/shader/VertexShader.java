package org.hemilux.core.raster.shader;

import org.hemilux.core.math.Vec3;

/**
 * The stage that runs on the corners of triangles. It is called from many threads, and any number
 * of times for one corner, so its results must depend on its arguments alone.
 */
@FunctionalInterface
public interface VertexShader {
  /** Moves nothing and passes nothing on. */
  VertexShader NONE = _ -> {};

  /** Works out the values that are interpolated over the triangle. */
  void shade(Vertex vertex);

  /**
   * Returns where a corner goes before anything is drawn; by default it stays. Shadows follow it. A
   * smooth mesh keeps its normals, and a light still shines from where it was.
   *
   * @param normal the unit normal of the corner's front
   */
  default Vec3 move(Vec3 position, Vec3 normal) {
    return position;
  }
}
