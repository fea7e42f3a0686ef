package org.hemilux.core.render;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hemilux.core.image.Image;

/** A picture of radiance, and what it took to make it. */
public final class Rendering {
  private final Image image;
  private final Map<String, Image> layers;
  private final Map<String, Number> statistics;

  private Rendering(Image image, Map<String, Image> layers, Map<String, Number> statistics) {
    this.image = image;
    this.layers = Collections.unmodifiableMap(layers);
    this.statistics = Collections.unmodifiableMap(statistics);
  }

  /** Makes a rendering without layers or statistics. */
  public static Rendering of(Image image) {
    return new Rendering(image, Map.of(), Map.of());
  }

  /** Returns a copy with another picture, and the same layers and statistics. */
  public Rendering withImage(Image other) {
    return new Rendering(other, layers, statistics);
  }

  /** Returns a copy with a further layer, which replaces any of that name. */
  public Rendering withLayer(String name, Image layer) {
    return new Rendering(image, merged(layers, Map.of(name, layer)), statistics);
  }

  /** Returns a copy with a further statistic, which replaces any of that name. */
  public Rendering withStatistic(String name, Number value) {
    return withStatistics(Map.of(name, value));
  }

  /** Returns a copy with further statistics, which replace any of the same names. */
  public Rendering withStatistics(Map<String, Number> more) {
    return new Rendering(image, layers, merged(statistics, more));
  }

  /** Returns the picture in linear RGB, before any exposure or tone map. */
  public Image image() {
    return image;
  }

  /** Returns the AOVs: further pictures of the same view by name, such as {@code albedo}. */
  public Map<String, Image> layers() {
    return layers;
  }

  /** Returns counts and times by name, such as {@code rays.shadow} and {@code seconds.render}. */
  public Map<String, Number> statistics() {
    return statistics;
  }

  private static <V> Map<String, V> merged(Map<String, V> map, Map<String, V> more) {
    var copy = new LinkedHashMap<>(map);
    copy.putAll(more);
    return copy;
  }
}
