package org.hemilux.scenes.obj;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.read.ImageUse;
import org.hemilux.scenes.read.Images;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;
import org.jspecify.annotations.Nullable;

/** A texture statement of an MTL file: the name of an image, with options before or after it. */
final class MtlMap {
  private static final Map<String, Part> CHANNELS =
      Map.of("r", Part.RED, "g", Part.GREEN, "b", Part.BLUE, "m", Part.ALPHA, "l", Part.RGB);

  /** Maya writes options after the name, as in {@code bump wall.png -bm 0.5}. */
  private static final Pattern TRAILING_OPTION =
      Pattern.compile(
          "(?i)\\s-(bm|s|o|t|mm|clamp|imfchan|blendu|blendv|boost|cc|texres|type|colorspace)\\s");

  private final int line;
  private String name = "";
  private Vec3 scale = new Vec3(1, 1, 1);
  private Vec3 offset = Vec3.ZERO;
  private boolean clamped;
  private @Nullable Part channel;
  private double bumpScale = 1;
  private double base;
  private double gain = 1;
  private boolean linear;
  private final List<String> dropped = new ArrayList<>();

  private MtlMap(int line) {
    this.line = line;
  }

  /** Reads the rest of the line, which may name no image at all. */
  static Optional<MtlMap> read(Tokens in) {
    var map = new MtlMap(in.line());
    map.readOptions(in);
    map.name = in.restOfLine();
    Matcher trailing = TRAILING_OPTION.matcher(map.name);
    if (trailing.find()) {
      byte[] options = map.name.substring(trailing.start()).getBytes(StandardCharsets.UTF_8);
      map.readOptions(ObjReader.tokens(Text.of(in.file(), options)));
      map.name = map.name.substring(0, trailing.start()).strip();
    }
    return map.name.isEmpty() ? Optional.empty() : Optional.of(map);
  }

  double bumpScale() {
    return bumpScale;
  }

  int line() {
    return line;
  }

  boolean hasSameImageAs(MtlMap other) {
    return name.equalsIgnoreCase(other.name);
  }

  /** Loads the image, as colours or as linear data. */
  Optional<Image> image(Path library, Loading loading, boolean colour) {
    String file =
        loading.resolve(library, name).isPresent() ? name : MtlLibraries.withoutComment(name);
    dropped.forEach(
        option ->
            loading.warn(
                library,
                line,
                "the map option " + option + " is left out; bake its effect into the image"));
    return loading.image(library, line, file, colour && !linear ? ImageUse.COLOUR : ImageUse.DATA);
  }

  /**
   * Places an image of colours or normals; {@code beyond} is what a clamped one shows around it.
   */
  Texture.Picture colours(Image image, Wrap beyond) {
    return place(image, Part.RGB, beyond);
  }

  /** Places an image, and reads the part that {@code -imfchan} chose or else the usual one. */
  Texture.Picture scalar(Image image, Part usual, Wrap beyond) {
    Part part = channel == null ? usual : channel;
    // The green of a grey image is its luminance, at a third of the cost.
    return place(image, part == Part.RGB && Images.isGrey(image) ? Part.GREEN : part, beyond);
  }

  private Texture.Picture place(Image image, Part part, Wrap beyond) {
    Wrap wrap = clamped ? beyond : Wrap.REPEAT;
    Transform placement =
        Transform.scaling(new Vec3(scale.x(), scale.y(), 1))
            .then(Transform.translation(new Vec3(offset.x(), offset.y(), 0)));
    Image shown =
        base == 0 && gain == 1 ? image : Images.rescaled(image, base, gain, part == Part.ALPHA);
    return new Texture.Picture(shown, part, wrap, wrap, true, placement);
  }

  private void readOptions(Tokens in) {
    boolean more = true;
    while (more) {
      more = readOption(in);
    }
  }

  private boolean readOption(Tokens in) {
    if (in.accept("-s")) {
      scale = numbers(in, 3, 1);
    } else if (in.accept("-o")) {
      offset = numbers(in, 3, 0);
    } else if (in.accept("-bm")) {
      bumpScale = numbers(in, 1, 1).x();
    } else if (in.accept("-clamp")) {
      clamped = in.word().equalsIgnoreCase("on");
    } else if (in.accept("-imfchan")) {
      String letter = in.word();
      channel = CHANNELS.get(letter.toLowerCase(Locale.ROOT));
      if (channel == null) {
        dropped.add("-imfchan " + Text.quote(letter));
      }
    } else if (in.accept("-t")) {
      if (numbers(in, 3, 0).length() > 0) {
        dropped.add("-t (turbulence)");
      }
    } else if (in.accept("-mm")) {
      base = numbers(in, 1, 0).x();
      gain = numbers(in, 1, 1).x();
    } else if (in.accept("-colorspace")) {
      linear = in.word().equalsIgnoreCase("linear");
    } else if (Stream.of("-blendu", "-blendv", "-boost", "-cc", "-texres", "-type")
        .anyMatch(in::accept)) {
      in.word();
    } else {
      return false;
    }
    return true;
  }

  /** Reads up to {@code most} numbers; those left out take the fallback. */
  private static Vec3 numbers(Tokens in, int most, double fallback) {
    double[] values = {fallback, fallback, fallback};
    for (int i = 0; i < most && in.hasNumber(); i++) {
      values[i] = Math.clamp(in.numberOrNaN(), -1e6, 1e6);
    }
    return new Vec3(values[0], values[1], values[2]);
  }
}
