package org.hemilux.scenes.vrml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.inspect.ImageInspector;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Texture;
import org.hemilux.core.scene.Texture.Part;
import org.hemilux.core.scene.Texture.Wrap;
import org.hemilux.scenes.read.Images;
import org.hemilux.scenes.read.Uris;

/** Reads each ImageTexture and PixelTexture once. */
final class Textures {
  /** An image with its wrapping; {@code grey} tells an intensity texture from a colour one. */
  record Layer(Image image, boolean grey, Wrap wrapS, Wrap wrapT) {
    Texture picture(Part part, Transform placement) {
      return new Texture.Picture(image, part, wrapS, wrapT, true, placement);
    }
  }

  /** An SFImage starts with its width, height and number of components. */
  private static final int HEADER = 3;

  private final Map<Node, Optional<Layer>> pixelTextures = new HashMap<>();
  private final Map<Image, Boolean> greys = new HashMap<>();

  Optional<Layer> layer(Node appearance) {
    // Images have a cache of their own, which repeats a warning for each material that it concerns.
    return appearance.node("texture").flatMap(this::read);
  }

  private Optional<Layer> read(Node node) {
    return switch (node.type()) {
      case "ImageTexture" -> file(node);
      case "PixelTexture" -> pixelTextures.computeIfAbsent(node, Textures::pixels);
      default -> {
        node.reportSkipped();
        yield Optional.empty();
      }
    };
  }

  private static Layer layer(Node node, Image image, boolean grey) {
    Function<String, Wrap> wrap = field -> node.flag(field, true) ? Wrap.REPEAT : Wrap.CLAMP;
    return new Layer(image, grey, wrap.apply("repeatS"), wrap.apply("repeatT"));
  }

  /** Takes the first URL that can be read; if none is even found, the first is reported. */
  private Optional<Layer> file(Node node) {
    Source source = node.source();
    List<String> names =
        node.strings("url").stream().map(url -> Uris.fileName(source.file(), url)).toList();
    List<String> found =
        names.stream()
            .filter(name -> source.loading().resolve(source.file(), name).isPresent())
            .toList();
    return (found.isEmpty() ? names.stream().limit(1) : found.stream())
        .flatMap(
            name ->
                source
                    .loading()
                    .image(source.file(), source.line(), name)
                    .map(
                        image ->
                            layer(
                                node,
                                image,
                                greys.computeIfAbsent(
                                    image, _ -> isIntensity(image, source, name))))
                    .stream())
        .findFirst();
  }

  /**
   * The number of components decides (4.6.11), so an RGB file of grey pixels is no intensity map.
   */
  private static boolean isIntensity(Image image, Source source, String name) {
    Path file = source.loading().resolve(source.file(), name).orElseThrow();
    return Images.isGrey(image) && !new ImageInspector(FileBytes.read(file), file).declaresColour();
  }

  /** Each pixel is one number, with a byte for each component. Rows run from the bottom. */
  private static Optional<Layer> pixels(Node node) {
    double[] data = node.tuples("image", 1, 0, 0, 0);
    node.require(
        data.length >= HEADER, "has no width, height and components", "Complete its image");
    int width = (int) data[0];
    int height = (int) data[1];
    int components = (int) data[2];
    if (width <= 0 || height <= 0) {
      return Optional.empty();
    }
    node.require(
        components >= 1 && components <= 4 && data.length - HEADER == (long) width * height,
        "should have 1 to 4 components and " + width + " by " + height + " pixels",
        "Correct its image");
    boolean grey = components <= 2;
    int channels = components % 2 == 0 ? 4 : 3;
    var values = new float[channels * width * height];
    for (int i = 0; i < width * height; i++) {
      long pixel = (long) data[HEADER + (height - 1 - i / width) * width + i % width];
      for (int channel = 0; channel < 3; channel++) {
        int shift = 8 * (components - 1 - (grey ? 0 : channel));
        values[channels * i + channel] = (float) Srgb.decode((pixel >> shift & 0xff) / 255.0);
      }
      if (channels == 4) {
        values[4 * i + 3] = (pixel & 0xff) / 255f;
      }
    }
    Image image =
        channels == 4 ? Image.ofRgba(width, height, values) : Image.of(width, height, values);
    return Optional.of(layer(node, image, grey));
  }
}
