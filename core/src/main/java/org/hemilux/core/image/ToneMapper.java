package org.hemilux.core.image;

import java.util.Arrays;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.colour.mutable.MutableRgb;
import org.hemilux.core.image.codec.Pixels;
import org.hemilux.core.image.codec.SrgbRows;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;

/** Exposes, tone-maps and sRGB-encodes the rows of one picture, to 8 bits. */
final class ToneMapper implements SrgbRows {
  /** Fine enough that the nearest step is within 0.03 of an 8-bit code, even near black. */
  private static final int LINEAR_STEPS = 65_535;

  private static final byte[] SRGB_CODES = srgbCodes();

  private final Pixels pixels;
  private final Transform exposure;
  private final ToneMap toneMap;

  ToneMapper(Pixels pixels, Transform exposure, ToneMap toneMap) {
    this.pixels = pixels;
    this.exposure = exposure;
    this.toneMap = toneMap;
  }

  @Override
  public void copy(int y, byte[] out, int at) {
    float[] rgb = new float[3 * pixels.width()];
    pixels.copyRow(y, rgb);
    var colour = new MutableRgb();
    for (int i = 0; i < rgb.length; ) {
      i += encodeRun(rgb, i, colour, out, at + i);
    }
  }

  /** Backgrounds are long runs of one colour, which is found once. Returns the values encoded. */
  private int encodeRun(float[] rgb, int from, MutableRgb colour, byte[] out, int to) {
    encode(rgb, from, colour, out, to);
    int next = from + 3;
    if (next == rgb.length || rgb[next] != rgb[from]) {
      return 3;
    }
    int repeated = Arrays.mismatch(rgb, next, rgb.length, rgb, from, rgb.length);
    int length = 3 + repeated / 3 * 3;
    for (int done = 3; done < length; done *= 2) {
      System.arraycopy(out, to, out, to + done, Math.min(done, length - done));
    }
    return length;
  }

  private void encode(float[] rgb, int from, MutableRgb colour, byte[] out, int to) {
    double r = clamped(rgb[from]);
    double g = clamped(rgb[from + 1]);
    double b = clamped(rgb[from + 2]);
    Vec3 red = exposure.xAxis();
    Vec3 green = exposure.yAxis();
    Vec3 blue = exposure.zAxis();
    colour.r = clamped(r * red.x() + g * green.x() + b * blue.x());
    colour.g = clamped(r * red.y() + g * green.y() + b * blue.y());
    colour.b = clamped(r * red.z() + g * green.z() + b * blue.z());
    toneMap.apply(colour);
    out[to] = code(colour.r);
    out[to + 1] = code(colour.g);
    out[to + 2] = code(colour.b);
  }

  /** Returns the nearest value that is neither negative nor infinite; 0 for NaN. */
  private static double clamped(double value) {
    return value > Float.MAX_VALUE ? Float.MAX_VALUE : value >= 0 ? value : 0;
  }

  private static byte code(double linear) {
    return SRGB_CODES[Math.min((int) (linear * LINEAR_STEPS + 0.5), LINEAR_STEPS)];
  }

  /** Filling between the 255 thresholds starts up faster than encoding every step. */
  private static byte[] srgbCodes() {
    var codes = new byte[LINEAR_STEPS + 1];
    for (int code = 255, end = codes.length; code > 0; code--) {
      int start = (int) Math.ceil(Srgb.decode((code - 0.5) / 255) * LINEAR_STEPS);
      Arrays.fill(codes, start, end, (byte) code);
      end = start;
    }
    return codes;
  }
}
