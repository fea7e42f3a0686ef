package org.hemilux.scenes.ies;

/** The intensity table as a file gives it: a plane of intensities for each horizontal angle. */
final class PhotometricWeb {
  final double[] vertical;
  final double[] horizontal;
  private final double[] candelas;

  PhotometricWeb(double[] vertical, double[] horizontal, double[] candelas) {
    this.vertical = rising(vertical, "vertical");
    this.horizontal = rising(horizontal, "horizontal");
    this.candelas = candelas;
  }

  double candelas(int h, int v) {
    return candelas[h * vertical.length + v];
  }

  private static double[] rising(double[] angles, String which) {
    for (int i = 1; i < angles.length; i++) {
      if (angles[i] <= angles[i - 1]) {
        throw new IllegalArgumentException(
            which + " angles must rise, but " + angles[i] + " follows " + angles[i - 1]);
      }
    }
    return angles;
  }
}
