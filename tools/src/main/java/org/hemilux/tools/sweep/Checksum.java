package org.hemilux.tools.sweep;

import org.hemilux.core.image.Image;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/** Tells pictures apart, so that a sweep never goes on with another scene or reference. */
final class Checksum {
  private Checksum() {}

  static String of(Image image) {
    long sum = image.width();
    for (int y = 0; y < image.height(); y++) {
      for (int i = 0; i < 3 * image.width(); i++) {
        sum = sum * 1_000_003 + Float.floatToIntBits(image.get(i / 3, y, i % 3));
      }
    }
    return "x" + Long.toHexString(sum);
  }

  /**
   * Returns what the first release knew a scene by: a small picture, blind to what path ignores.
   */
  static String ofScene(RenderSession session) {
    return of(session.renderQuietly(Variant.parse("path:size=48x48:spp=4")).image());
  }
}
