package org.hemilux.core.raster.shadow;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hemilux.core.image.Image;
import org.hemilux.core.report.InputException;

/** Shows a source's maps side by side: white at the nearest caster, dark at the farthest. */
public final class ShadowMapPicture {
  private static final double FARTHEST_GREY = 0.05;

  private ShadowMapPicture() {}

  /** Draws the maps of a source, counted from 1, at the size of the rendered picture. */
  public static Image of(ShadowScene shadowScene, ShadowMaps.Settings settings, int number) {
    if (number > shadowScene.sources.size()) {
      throw new InputException(
          "The scene has no shadow map " + number,
          shadowScene.sources.isEmpty()
              ? "Add a light that casts shadows"
              : "Choose one from 1 to " + shadowScene.sources.size());
    }
    Source source = shadowScene.sources.get(number - 1);
    var views = new LightViews(shadowScene, source, _ -> settings.texels(shadowScene, source));
    List<DepthMap> maps =
        (views.fitted.isEmpty() ? views.all() : views.fitted)
            .stream()
                .map(view -> new DepthMap(shadowScene.context.world(), view, views.casters))
                .toList();
    int width = shadowScene.camera.width();
    int height = shadowScene.camera.height();
    var depths = new double[width * height];
    Arrays.setAll(depths, i -> depthAt(maps, i % width, i / width, width, height));
    return Image.of(width, height, greys(depths));
  }

  private static double depthAt(List<DepthMap> maps, int x, int y, int width, int height) {
    int columns = Math.max(1, (int) Math.ceil(Math.sqrt(maps.size())));
    int rows = Math.max(1, Math.ceilDiv(maps.size(), columns));
    double cellWidth = (double) width / columns;
    double cellHeight = (double) height / rows;
    int row = (int) ((y + 0.5) / cellHeight);
    int cell = row * columns + (int) ((x + 0.5) / cellWidth);
    if (cell >= maps.size()) {
      return Double.POSITIVE_INFINITY;
    }
    DepthMap map = maps.get(cell);
    double scale = Math.max(map.view.width() / cellWidth, map.view.height() / cellHeight);
    double u = ((x + 0.5) % cellWidth - cellWidth / 2) * scale + map.view.width() / 2.0;
    double v = ((y + 0.5) % cellHeight - cellHeight / 2) * scale + map.view.height() / 2.0;
    return u >= 0 && u < map.view.width() && v >= 0 && v < map.view.height()
        ? map.nearest((int) u, (int) v)
        : Double.POSITIVE_INFINITY;
  }

  private static float[] greys(double[] depths) {
    DoubleSummaryStatistics range =
        Arrays.stream(depths).filter(Double::isFinite).summaryStatistics();
    double span = Math.max(range.getMax() - range.getMin(), 1e-6 * range.getMax());
    var rgb = new float[3 * depths.length];
    for (int i = 0; i < depths.length; i++) {
      if (Double.isFinite(depths[i])) {
        double grey = Math.pow(FARTHEST_GREY, (depths[i] - range.getMin()) / span);
        Arrays.fill(rgb, 3 * i, 3 * i + 3, (float) grey);
      }
    }
    return rgb;
  }
}
