package org.hemilux.core.image;

import static org.hemilux.core.image.Samples.paint;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.report.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayTest {
  private static int[] shown(Display display, Rgb colour) {
    byte[] srgb = display.toSrgb(paint(1, 1, (_, _) -> colour));
    return IntStream.range(0, 3).map(i -> Byte.toUnsignedInt(srgb[i])).toArray();
  }

  /** A shaded ball, a sixteenth of the picture's width, with a peak of {@code level}. */
  private static Image ball(double level, double background) {
    return paint(
        512,
        512,
        (x, y) -> {
          double facing = 1 - Math.pow(Math.hypot(x - 256, y - 256) / 16, 2);
          return Rgb.grey(facing > 0 ? level * Math.sqrt(facing) : background);
        });
  }

  @Test
  void plainDisplayIsSrgb() {
    for (int step = 0; step <= 1000; step++) {
      double linear = Math.pow(step / 1000.0, 2);
      assertEquals(255 * Srgb.encode(linear), shown(Display.PLAIN, Rgb.grey(linear))[0], 0.53);
    }
  }

  @Test
  void runsOfOneColourEndWhereAnyChannelChanges() {
    var row = new ArrayList<Rgb>();
    for (int run = 1; run <= 9; run++) {
      row.addAll(Collections.nCopies(run, new Rgb(run < 5 ? 0 : 1, (run >> 1) % 2, run % 2)));
    }
    byte[] srgb = Display.PLAIN.toSrgb(paint(row.size(), 1, (x, _) -> row.get(x)));
    for (int x = 0; x < row.size(); x++) {
      assertEquals(255 * row.get(x).r(), Byte.toUnsignedInt(srgb[3 * x]));
      assertEquals(255 * row.get(x).g(), Byte.toUnsignedInt(srgb[3 * x + 1]));
      assertEquals(255 * row.get(x).b(), Byte.toUnsignedInt(srgb[3 * x + 2]));
    }
  }

  @Test
  void stopsDoubleAndReinhardHalvesWhite() {
    Display display = Display.builder().exposure(3).toneMap(ToneMap.REINHARD).build();
    assertArrayEquals(new int[] {188, 188, 188}, shown(display, Rgb.grey(0.125)));
  }

  @ParameterizedTest
  @EnumSource(ToneMap.class)
  void toneMapsRiseFromBlackToWhite(ToneMap toneMap) {
    Display display = Display.builder().exposure(0).toneMap(toneMap).build();
    int previous = 0;
    for (double level = 1e-5; level < 1e5; level *= 1.1) {
      int code = shown(display, new Rgb(1, 0.7, 0.2).times(level))[2];
      assertTrue(code >= previous && code <= previous + 12, "a jump at " + level);
      previous = code;
    }
    assertArrayEquals(new int[3], shown(display, new Rgb(Double.NaN, -1, 0)));
    assertArrayEquals(
        new int[] {255, 255, 255}, shown(display, Rgb.grey(Double.POSITIVE_INFINITY)));
  }

  @Test
  void whiteBalanceNeutralisesIlluminantA() {
    // CIE illuminant A is a black body at 2856 K, with x, y = 0.44757, 0.40745.
    Rgb tungsten = new Rgb(1.8452, 0.8262, 0.2333).times(0.2158605);
    for (int code : shown(Display.builder().exposure(0).whiteBalance(2856).build(), tungsten)) {
      assertEquals(128, code, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.01, 30, 1e5})
  void smallModelIsWellExposedAtAnyLevel(double level) {
    for (double background : new double[] {0, 0.01 * level}) {
      Image image = ball(level, background);
      double centre = level * Math.pow(2, Display.DEFAULT.stopsFor(image));
      assertTrue(centre > 0.3 && centre < 1, "the centre is shown as " + centre);
    }
  }

  @Test
  void pictureMadeForTheScreenKeepsItsLook() {
    assertEquals(0, Display.DEFAULT.stopsFor(ball(0.9, 0)));
    assertEquals(0, Display.DEFAULT.stopsFor(ball(0.05, 1)));
    assertEquals(0, Display.DEFAULT.stopsFor(ball(0, 0)));
    assertArrayEquals(new int[] {128, 128, 128}, shown(Display.DEFAULT, Rgb.grey(0.2158605)));
  }

  @Test
  void smallLightDoesNotDarkenItsRoom() {
    Image dim = paint(100, 100, (x, y) -> Rgb.grey(x > 90 && y > 90 ? 1e3 : 20 + x));
    Image dazzling = paint(100, 100, (x, y) -> Rgb.grey(x > 90 && y > 90 ? 1e7 : 20 + x));
    assertEquals(Display.DEFAULT.stopsFor(dim), Display.DEFAULT.stopsFor(dazzling));
  }

  @Test
  void fixedExposureAppliesToEveryPicture() {
    Image first = ball(100, 0);
    assertEquals(
        Display.DEFAULT.stopsFor(first), Display.DEFAULT.fixedFor(first).stopsFor(ball(1, 0)));
  }

  @Test
  void meaninglessSettingsAreRefused() {
    assertThrows(InputException.class, () -> Display.builder().exposure(Double.NaN));
    assertThrows(InputException.class, () -> Display.builder().whiteBalance(0));
  }
}
