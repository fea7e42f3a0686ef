package org.hemilux.scenes.description;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hemilux.core.colour.Colour;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Material.Channel;
import org.hemilux.core.scene.Texture;
import org.jspecify.annotations.Nullable;

/** A value over a surface: a factor, times a texture if there is one. A number is a grey. */
public record Textured(Colour factor, @Nullable Texture texture) {
  public static final Textured ONE = of(1);

  public static Textured of(Colour colour) {
    return new Textured(colour, null);
  }

  public static Textured of(double value) {
    return of(Rgb.grey(value));
  }

  public static Textured of(Texture texture) {
    return new Textured(Rgb.WHITE, texture);
  }

  /** Returns the factor as a number; exactly so if it is a grey. */
  public double scalar() {
    return scalar(factor.rgb());
  }

  static double scalar(Rgb c) {
    return c.min() == c.max() ? c.r() : c.luminance();
  }

  public boolean isBlack() {
    return factor.rgb().isBlack();
  }

  public Textured times(double scale) {
    return new Textured(factor.times(scale), texture);
  }

  public Rgb mean() {
    return texture == null ? factor.rgb() : factor.rgb().times(Texels.mean(texture));
  }

  /** Returns the mean, for a parameter that takes no texture here, and warns if there was one. */
  public Colour uniform(Entity owner, String parameter) {
    if (texture == null) {
      return factor;
    }
    owner.warn("has a texture for '" + parameter + "', which is replaced by its mean");
    return mean();
  }

  /** As {@link #uniform}, for a number. */
  public double uniformScalar(Entity owner, String parameter) {
    return scalar(uniform(owner, parameter).rgb());
  }

  /** Applies a function to the value at each point. */
  public Textured map(UnaryOperator<Rgb> function) {
    return texture == null
        ? of(function.apply(factor.rgb()))
        : of(Texels.mapped(texture, texel -> function.apply(texel.times(factor.rgb()))));
  }

  /** As {@link #map}, for a number. */
  public Textured mapScalar(DoubleUnaryOperator function) {
    return map(value -> Rgb.grey(function.applyAsDouble(scalar(value))));
  }

  /** Returns a value whose factor is from 0 to 1, as a fraction's must be. */
  public Textured fraction() {
    return scalar() >= 0 && scalar() <= 1 ? this : mapScalar(value -> Math.clamp(value, 0, 1));
  }

  public Textured times(Entity owner, Textured other) {
    if (texture != null && other.texture != null) {
      return combine(owner, List.of(this, other), values -> values[0].times(values[1]));
    }
    return new Textured(product(factor, other.factor), texture == null ? other.texture : texture);
  }

  /** Returns (1 − amount)·first + amount·second. */
  public static Textured mix(Entity owner, Textured first, Textured second, Textured amount) {
    return combine(
        owner,
        List.of(first, second, amount),
        v -> v[0].times(Rgb.WHITE.minus(v[2])).plus(v[1].times(v[2])));
  }

  /** Returns unit squares of two values, of which the one at the origin is {@code even}. */
  public static Textured checker(Entity owner, Textured even, Textured odd, Transform placement) {
    return mix(owner, even, odd, of(new Texture.Checker(Rgb.BLACK, Rgb.WHITE, placement)));
  }

  /** Sets a channel's texture, if there is one. */
  public Material.Builder layOver(Material.Builder material, Channel channel) {
    return texture == null ? material : material.texture(channel, texture);
  }

  /** Keeps a spectrum that is only scaled. */
  static Colour product(Colour a, Colour b) {
    if (b instanceof Rgb grey && grey.min() == grey.max()) {
      return a.times(grey.r());
    }
    return a instanceof Rgb grey && grey.min() == grey.max()
        ? b.times(grey.r())
        : a.rgb().times(b.rgb());
  }

  /** A material has one texture for each channel, so several are baked into one picture. */
  static Textured combine(Entity owner, List<Textured> inputs, Function<Rgb[], Rgb> function) {
    List<Texture> textures =
        inputs.stream().flatMap(input -> Stream.ofNullable(input.texture)).distinct().toList();
    Function<Function<Texture, Rgb>, Rgb> atTexels =
        texelOf -> {
          var values = new Rgb[inputs.size()];
          for (int i = 0; i < values.length; i++) {
            Textured input = inputs.get(i);
            values[i] =
                input
                    .factor
                    .rgb()
                    .times(input.texture == null ? Rgb.WHITE : texelOf.apply(input.texture));
          }
          return function.apply(values);
        };
    return switch (textures.size()) {
      case 0 -> of(atTexels.apply(_ -> Rgb.WHITE));
      case 1 -> of(Texels.mapped(textures.getFirst(), texel -> atTexels.apply(_ -> texel)));
      default -> of(Texels.baked(owner, textures, atTexels));
    };
  }
}
