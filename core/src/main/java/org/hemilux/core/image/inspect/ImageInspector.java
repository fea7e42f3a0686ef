package org.hemilux.core.image.inspect;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hemilux.core.colour.cie.Chromaticities;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.codec.ImageSource;
import org.hemilux.core.image.codec.JpegSegments;
import org.hemilux.core.image.codec.Ktx2Reader;
import org.hemilux.core.image.exr.ExrReader;

/** Answers questions about the content of a picture file that an {@link Image} does not keep. */
public final class ImageInspector {
  private static final String PNG = "\211PNG";
  private static final int PNG_COLOUR_TYPE = 25;

  private final ImageSource source;

  public ImageInspector(byte[] content, Path name) {
    source = ImageSource.of(content, name);
  }

  /** Returns the content without a JPEG's ICC profile, for a format that says to ignore it. */
  public byte[] withoutProfile() {
    return JpegSegments.withoutProfile(source).bytes();
  }

  /** Tells whether it is a PNG or JPEG with red, green and blue, even if all three are equal. */
  public boolean declaresColour() {
    if (source.startsWith(PNG) && source.bytes().length > PNG_COLOUR_TYPE) {
      return (source.bytes()[PNG_COLOUR_TYPE] & 3) == 2; // colour, and no palette
    }
    return JpegSegments.components(source) >= 3;
  }

  /** Tells whether it is a KTX2 texture that must be inflated or transcoded before it is read. */
  public boolean isCompressedKtx2() {
    return Ktx2Reader.recognises(source) && Ktx2Reader.isCompressed(source);
  }

  /** Says, without naming the file, that an EXR which was read as colours had other primaries. */
  public Optional<String> primariesWarning() {
    if (!ExrReader.recognises(source)) {
      return Optional.empty();
    }
    Chromaticities its = ExrReader.chromaticities(source);
    return Optional.of(
            String.format(
                Locale.ROOT,
                "has other primaries than Rec. 709 (its chromaticities put green at %.3f, %.3f), so its colours are converted, and those outside our gamut may be clipped. To choose the conversion, save it as linear Rec. 709",
                its.green().x(),
                its.green().y()))
        .filter(_ -> its.needConversion());
  }

  /** Says, without naming the file, how many of its decoded pixels are no finite numbers. */
  public Optional<String> infinitiesWarning(Image decoded) {
    if (source.startsWith(PNG) || JpegSegments.recognises(source)) {
      return Optional.empty();
    }
    long count =
        IntStream.range(0, decoded.width() * decoded.height())
            .filter(i -> !isFinite(decoded, i % decoded.width(), i / decoded.width()))
            .count();
    return Optional.of(
            "holds infinite or NaN values in "
                + count
                + (count == 1 ? " pixel" : " pixels")
                + ", which an environment takes as black. If a sun overflowed 16-bit floats, save the map with 32-bit floats or a lower exposure")
        .filter(_ -> count > 0);
  }

  private static boolean isFinite(Image image, int x, int y) {
    return Double.isFinite((double) image.get(x, y, 0) + image.get(x, y, 1) + image.get(x, y, 2));
  }
}
