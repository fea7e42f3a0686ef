package org.hemilux.core.image;

import static org.hemilux.core.image.Samples.assertPixels;
import static org.hemilux.core.image.Samples.bytes;
import static org.hemilux.core.image.Samples.read;
import static org.hemilux.core.image.Samples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of TGA that readers most often get wrong. Every picture is 2 by 2, top row first. */
class TgaTest {
  private static final Rgb RED = new Rgb(1, 0, 0);
  private static final Rgb BLUE = new Rgb(0, 0, 1);

  @ParameterizedTest
  @ValueSource(ints = {15, 16})
  void fiveBitsReachWhiteAndTheSixteenthIsNoAlpha(int bits) {
    Image image = read(tga(2, bits, 0x21, 0, 0x7c, 0x1f, 0, 0, 0xfc, 0x1f, 0x80));
    assertPixels((x, _) -> x == 0 ? RED : BLUE, image, 0);
    assertFalse(image.hasAlpha());
  }

  @Test
  void sixteenBitGreyIsGreyAndAlpha() {
    Image image = read(tga(3, 16, 0x28, 255, 51, 0, 255, 255, 51, 0, 255));
    assertPixels((x, _) -> Rgb.grey(1 - x), image, 0);
    assertEquals(0.2, image.alpha(0, 0), 1e-6);
  }

  @Test
  void alphaCountsThoughTheHeaderDeclaresNone() {
    assertEquals(0.2, read(tga(10, 32, 0x20, 0x83, 0, 0, 255, 51)).alpha(1, 1), 1e-6);
  }

  @Test
  void aRunCrossesRowsThatGoFromRightToLeft() {
    Image image = read(tga(10, 24, 0x30, 0x82, 0, 0, 255, 0, 255, 0, 0));
    assertPixels((x, y) -> x == 0 && y == 1 ? BLUE : RED, image, 0);
  }

  @Test
  void aPaletteMayStartAtAnyIndex() {
    byte[] file = tga(1, 8, 0x20, 0, 0, 255, 255, 0, 0, 7, 8, 7, 8);
    System.arraycopy(new byte[] {1, 1, 7, 0, 2, 0, 24}, 0, file, 1, 7);
    assertPixels((x, _) -> x == 0 ? RED : BLUE, read(file), 0);
    file[file.length - 1] = 6;
    assertTrue(refusal(file).contains("outside the palette"));
  }

  @Test
  void aRunThatIsCutShortIsRefused() {
    assertTrue(refusal(tga(10, 24, 0x20, 0x83, 0, 0)).contains("ends before its last pixel"));
  }

  private static byte[] tga(int type, int bits, int descriptor, int... data) {
    var header = IntStream.of(0, 0, type, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, bits, descriptor);
    return bytes("", IntStream.concat(header, IntStream.of(data)).toArray());
  }
}
