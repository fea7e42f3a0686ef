package org.hemilux.scenes.description;

import java.util.function.IntFunction;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** The transforms that both formats spell alike. */
public final class Matrices {
  private Matrices() {}

  /** Reads a 4 by 4 matrix that acts on columns, given row by row or else column by column. */
  public static Transform of(double[] m, boolean byRows) {
    int row = byRows ? 4 : 1;
    int column = byRows ? 1 : 4;
    double w = m[15];
    if (w == 0
        || Math.abs(m[3 * row]) + Math.abs(m[3 * row + column]) + Math.abs(m[3 * row + 2 * column])
            > 1e-4 * Math.abs(w)) {
      throw new IllegalArgumentException(
          "a matrix must be affine, with its translation in the last "
              + (byRows ? "column" : "four numbers"));
    }
    IntFunction<Vec3> axis =
        i -> new Vec3(m[i * column] / w, m[i * column + row] / w, m[i * column + 2 * row] / w);
    return new Transform(axis.apply(0), axis.apply(1), axis.apply(2), axis.apply(3));
  }

  /** Returns the rigid motion that takes the origin to the eye, +Z to the target and +Y to up. */
  public static Transform lookAt(Vec3 eye, Vec3 target, Vec3 up) {
    Vec3 z = target.minus(eye).normalised();
    Vec3 x = up.cross(z).normalised();
    if (!(x.length() > 0)) {
      throw new IllegalArgumentException(
          "a look-at needs a target apart from the eye, and an up that is not along the view");
    }
    return new Transform(x, z.cross(x), z, eye);
  }

  /** As above, with any up. */
  public static Transform lookAt(Vec3 eye, Vec3 target) {
    return lookAt(eye, target, target.minus(eye).perpendicular());
  }

  public static Transform rotation(Vec3 axis, double degrees) {
    if (axis.length() == 0 && degrees != 0) {
      throw new IllegalArgumentException("a rotation needs an axis");
    }
    return Transform.rotation(axis, degrees);
  }

  /** Scales and then moves texture coordinates. */
  public static Transform uv(double uScale, double vScale, double uOffset, double vOffset) {
    return Transform.scaling(new Vec3(uScale, vScale, 1))
        .then(Transform.translation(new Vec3(uOffset, vOffset, 0)));
  }
}
