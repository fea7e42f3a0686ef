package org.hemilux.tools.session;

import java.nio.file.Path;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.image.Image;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.Trait;

/** The flag that writes a picture as Radiance's tools expect it, in W/(sr·m²) and not in cd/m². */
public final class RadianceUnits {
  public static final FlagSpec<Boolean> FLAG =
      FlagSpec.toggle(
          "radiance-units",
          "Divides an .hdr file by 179 lm/W, so that Radiance's tools show our cd/m2.",
          Trait.RESUMABLE);

  private RadianceUnits() {}

  /** Refuses the flag, before any work, for a file of another format. */
  public static void check(FlagValues flags, Path file) {
    if (flags.get(FLAG) && !FileNames.extension(file).equals("hdr")) {
      throw new InputException(
          file, "--radiance-units is for Radiance's own format", "Name an .hdr file with -o");
    }
  }

  /** Returns the picture as the flag asks for it. */
  public static Image apply(FlagValues flags, Image image) {
    if (!flags.get(FLAG)) {
      return image;
    }
    var rgb = new float[3 * image.width() * image.height()];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] =
          (float)
              (image.get(i / 3 % image.width(), i / 3 / image.width(), i % 3)
                  / Cie1931.WHITE_EFFICACY);
    }
    return Image.of(image.width(), image.height(), rgb);
  }
}
