package org.hemilux.tools.compare;

import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/**
 * Renders the small extra pictures from which the transport components and the cross-checks are
 * made.
 */
final class PreviewRenderer {
  private static final int LONGEST_SIDE = 320;

  private final RenderSession session;
  private final String size;

  PreviewRenderer(RenderSession session) {
    this.session = session;
    RenderSettings view = session.view();
    int factor = ImageMath.factorFor(view.width(), view.height(), LONGEST_SIDE);
    size = Math.ceilDiv(view.width(), factor) + "x" + Math.ceilDiv(view.height(), factor);
  }

  Image render(String variant) {
    return render(Variant.parse(variant));
  }

  Image render(Variant variant) {
    return session.renderQuietly(variant.with("size", size)).image();
  }
}
