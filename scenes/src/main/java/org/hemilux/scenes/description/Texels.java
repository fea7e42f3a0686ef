package org.hemilux.scenes.description;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Texture;

/** Makes textures from the values of others. */
public final class Texels {
  private static final int BAKED_SIZE = 1024;

  /** A pixel's colour, by its column and row. */
  public interface Painter {
    Rgb at(int x, int y);
  }

  private Texels() {}

  /** Paints an image, on several threads. */
  public static Image image(int width, int height, Painter painter) {
    var rgb = new float[3 * width * height];
    IntStream.range(0, height)
        .parallel()
        .forEach(
            y -> {
              for (int x = 0; x < width; x++) {
                Rgb colour = painter.at(x, y);
                int at = 3 * (y * width + x);
                rgb[at] = (float) colour.r();
                rgb[at + 1] = (float) colour.g();
                rgb[at + 2] = (float) colour.b();
              }
            });
    return Image.of(width, height, rgb);
  }

  /** Makes a repeating texture from a function on the unit square, sampled at a size. */
  public static Texture tabulated(int size, Transform placement, Function<Vec3, Rgb> function) {
    Image image =
        image(
            size,
            size,
            (x, y) -> function.apply(new Vec3((x + 0.5) / size, 1 - (y + 0.5) / size, 0)));
    return new Texture.Picture(
        image, Texture.Part.RGB, Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, true, placement);
  }

  /** Returns the pixel that holds a point of the unit square, whose origin is at the top left. */
  public static Rgb nearest(Image image, double across, double down) {
    return image.pixel(
        Math.clamp((long) (across * image.width()), 0, image.width() - 1),
        Math.clamp((long) (down * image.height()), 0, image.height() - 1));
  }

  /** Makes a picture black outside the unit square, by a black edge that is clamped. */
  public static Texture onBlack(Texture.Picture picture) {
    int width = picture.image().width() + 2;
    int height = picture.image().height() + 2;
    Image edged =
        image(
            width,
            height,
            (x, y) ->
                x % (width - 1) == 0 || y % (height - 1) == 0
                    ? Rgb.BLACK
                    : texel(picture, x - 1, y - 1));
    Transform inset = Matrices.uv(1 - 2.0 / width, 1 - 2.0 / height, 1.0 / width, 1.0 / height);
    return new Texture.Picture(
        edged,
        Texture.Part.RGB,
        Texture.Wrap.CLAMP,
        Texture.Wrap.CLAMP,
        picture.smooth(),
        picture.placement().then(inset));
  }

  static Texture mapped(Texture texture, UnaryOperator<Rgb> function) {
    UnaryOperator<Colour> ofColour =
        colour -> Spectra.perComponent(function.apply(colour.rgb()), value -> Math.max(value, 0));
    return switch (texture) {
      case Texture.Picture p ->
          withImage(
              p,
              image(
                  p.image().width(), p.image().height(), (x, y) -> function.apply(texel(p, x, y))));
      case Texture.Checker c ->
          new Texture.Checker(ofColour.apply(c.even()), ofColour.apply(c.odd()), c.placement());
      case Texture.Noise n ->
          new Texture.Noise(
              ofColour.apply(n.low()), ofColour.apply(n.high()), n.octaves(), n.placement());
    };
  }

  static Rgb mean(Texture texture) {
    return switch (texture) {
      case Texture.Picture p -> {
        int width = p.image().width();
        int count = width * p.image().height();
        yield IntStream.range(0, count)
            .mapToObj(i -> texel(p, i % width, i / width))
            .reduce(Rgb.BLACK, Rgb::plus)
            .times(1.0 / count);
      }
      case Texture.Checker c -> c.even().rgb().plus(c.odd().rgb()).times(0.5);
      case Texture.Noise n -> n.low().rgb().plus(n.high().rgb()).times(0.5);
    };
  }

  /**
   * Bakes a function of textures: texel by texel if they are pictures in one place, or else over
   * the unit square.
   */
  static Texture baked(
      Entity owner, List<Texture> textures, Function<Function<Texture, Rgb>, Rgb> function) {
    Transform placement = textures.getFirst().placement();
    List<Texture.Picture> aligned =
        textures.stream()
            .flatMap(
                t ->
                    t instanceof Texture.Picture p && p.placement().equals(placement)
                        ? Stream.of(p)
                        : Stream.empty())
            .toList();
    if (aligned.size() < textures.size()) {
      owner.warn(
          "combines textures that are placed differently. They are baked into "
              + BAKED_SIZE
              + " pixels for u and v from 0 to 1, and solid noise is replaced by its mean");
      return tabulated(
          BAKED_SIZE,
          Transform.IDENTITY,
          uv -> function.apply(t -> at(t, t.placement().point(uv))));
    }
    Texture.Picture finest =
        Collections.max(
            aligned, Comparator.comparingInt(p -> p.image().width() * p.image().height()));
    int width = finest.image().width();
    int height = finest.image().height();
    return withImage(
        finest,
        image(
            width,
            height,
            (x, y) ->
                function.apply(
                    t -> at(t, new Vec3((x + 0.5) / width, 1 - (y + 0.5) / height, 0)))));
  }

  private static Rgb at(Texture texture, Vec3 st) {
    return switch (texture) {
      case Texture.Picture p ->
          texel(
              p,
              wrapped(st.x(), p.image().width(), p.wrapU()),
              wrapped(1 - st.y(), p.image().height(), p.wrapV()));
      case Texture.Checker c ->
          ((Math.floor(st.x()) + Math.floor(st.y())) % 2 == 0 ? c.even() : c.odd()).rgb();
      case Texture.Noise noise -> mean(noise);
    };
  }

  private static int wrapped(double coordinate, int size, Texture.Wrap wrap) {
    long index = (long) Math.floor(coordinate * size);
    return switch (wrap) {
      case REPEAT -> Math.floorMod(index, size);
      case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
      case CLAMP, BORDER -> Math.clamp(index, 0, size - 1);
    };
  }

  private static Rgb texel(Texture.Picture picture, int x, int y) {
    Image image = picture.image();
    return switch (picture.part()) {
      case RGB -> image.pixel(x, y);
      case RED -> Rgb.grey(image.get(x, y, 0));
      case GREEN -> Rgb.grey(image.get(x, y, 1));
      case BLUE -> Rgb.grey(image.get(x, y, 2));
      case ALPHA -> Rgb.grey(image.alpha(x, y));
    };
  }

  private static Texture withImage(Texture.Picture p, Image image) {
    return new Texture.Picture(
        image, Texture.Part.RGB, p.wrapU(), p.wrapV(), p.smooth(), p.placement());
  }
}
