package org.hemilux.core.image;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What goes into a picture file besides the pixels. Immutable. A format takes what it can hold. */
public final class ImageOptions {
  /** The default display, no metadata and no layers. */
  public static final ImageOptions DEFAULT = builder().build();

  private final Display display;
  private final Map<String, String> metadata;
  private final Map<String, Image> layers;

  private ImageOptions(Builder builder) {
    display = builder.display;
    metadata = new LinkedHashMap<>(builder.metadata);
    layers = new LinkedHashMap<>(builder.layers);
  }

  /** Starts from the options of {@link #DEFAULT}. */
  public static Builder builder() {
    return new Builder();
  }

  Display display() {
    return display;
  }

  Map<String, String> metadata() {
    return metadata;
  }

  Map<String, Image> layers() {
    return layers;
  }

  /** Names are 1 to 64 ASCII letters, digits, dots, hyphens and underscores. */
  public static final class Builder {
    private static final int MAX_METADATA = 100;

    private Display display = Display.DEFAULT;
    private final Map<String, String> metadata = new LinkedHashMap<>();
    private final Map<String, Image> layers = new LinkedHashMap<>();

    private Builder() {}

    /** Sets how PNG and JPEG show radiance. The other formats hold it untouched. */
    public Builder display(Display display) {
      this.display = Objects.requireNonNull(display);
      return this;
    }

    /**
     * Records one of at most 100 settings as an EXR attribute, an HDR header line or PNG text. It
     * is stored as {@code hemilux.NAME}, so that no name collides with one of the format's own.
     */
    public Builder metadata(String name, String value) {
      if (metadata.size() == MAX_METADATA) {
        throw new IllegalArgumentException("a picture holds at most " + MAX_METADATA + " settings");
      }
      metadata.put("hemilux." + checked(name), value.replace('\0', ' '));
      return this;
    }

    /**
     * Adds an EXR layer of the picture's size, as the channels {@code NAME.R}, {@code NAME.G} and
     * {@code NAME.B}. Two names follow custom instead: {@code normal} gets {@code normal.X}, {@code
     * normal.Y} and {@code normal.Z}, and the red of {@code depth} becomes {@code Z}.
     */
    public Builder layer(String name, Image layer) {
      layers.put(checked(name), Objects.requireNonNull(layer));
      return this;
    }

    /** Returns options that later changes to this builder leave alone. */
    public ImageOptions build() {
      return new ImageOptions(this);
    }

    private static String checked(String name) {
      if (!name.matches("[\\w.-]{1,64}")) {
        throw new IllegalArgumentException(
            "'" + name + "' is not 1 to 64 letters, digits, '.', '-' or '_'");
      }
      return name;
    }
  }
}
