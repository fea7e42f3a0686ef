package org.hemilux.raytrace.denoise;

/** The denoiser's feature buffers, and the edge-stopping function on them. */
public final class Guides {
  /** The squared distances between normals and between albedos that count as an edge. */
  private static final float NORMAL_EDGE = 0.05f;

  private static final float ALBEDO_EDGE = 0.5f;

  /**
   * The step in depth, as a fraction of it, that counts as an edge where the surface has no slope.
   */
  private static final float DEPTH_EDGE = 0.01f;

  final int width;
  final int height;
  final float[] albedo;

  private final float[] normal;
  private final float[] depth;
  private final float[] slopeX;
  private final float[] slopeY;

  /** Takes three values for each pixel of albedo and normal, and one of depth, row by row. */
  public Guides(int width, int height, float[] albedo, float[] normal, float[] depth) {
    this.width = width;
    this.height = height;
    this.albedo = albedo;
    this.normal = normal;
    this.depth = depth;
    slopeX = new float[depth.length];
    slopeY = new float[depth.length];
    for (int p = 0; p < depth.length; p++) {
      slopeX[p] = slope(p, 1, p % width, width);
      slopeY[p] = slope(p, width, p / width, height);
    }
  }

  /** Takes the gentler side, since the other may lie across an edge. */
  private float slope(int p, int stride, int place, int places) {
    float before = place > 0 ? Math.abs(depth[p] - depth[p - stride]) : Float.MAX_VALUE;
    float after = place < places - 1 ? Math.abs(depth[p + stride] - depth[p]) : Float.MAX_VALUE;
    return Math.min(Math.min(before, after), depth[p]);
  }

  /** Returns 0 for pixels of one flat surface, 1 at a faint edge, and more at a sharp one. */
  float separation(int p, int q, int dx, int dy) {
    float expected =
        slopeX[p] * Math.abs(dx)
            + slopeY[p] * Math.abs(dy)
            + DEPTH_EDGE * depth[p]
            + Float.MIN_NORMAL;
    float step = (depth[p] - depth[q]) / (2 * expected);
    return step * step
        + squaredDistance(normal, p, q) / NORMAL_EDGE
        + squaredDistance(albedo, p, q) / ALBEDO_EDGE;
  }

  /** Returns the squared distance between two pixels of three values each. */
  static float squaredDistance(float[] triples, int p, int q) {
    float x = triples[3 * p] - triples[3 * q];
    float y = triples[3 * p + 1] - triples[3 * q + 1];
    float z = triples[3 * p + 2] - triples[3 * q + 2];
    return x * x + y * y + z * z;
  }
}
