package org.hemilux.core.spectral;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.Rendering;

/** Adds up the renderings of all passes into one in RGB. */
final class BandAccumulator {
  /** The layers that hold colours. Others, such as normals, come from the brightest bands. */
  private static final Set<String> COLOUR_LAYERS = Set.of("albedo", "direct", "indirect");

  private final int width;
  private final int height;
  private final float[] picture;
  private final Map<String, float[]> colourLayers = new HashMap<>();
  private final Map<String, Image> layers = new LinkedHashMap<>();
  private final Map<String, Number> statistics = new LinkedHashMap<>();
  private double brightest = Double.NEGATIVE_INFINITY;

  BandAccumulator(int width, int height) {
    this.width = width;
    this.height = height;
    picture = new float[3 * width * height];
  }

  void add(Pass pass, Rendering rendering) {
    add(pass, rendering.image(), picture);
    double brightness = pass.colourOf(Rgb.WHITE).luminance();
    if (brightness > brightest) {
      brightest = brightness;
      layers.putAll(rendering.layers());
    }
    rendering.layers().entrySet().stream()
        .filter(layer -> COLOUR_LAYERS.contains(layer.getKey()))
        .forEach(
            layer ->
                add(
                    pass,
                    layer.getValue(),
                    colourLayers.computeIfAbsent(layer.getKey(), _ -> new float[picture.length])));
    rendering
        .statistics()
        .forEach((name, value) -> statistics.merge(name, value, (a, b) -> combine(name, a, b)));
  }

  private void add(Pass pass, Image values, float[] sum) {
    for (int channel = 0; channel < pass.bands().size(); channel++) {
      Rgb weight = pass.in(channel).weight();
      for (int pixel = 0; pixel < width * height; pixel++) {
        double value = values.get(pixel % width, pixel / width, channel);
        sum[3 * pixel] += (float) (weight.r() * value);
        sum[3 * pixel + 1] += (float) (weight.g() * value);
        sum[3 * pixel + 2] += (float) (weight.b() * value);
      }
    }
  }

  /** Work adds up over the passes; of a size or a state, the largest is kept. */
  private static Number combine(String name, Number a, Number b) {
    if (name.startsWith("seconds.")) {
      return a.doubleValue() + b.doubleValue();
    }
    if (name.startsWith("rays.") || name.equals("hemicubes")) {
      return a.longValue() + b.longValue();
    }
    return a.doubleValue() >= b.doubleValue() ? a : b;
  }

  Rendering result() {
    colourLayers.forEach((name, sum) -> layers.put(name, image(sum)));
    Rendering rendering = Rendering.of(image(picture)).withStatistics(statistics);
    for (Map.Entry<String, Image> layer : layers.entrySet()) {
      rendering = rendering.withLayer(layer.getKey(), layer.getValue());
    }
    return rendering;
  }

  private Image image(float[] rgb) {
    for (int i = 0; i < rgb.length; i += 3) {
      if (rgb[i] < 0 || rgb[i + 1] < 0 || rgb[i + 2] < 0) {
        Rgb colour = ColourMatching.inGamut(new Rgb(rgb[i], rgb[i + 1], rgb[i + 2]));
        rgb[i] = (float) colour.r();
        rgb[i + 1] = (float) colour.g();
        rgb[i + 2] = (float) colour.b();
      }
    }
    return Image.of(width, height, rgb);
  }
}
