package org.hemilux.core.material;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;

/**
 * What microfacets of one roughness return by scattering once, for each direction of the eye. These
 * integrals have no closed form. Columns are even in √(N·V), and rows in the cosine of the azimuth.
 */
final class AlbedoTable {
  /** E: with F = 1 or, for glass, what is reflected and refracted together. */
  static final int TOTAL = 0;

  /** B: with F = (1 − V·H)^5. */
  static final int GRAZING = 1;

  /**
   * The first of the weights of the {@link FresnelNodes}. For glass they give what E gains where F,
   * as a function of the cosine in the thinner medium, is higher than that of bare glass.
   */
  static final int NODES = 2;

  /** For glass: what is refracted. */
  static final int REFRACTED = 1;

  private static final int QUANTITIES = NODES + FresnelNodes.COUNT;

  private final int columns;
  private final int rows;

  /** By row, column and quantity. */
  private final float[] values;

  private final double[] means = new double[QUANTITIES];

  /** Integrates reflection alone if η is 0, and otherwise glass. */
  AlbedoTable(boolean beckmann, double alphaX, double alphaY, double eta) {
    boolean isotropic = alphaX == alphaY;
    columns = isotropic ? 41 : 21;
    rows = isotropic ? 1 : 9;
    values = new float[rows * columns * QUANTITIES];
    var frame = new ShadingFrame();
    frame.normal.set(Vec3.Z);
    frame.tangent.set(Vec3.X);
    frame.bitangent.set(Vec3.Y);
    var facets = new MicrofacetDistribution(frame);
    for (int cell = 0; cell < rows * columns; cell++) {
      int row = cell / columns;
      double azimuth = row / Math.max(rows - 1.0, 1);
      frame.cos = Math.max(Math.pow(cell % columns / (columns - 1.0), 2), 1e-5);
      double sin = Math.sqrt(1 - frame.cos * frame.cos);
      frame.toEye.set(sin * azimuth, sin * Math.sqrt(1 - azimuth * azimuth), frame.cos);
      double[] sums = integrate(facets.set(beckmann, alphaX, alphaY), eta, isotropic ? 987 : 377);
      for (int q = 0; q < QUANTITIES; q++) {
        values[cell * QUANTITIES + q] = (float) sums[q];
      }
    }
    findMeans();
  }

  /** Interpolates at √|N·V| and the |cosine| of the azimuth from the tangent. */
  double at(double rootCos, double azimuth, int quantity) {
    double x = rootCos * (columns - 1);
    int column = Math.min((int) x, columns - 2);
    int at = column * QUANTITIES + quantity;
    if (rows == 1) {
      return between(at, x - column);
    }
    double y = azimuth * (rows - 1);
    int row = Math.min((int) y, rows - 2);
    double below = between(at + row * columns * QUANTITIES, x - column);
    return below + (y - row) * (between(at + (row + 1) * columns * QUANTITIES, x - column) - below);
  }

  /** Returns the mean of that over the hemisphere, weighted by the cosine. */
  double mean(int quantity) {
    return means[quantity];
  }

  private double between(int at, double fraction) {
    return values[at] + fraction * (values[at + QUANTITIES] - values[at]);
  }

  /** Sums over a Fibonacci lattice of visible normals. */
  private static double[] integrate(MicrofacetDistribution facets, double eta, int count) {
    MutableVec3 v = facets.frame.toEye;
    var h = new MutableVec3();
    var l = new MutableVec3();
    var sums = new double[QUANTITIES];
    var moments = new double[FresnelNodes.COUNT];
    long stride = Math.round(count * (Math.sqrt(5) - 1) / 2);
    for (int i = 0; i < count; i++) {
      // The steep facets, which lose the light, are rare; smoothstep crowds the points there.
      double t = (i + 0.5) / count;
      double weight = 6 * t * (1 - t) / count;
      double cos = facets.sample(t * t * (3 - 2 * t), (i * stride % count + 0.5) / count, h).dot(v);
      double reflected = l.setReflection(v, h).z > 0 ? weight * facets.shadowing(l, l.z) : 0;
      if (eta == 0) {
        sums[TOTAL] += reflected;
        sums[GRAZING] += reflected * Fresnel.schlickWeight(cos);
        FresnelNodes.addMoments(cos, reflected, moments);
      } else {
        double f = Fresnel.reflectance(cos, eta);
        double refracted =
            f < 1 && Fresnel.refract(v, h, eta, l).z < 0 ? weight * facets.shadowing(l, -l.z) : 0;
        sums[TOTAL] += f * reflected + (1 - f) * refracted;
        sums[REFRACTED] += (1 - f) * refracted;
        FresnelNodes.addMoments(
            eta < 1 ? Fresnel.cosRefracted(cos, eta) : cos,
            f < 1 ? reflected - refracted : 0,
            moments);
      }
    }
    for (int node = 0; node < FresnelNodes.COUNT; node++) {
      sums[NODES + node] = FresnelNodes.weight(node, moments);
    }
    return sums;
  }

  private void findMeans() {
    int steps = 4 * (columns - 1);
    int turns = 2 * rows - 1;
    for (int i = 0; i < steps; i++) {
      double weight = (Math.pow(i + 1, 4) - Math.pow(i, 4)) / Math.pow(steps, 4) / turns;
      for (int j = 0; j < turns; j++) {
        double azimuth = Math.cos(Math.PI / 2 * (j + 0.5) / turns);
        for (int q = 0; q < QUANTITIES; q++) {
          means[q] += weight * at((i + 0.5) / steps, azimuth, q);
        }
      }
    }
  }
}
