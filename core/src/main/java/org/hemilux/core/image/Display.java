package org.hemilux.core.image;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hemilux.core.image.codec.SrgbRows;
import org.hemilux.core.math.Transform;
import org.hemilux.core.report.InputException;

/**
 * How radiance is shown on a screen: exposure, white balance, a tone map, then sRGB. Immutable.
 *
 * {@snippet :
 * Display warm = Display.builder().exposure(-3).whiteBalance(2700).build();
 * Display common = Display.DEFAULT.fixedFor(reference); // one exposure for several pictures
 * }
 */
public final class Display {
  /** Automatic exposure, no white balance, and the filmic tone map. */
  public static final Display DEFAULT = builder().build();

  /** Plain sRGB, for pictures that are already made for the screen, such as error maps. */
  public static final Display PLAIN = builder().exposure(0).toneMap(ToneMap.NONE).build();

  private static final double MAX_STOPS = 200;

  private final OptionalDouble stops;
  private final Transform balance;
  private final ToneMap toneMap;

  private Display(OptionalDouble stops, Transform balance, ToneMap toneMap) {
    this.stops = stops;
    this.balance = balance;
    this.toneMap = toneMap;
  }

  /** Starts from the settings of {@link #DEFAULT}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the exposure that a picture gets, in stops: radiance is multiplied by 2^stops. */
  public double stopsFor(Image image) {
    return stops.isPresent() ? stops.getAsDouble() : AutoExposure.stopsFor(image);
  }

  /** Returns a display that gives every picture the exposure that this one gives to one. */
  public Display fixedFor(Image image) {
    return new Display(OptionalDouble.of(stopsFor(image)), balance, toneMap);
  }

  /** Returns the curve set by {@link Builder#toneMap}. */
  public ToneMap toneMap() {
    return toneMap;
  }

  /**
   * Returns unsigned 8-bit red, green and blue, pixel by pixel and row by row from the top.
   * Negative values and NaN show as black.
   */
  public byte[] toSrgb(Image image) {
    SrgbRows rows = rows(image);
    var srgb = new byte[3 * image.width() * image.height()];
    IntStream.range(0, image.height())
        .parallel()
        .forEach(y -> rows.copy(y, srgb, 3 * y * image.width()));
    return srgb;
  }

  SrgbRows rows(Image image) {
    return new ToneMapper(
        image.pixels(), balance.then(Transform.scaling(Math.pow(2, stopsFor(image)))), toneMap);
  }

  /** Starts from the settings of {@link #DEFAULT}. */
  public static final class Builder {
    private OptionalDouble stops = OptionalDouble.empty();
    private Transform balance = Transform.IDENTITY;
    private ToneMap toneMap = ToneMap.FILMIC;

    private Builder() {}

    /**
     * Multiplies radiance by 2^stops, in place of the automatic exposure.
     *
     * @throws InputException unless the value is from -200 to 200
     */
    public Builder exposure(double stops) {
      if (!(Math.abs(stops) <= MAX_STOPS)) {
        throw new InputException(
            "An exposure of " + stops + " stops is out of range", "Use -200 to 200");
      }
      this.stops = OptionalDouble.of(stops);
      return this;
    }

    /**
     * Shows the light of a black body at this temperature as neutral.
     *
     * @throws InputException unless the value is from 1500 to 15000
     */
    public Builder whiteBalance(double kelvin) {
      if (!(kelvin >= WhiteBalance.MIN_KELVIN && kelvin <= WhiteBalance.MAX_KELVIN)) {
        throw new InputException(
            "A white balance of " + kelvin + " K is out of range", "Use 1500 to 15000");
      }
      balance = WhiteBalance.neutralising(kelvin);
      return this;
    }

    /** Sets the curve that fits exposed light to the screen; {@link ToneMap#FILMIC} by default. */
    public Builder toneMap(ToneMap toneMap) {
      this.toneMap = Objects.requireNonNull(toneMap);
      return this;
    }

    /** Returns a display that later changes to this builder leave alone. */
    public Display build() {
      return new Display(stops, balance, toneMap);
    }
  }
}
