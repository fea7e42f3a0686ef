package org.hemilux.core.image;

import static org.hemilux.core.image.Samples.assertColour;
import static org.hemilux.core.image.Samples.assertPixels;
import static org.hemilux.core.image.Samples.bytes;
import static org.hemilux.core.image.Samples.read;
import static org.hemilux.core.image.Samples.refusal;
import static org.hemilux.core.image.Samples.resource;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.report.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  /** sRGB 128 of 255, by IEC 61966-2-1. */
  private static final Rgb MID_GREY = Rgb.grey(0.2158605);

  private static byte[] png(int type, int... samples) throws IOException {
    var picture = new BufferedImage(1, 1, type);
    picture.getRaster().setPixel(0, 0, samples);
    var out = new ByteArrayOutputStream();
    ImageIO.write(picture, "png", out);
    return out.toByteArray();
  }

  @Test
  void greyColourAndSixteenBitPngAgree() throws IOException {
    for (byte[] file :
        List.of(
            png(BufferedImage.TYPE_BYTE_GRAY, 128),
            png(BufferedImage.TYPE_USHORT_GRAY, 128 * 257),
            png(BufferedImage.TYPE_3BYTE_BGR, 128, 128, 128))) {
      assertColour(MID_GREY, read(file).pixel(0, 0), 1e-6);
      assertColour(
          Rgb.grey(128 / 255.0), ImageFiles.readData(file, Samples.NAME).pixel(0, 0), 1e-6);
      assertFalse(read(file).hasAlpha());
      assertEquals(1, read(file).alpha(0, 0));
    }
  }

  @Test
  void alphaIsLinearAndDoesNotDarkenTheColour() throws IOException {
    Image image = read(png(BufferedImage.TYPE_4BYTE_ABGR, 128, 128, 128, 51));
    assertColour(MID_GREY, image.pixel(0, 0), 1e-6);
    assertTrue(image.hasAlpha());
    assertEquals(0.2, image.alpha(0, 0), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"palette.png", "palette.tga", "progressive.jpg", "cmyk.jpg"})
  void filesFromImageMagickShowTheirColour(String name) throws IOException {
    Rgb orange = new Rgb(200, 100, 50).times(1 / 255.0);
    // JPEG rounds twice, on the way to YCbCr and back.
    assertPixels((_, _) -> orange, ImageFiles.readData(resource(name), Samples.NAME), 2 / 255.0);
  }

  @Test
  void tgaRowsRunUpwardsAndUnusedAlphaIsOpaque() {
    Image image =
        read(
            bytes(
                "", 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 32, 0, 255, 0, 0, 0, 0, 0, 255,
                0));
    assertPixels((_, y) -> new Rgb(1 - y, 0, y), image, 0);
    assertEquals(1, image.alpha(0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 2, 1234",
    "+Y 2 +X 2, 3412",
    "-Y 2 -X 2, 2143",
    "+X 2 -Y 2, 1324",
    "-X 2 +Y 2, 4231"
  })
  void hdrOrientations(String size, String topLeftFirst) {
    byte[] file =
        bytes("#?RGBE\n\n" + size + "\n", 1, 0, 0, 136, 2, 0, 0, 136, 3, 0, 0, 136, 4, 0, 0, 136);
    assertPixels((x, y) -> new Rgb(topLeftFirst.charAt(2 * y + x) - '0', 0, 0), read(file), 0);
  }

  @Test
  void hdrExposuresAreUndoneAndOldRunsRepeat() {
    String header = "#?RADIANCE\r\n# note\nEXPOSURE=2\n\tEXPOSURE=9\nEXPOSURE= 4e0\n\n-Y 1 +X 4\n";
    Image image = read(bytes(header, 128, 64, 32, 129, 1, 1, 1, 3));
    assertPixels((_, _) -> new Rgb(1, 0.5, 0.25).times(1 / 8.0), image, 0);
  }

  @Test
  void hdrInXyzBecomesRgb() {
    // Radiance's white is X = Y = Z, and 179 cd/m² is a radiance of 1.
    byte[] file = bytes("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n-Y 1 +X 1\n", 179, 179, 179, 136);
    assertColour(Rgb.WHITE, read(file).pixel(0, 0), 1e-6);
  }

  @Test
  void hdrColoursFollowTheirPrimariesButDataDoNot() {
    String rec2020 = "PRIMARIES=0.708 0.292 0.170 0.797 0.131 0.046 0.3127 0.3290";
    byte[] red = bytes("#?RADIANCE\n" + rec2020 + "\n\n-Y 1 +X 1\n", 128, 0, 0, 129);
    // The first column of the matrix in ITU-R BT.2407, to its four digits.
    assertColour(new Rgb(1.6605, -0.1246, -0.0182), read(red).pixel(0, 0), 1e-4);
    assertColour(new Rgb(1, 0, 0), ImageFiles.readData(red, Samples.NAME).pixel(0, 0), 0);
  }

  @Test
  void hdrFromPolyHavenHasTheMeanThatOpenImageIoFinds() {
    Image sky = ImageFiles.read(SharedFiles.get("data/env/venice_sunset_1k.hdr"));
    assertColour(new Rgb(0.4047, 0.4162, 0.5734), ExrTest.sum(sky).times(1.0 / (1024 * 512)), 5e-5);
  }

  @Test
  void pfmRowsRunUpwardsInEitherByteOrder() {
    Samples.Painter expected = (_, y) -> Rgb.grey(2 - y);
    assertPixels(expected, read(bytes("Pf\n1 2\n1.0\n", 0x3f, 0x80, 0, 0, 0x40, 0, 0, 0)), 0);
    assertPixels(expected, read(bytes("Pf\r\n1 2\r\n-1\r\n", 0, 0, 0x80, 0x3f, 0, 0, 0, 0x40)), 0);
  }

  @Test
  void gzippedFileIsReadAsItIs() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(resource("zip.exr"));
    }
    assertPixels(Samples::steps, read(packed.toByteArray()), 0);
  }

  @Test
  void claimedSizesAreCheckedBeforeMemoryIsReserved() {
    assertTrue(refusal(bytes("PF\n16000 16000\n-1\n", 0)).contains("cannot fit in 19 bytes"));
    assertTrue(refusal(bytes("#?RADIANCE\n\n-Y 16000 +X 16000\n")).contains("cannot fit"));
    assertTrue(refusal(bytes("PF\n99999 99999\n-1\n", 0)).contains("exceed the limit"));
  }

  @Test
  void whatIsNoPictureIsRefusedByName(@TempDir Path folder) throws IOException {
    assertTrue(refusal(new byte[0]).startsWith("sample: the file is empty"));
    assertTrue(refusal(bytes("<html>Not found</html>")).contains("no picture"));
    assertThrows(InputException.class, () -> ImageFiles.read(folder.resolve("absent.png")));
    Path jpeg = folder.resolve("a.jpg");
    ImageFiles.write(Samples.paint(64, 64, Samples::steps), jpeg);
    byte[] whole = Files.readAllBytes(jpeg);
    assertTrue(refusal(Arrays.copyOf(whole, whole.length - 100)).contains("cut short"));
  }
}
