package org.hemilux.radiosity.formfactor;

import java.util.List;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.SpanBuffer;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * Draws the scene onto the faces of half a cube around the point. See Cohen and Greenberg, "The
 * Hemi-Cube: A Radiosity Solution for Complex Environments", SIGGRAPH 1985. Its pixels are those of
 * the top, and then those of the four sides as one strip.
 */
public final class Hemicube extends FormFactorSampler {
  /** With more triangles than this to a pixel, a ray fills each pixel sooner than drawing would. */
  private static final int CROWDED = 1;

  /** Coarser pixels would alias if they were all sampled at their centres, so rays fill them. */
  private static final int LEAST_DRAWN = 16;

  private final CulledDrawing drawing;
  private final int triangles;
  private final MutableVec3 direction = new MutableVec3();
  private double[] factors = new double[0];
  private int resolution;

  public Hemicube(Surfaces surfaces) {
    super(surfaces);
    drawing = new CulledDrawing(surfaces);
    triangles = surfaces.primitives().triangleCount();
  }

  @Override
  public List<Grid> grids() {
    return List.of(
        new Grid(0, resolution, resolution),
        new Grid(resolution * resolution, 4 * resolution, resolution / 2));
  }

  @Override
  public double factor(int line) {
    return factors[line];
  }

  @Override
  int layOut(int pixelsAcross) {
    if (pixelsAcross != resolution) {
      resolution = pixelsAcross;
      factors = DeltaFormFactors.ofHemicube(resolution);
    }
    return factors.length;
  }

  @Override
  MutableVec3 aim(int line, double u, double v, MutableVec3 out) {
    int side = line - resolution * resolution;
    double x = 2 * (line % resolution + u) / resolution - 1;
    double y =
        1
            - 2
                * ((side < 0
                        ? Math.floorDiv(line, resolution)
                        : Math.floorDiv(side, 4 * resolution))
                    + v)
                / resolution;
    if (side < 0) {
      return out.set(normal).addScaled(aside, x).addScaled(ahead, y);
    }
    int face = side / resolution % 4;
    double sign = face < 2 ? 1 : -1;
    return out.set(normal)
        .scale(y)
        .addScaled(ahead, sign * (face % 2 == 0 ? 1 : -x))
        .addScaled(aside, sign * (face % 2 == 0 ? x : 1));
  }

  /** Within a coarse pixel, ΔF is far from even; it is taken to be linear along each axis. */
  @Override
  MutableVec3 sample(int line, double u, double v, MutableVec3 out) {
    double step = 2.0 / resolution;
    int side = line - resolution * resolution;
    double x = step * (line % resolution) - 1;
    double y =
        1
            - step
                * (side < 0
                    ? Math.floorDiv(line, resolution)
                    : Math.floorDiv(side, 4 * resolution));
    boolean top = side < 0;
    return aim(
        line,
        linear(u, density(top, x, y - step / 2), density(top, x + step, y - step / 2)),
        linear(v, density(top, x + step / 2, y), density(top, x + step / 2, y - step)),
        out);
  }

  private static double density(boolean top, double x, double y) {
    double square = 1 + x * x + y * y;
    return (top ? 1 : Math.max(y, 0)) / (square * square);
  }

  /** Maps u to [0, 1] with a pdf that runs linearly from a to b. */
  private static double linear(double u, double a, double b) {
    return u * (a + b) / (a + Math.sqrt(a * a + u * (b * b - a * a)));
  }

  @Override
  void scan(int lines) {
    if (resolution < LEAST_DRAWN || triangles > CROWDED * lines || !draw()) {
      super.scan(lines);
    }
  }

  private boolean draw() {
    Vec3 from = eye.toVec3();
    Vec3 up = normal.toVec3();
    Vec3 forward = ahead.toVec3();
    double pixel = 2.0 / resolution;
    boolean drawn =
        draw(
            new Projection(
                from, aside.toVec3(), forward, up, false, -1, 1, pixel, resolution, resolution),
            0,
            resolution);
    for (int face = 0; face < 4 && drawn; face++) {
      Vec3 right = forward.cross(up);
      drawn =
          draw(
              new Projection(
                  from, right, up, forward, false, -1, 1, pixel, resolution, resolution / 2),
              (resolution + face) * resolution,
              4 * resolution);
      forward = right;
    }
    return drawn;
  }

  private boolean draw(Projection face, int firstLine, int stride) {
    if (!drawing.draw(face)) {
      return false;
    }
    SpanBuffer buffer = drawing.buffer;
    for (int y = 0; y < face.height(); y++) {
      for (int x = 0; x < face.width(); ) {
        int run = buffer.face(x, y);
        for (int end = buffer.end(x, y); x < end; x++) {
          double length = face.direction(x + 0.5, y + 0.5, direction).shrinkToUnit();
          boolean empty = run == SpanBuffer.NONE;
          note(
              firstLine + y * stride + x,
              direction,
              empty ? Traversal.MISS : buffer.triangle(run),
              empty ? Double.POSITIVE_INFINITY : length / buffer.nearness(run, x, y));
        }
      }
    }
    return true;
  }
}
