package org.hemilux.scenes.obj;

import java.util.Locale;
import java.util.Optional;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;

/** The program that wrote a library, where that changes the meaning of its keywords. */
enum MtlExporter {
  /** Blender from 2.80 on, whose material is the Principled BSDF. */
  BLENDER,
  /** Blender up to 2.79, where {@code map_Ns} is hardness and {@code refl} a reflection map. */
  OLD_BLENDER,
  /** Writes {@code illum 0.0} on solids that are meant to be shaded. */
  TINKERCAD,
  /** Writes {@code illum 7} on opaque materials too. */
  CINEMA_4D,
  OTHER;

  /** Goes by the first comment, and by how the numbers are written. */
  static MtlExporter of(Text text) {
    Optional<String> comment = Optional.empty();
    boolean hardness = false;
    boolean decimalIllum = false;
    for (Tokens in = text.tokens(); in.hasMore(); in.skipLine()) {
      if (in.acceptChar('#')) {
        comment = comment.isPresent() ? comment : Optional.of(in.restOfLine());
      } else if (in.accept("ns")) {
        hardness |= isHardness(in.numberOrNaN());
      } else if (in.accept("illum")) {
        decimalIllum |= in.word().equals("0.0");
      }
    }
    String first = comment.orElse("");
    if (first.startsWith("Blender")) {
      return hardness || first.startsWith("Blender3D") ? OLD_BLENDER : BLENDER;
    }
    if (first.toUpperCase(Locale.ROOT).contains("CINEMA 4D")) {
      return CINEMA_4D;
    }
    return decimalIllum || first.contains("Tinkercad") ? TINKERCAD : OTHER;
  }

  boolean isBlender() {
    return this == BLENDER || this == OLD_BLENDER;
  }

  /** The old exporter has the same header as 2.80's, but writes Ns = (hardness − 1)/0.51. */
  private static boolean isHardness(double ns) {
    return Math.abs(ns - Math.rint(ns)) > 0.01 && Math.abs(0.51 * ns - Math.rint(0.51 * ns)) < 1e-6;
  }
}
