package org.hemilux.radiosity.gather;

/**
 * What a gather sees: the radiosity B of each face cluster, and the portals that guide its lines.
 */
public final class ClusterRadiosity {
  // The colours of a cluster, side by side for the cache: ρ·E of diffuse, extended and punctual
  // light.
  static final int DIFFUSE = 0;
  static final int EXTENDED = 1;
  static final int PUNCTUAL = 2;
  static final int COLOURS = 3;

  final ClusterLight light;
  final Portals portals;

  /** Empty if the surfaces reflect nothing. */
  final float[] values;

  private ClusterRadiosity(ClusterLight light, Portals portals, float[] values) {
    this.light = light;
    this.portals = portals;
    this.values = values;
  }

  /** Takes the irradiance of each cluster from the smooth sky and from other surfaces. */
  public static ClusterRadiosity of(ClusterLight light, float[] diffuse) {
    var values = new float[3 * COLOURS * light.clusters.count()];
    for (int i = 0; i < diffuse.length; i++) {
      int at = 3 * COLOURS * (i / 3) + i % 3;
      values[at + 3 * DIFFUSE] = light.rhoIndirect[i] * diffuse[i];
      values[at + 3 * EXTENDED] = light.rhoDirect[i] * light.extended[i];
      values[at + 3 * PUNCTUAL] = light.rhoDirect[i] * light.punctual[i];
    }
    return new ClusterRadiosity(light, Portals.NONE, values);
  }

  /** Makes every surface black, so that a gather sees the sky alone. */
  public static ClusterRadiosity black(ClusterLight light) {
    return new ClusterRadiosity(light, Portals.NONE, new float[0]);
  }

  public ClusterRadiosity with(Portals guides) {
    return new ClusterRadiosity(light, guides, values);
  }

  boolean reflects() {
    return values.length > 0;
  }
}
