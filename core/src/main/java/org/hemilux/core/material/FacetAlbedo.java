package org.hemilux.core.material;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hemilux.core.geometry.MutableVec3;
import org.jspecify.annotations.Nullable;

/**
 * The albedos of one distribution of microfacets, interpolated between the {@link AlbedoTable}s of
 * the nearest roughnesses. Each table is integrated when it is first needed, and depends on its
 * place in the grid alone. Each thread needs its own.
 */
final class FacetAlbedo {
  /** Isotropic tables are even in √roughness, and anisotropic ones in the two roughnesses. */
  private static final int ISOTROPIC_STEPS = 64;

  private static final int ANISOTROPIC_STEPS = 20;
  private static final int TABLES =
      ISOTROPIC_STEPS + 1 + (ANISOTROPIC_STEPS + 1) * (ANISOTROPIC_STEPS + 1);

  /** Glass takes the tables of the nearest ±√|ln η|, in these steps, up to the last. */
  private static final double ETA_STEP = 1.0 / 256;

  private static final int LAST_ETA = 1024;

  /** By η, where the middle stands for reflection alone, and then by distribution. */
  private static final AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable AlbedoTable>>
      GRIDS = new AtomicReferenceArray<>(2 * (2 * LAST_ETA + 1));

  private final AlbedoTable[] tables = new AlbedoTable[4];
  private final double[] weights = new double[4];
  private final MicrofacetDistribution facets;
  private int count;
  private int etaStep;
  private double rootCos;
  private double azimuth;

  // What the tables were chosen for; neighbouring hits mostly ask for the same.
  private double alphaX;
  private double alphaY;
  private boolean beckmann;

  FacetAlbedo(MicrofacetDistribution facets) {
    this.facets = facets;
  }

  /** Takes the facets as they are now, for reflection alone. */
  FacetAlbedo setReflection() {
    return choose(0);
  }

  /** As above, for glass of a relative index other than 1. */
  FacetAlbedo setGlass(double eta) {
    double log = Math.log(eta);
    int step = Math.clamp(Math.round(Math.sqrt(Math.abs(log)) / ETA_STEP), 1, LAST_ETA);
    return choose(log > 0 ? step : -step);
  }

  /** Chooses the direction for {@link #get}, which may lie on either side. */
  FacetAlbedo from(MutableVec3 direction) {
    rootCos = Math.sqrt(Math.min(Math.abs(direction.dot(facets.frame.normal)), 1));
    if (count > 2) {
      double x = direction.dot(facets.frame.tangent);
      double y = direction.dot(facets.frame.bitangent);
      azimuth = Math.abs(x) / Math.sqrt(x * x + y * y + 1e-30);
    }
    return this;
  }

  double get(int quantity) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i] * tables[i].at(rootCos, azimuth, quantity);
    }
    return sum;
  }

  /** Returns a quantity in the mean, or else from the chosen direction. */
  double get(int quantity, boolean inTheMean) {
    return inTheMean ? mean(quantity) : get(quantity);
  }

  double mean(int quantity) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i] * tables[i].mean(quantity);
    }
    return sum;
  }

  private FacetAlbedo choose(int step) {
    if (step == etaStep
        && alphaX == facets.alphaX
        && alphaY == facets.alphaY
        && beckmann == facets.beckmann) {
      return this;
    }
    etaStep = step;
    alphaX = facets.alphaX;
    alphaY = facets.alphaY;
    beckmann = facets.beckmann;
    count = 0;
    if (alphaX == alphaY) {
      chooseIsotropic();
    } else {
      chooseAnisotropic();
    }
    return this;
  }

  private void chooseIsotropic() {
    double place = Math.sqrt(Math.sqrt(alphaX)) * ISOTROPIC_STEPS;
    int first = Math.min((int) place, ISOTROPIC_STEPS - 1);
    for (int i = first; i <= first + 1; i++) {
      double roughness = (double) (i * i) / (ISOTROPIC_STEPS * ISOTROPIC_STEPS);
      add(i, roughness, roughness, 1 - Math.abs(place - i));
    }
  }

  private void chooseAnisotropic() {
    double x = Math.sqrt(alphaX) * ANISOTROPIC_STEPS;
    double y = Math.sqrt(alphaY) * ANISOTROPIC_STEPS;
    for (int corner = 0; corner < 4; corner++) {
      int i = Math.min((int) x, ANISOTROPIC_STEPS - 1) + corner % 2;
      int j = Math.min((int) y, ANISOTROPIC_STEPS - 1) + corner / 2;
      add(
          ISOTROPIC_STEPS + 1 + i * (ANISOTROPIC_STEPS + 1) + j,
          (double) i / ANISOTROPIC_STEPS,
          (double) j / ANISOTROPIC_STEPS,
          (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)));
    }
  }

  /** Threads that race here integrate equal tables. */
  private void add(int place, double roughnessX, double roughnessY, double weight) {
    int kind = 2 * (etaStep + LAST_ETA) + (beckmann ? 1 : 0);
    var grid = GRIDS.get(kind);
    if (grid == null) {
      grid = new AtomicReferenceArray<>(TABLES);
      GRIDS.set(kind, grid);
    }
    AlbedoTable table = grid.get(place);
    if (table == null) {
      double root = etaStep * ETA_STEP;
      table =
          new AlbedoTable(
              beckmann,
              Math.max(roughnessX * roughnessX, 1e-4),
              Math.max(roughnessY * roughnessY, 1e-4),
              etaStep == 0 ? 0 : Math.exp(root * Math.abs(root)));
      grid.set(place, table);
    }
    tables[count] = table;
    weights[count++] = weight;
  }
}
