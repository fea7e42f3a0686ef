package org.hemilux.core.image.codec;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemilux.core.colour.cie.Chromaticities;
import org.hemilux.core.colour.cie.Cie1931;
import org.hemilux.core.math.Transform;
import org.hemilux.core.report.InputException;

/**
 * Reads Radiance pictures: three 8-bit mantissas and a shared exponent for each pixel. See Ward,
 * "Real Pixels", Graphics Gems II, 1991.
 */
public final class HdrReader {
  private static final Pattern RESOLUTION =
      Pattern.compile("([-+][XY])\\s+(\\d{1,9})\\s+([-+][XY])\\s+(\\d{1,9})");

  /** Runs of 127 hold 16 pixels a byte. The obsolete repeat marks hold more: this allows for it. */
  private static final int PIXELS_PER_BYTE = 1024;

  private final ImageSource source;
  private final ByteBuffer in;

  /** Undoes the factors that the header says were applied to red, green and blue. */
  private final double[] gain = {1, 1, 1};

  private boolean xyz;
  private Chromaticities primaries = Chromaticities.REC_709;

  private HdrReader(ImageSource source) {
    this.source = source;
    this.in = ByteBuffer.wrap(source.bytes());
  }

  public static boolean recognises(ImageSource source) {
    return source.startsWith("#?");
  }

  public static Pixels read(ImageSource source, Encoding encoding) {
    var reader = new HdrReader(source);
    try {
      return reader.inRec709(reader.readPixels(reader.readHeader()), encoding);
    } catch (BufferUnderflowException e) {
      throw reader.damaged("the file ends before its last pixel");
    }
  }

  /** XYZE holds cd/m² where RGBE holds W/(sr·m²), so it is divided by the efficacy to match. */
  private Pixels inRec709(Pixels.Floats pixels, Encoding encoding) {
    if (xyz) {
      return pixels.convert(
          Chromaticities.XYZ.toRec709().then(Transform.scaling(1 / Cie1931.WHITE_EFFICACY)));
    }
    return encoding == Encoding.SRGB && primaries.needConversion()
        ? pixels.convert(primaries.toRec709())
        : pixels;
  }

  /** One direction of the scan, such as {@code -Y 512}. Radiance's Y points up. */
  private record Axis(String direction, int count) {
    boolean isX() {
      return direction.endsWith("X");
    }

    /** Returns the column, or the row from the top, of a step along this axis. */
    int place(int step) {
      return direction.equals("+X") || direction.equals("-Y") ? step : count - 1 - step;
    }
  }

  private record Scan(Axis lines, Axis along) {}

  private Scan readHeader() {
    String line = readLine();
    Matcher size = RESOLUTION.matcher(line);
    while (!size.reset(line).matches()) {
      readVariable(line);
      if (!in.hasRemaining()) {
        throw source.damaged("header", "there is no size line such as -Y 512 +X 1024");
      }
      line = readLine();
    }
    var lines = new Axis(size.group(1), Integer.parseInt(size.group(2)));
    var along = new Axis(size.group(3), Integer.parseInt(size.group(4)));
    if (lines.isX() == along.isX()) {
      throw source.damaged("header", "the size line names one axis twice");
    }
    return new Scan(lines, along);
  }

  /** Keeps the indent, which marks the lines that only record an earlier picture's history. */
  private String readLine() {
    int start = in.position();
    int end = start;
    while (in.hasRemaining() && in.get() != '\n') {
      end++;
    }
    return source.text(start, end).stripTrailing();
  }

  private void readVariable(String line) {
    if (line.startsWith("FORMAT=")) {
      xyz = line.endsWith("xyze");
    } else if (line.startsWith("PRIMARIES=")) {
      readPrimaries(line.substring(line.indexOf('=') + 1).strip().split("\\s+", -1));
    } else if (line.startsWith("EXPOSURE=") || line.startsWith("COLORCORR=")) {
      String[] factors = line.substring(line.indexOf('=') + 1).strip().split("\\s+", -1);
      for (int channel = 0; channel < 3; channel++) {
        gain[channel] /= factor(factors[Math.min(channel, factors.length - 1)]);
      }
    }
  }

  private void readPrimaries(String[] words) {
    if (words.length == 8 && Stream.of(words).allMatch(word -> word.matches("[-+]?\\d*\\.?\\d+"))) {
      primaries = Chromaticities.of(Stream.of(words).mapToDouble(Double::parseDouble).toArray());
    }
  }

  /** Some programs write an exposure of 0 to mean none. */
  private double factor(String text) {
    try {
      double factor = Double.parseDouble(text.replace(',', '.'));
      return factor > 0 && Double.isFinite(factor) ? factor : 1;
    } catch (NumberFormatException e) {
      throw source.damaged("header", "EXPOSURE and COLORCORR must be numbers");
    }
  }

  private Pixels.Floats readPixels(Scan scan) {
    boolean byRows = scan.along.isX();
    int width = (byRows ? scan.along : scan.lines).count;
    int height = (byRows ? scan.lines : scan.along).count;
    source.checkSize(width, height, PIXELS_PER_BYTE);
    var samples = new float[3 * width * height];
    var rgbe = new byte[4 * scan.along.count];
    for (int line = 0; line < scan.lines.count; line++) {
      readScanLine(rgbe);
      int across = scan.lines.place(line);
      for (int i = 0; i < scan.along.count; i++) {
        int along = scan.along.place(i);
        decode(
            rgbe, 4 * i, samples, 3 * (byRows ? across * width + along : along * width + across));
      }
    }
    return new Pixels.Floats(width, height, 3, samples);
  }

  private void readScanLine(byte[] rgbe) {
    int length = rgbe.length / 4;
    int mark = in.getInt();
    if (HdrWriter.allowsRuns(length) && mark >>> 15 == HdrWriter.RUN_MARK >>> 15) {
      if ((mark & 0xffff) != length) {
        throw damaged("a scan line has the wrong length");
      }
      for (int component = 0; component < 4; component++) {
        readRuns(rgbe, component);
      }
    } else {
      in.position(in.position() - 4);
      readFlat(rgbe);
    }
  }

  private void readRuns(byte[] rgbe, int component) {
    for (int at = component; at < rgbe.length; ) {
      int code = Byte.toUnsignedInt(in.get());
      boolean repeats = code > 128;
      int count = repeats ? code - 128 : code;
      if (count == 0 || at + 4 * (count - 1) >= rgbe.length) {
        throw damaged("a run does not fit its scan line");
      }
      for (int i = 0; i < count; i++, at += 4) {
        rgbe[at] = repeats && i > 0 ? rgbe[at - 4] : in.get();
      }
    }
  }

  /** Here 1, 1, 1, n repeats the last pixel n times; a second such mark counts in 256s. */
  private void readFlat(byte[] rgbe) {
    long unit = 1;
    for (int at = 0; at < rgbe.length; ) {
      in.get(rgbe, at, 4);
      if (at == 0 || rgbe[at] != 1 || rgbe[at + 1] != 1 || rgbe[at + 2] != 1) {
        at += 4;
        unit = 1;
        continue;
      }
      long end = at + 4 * unit * Byte.toUnsignedInt(rgbe[at + 3]);
      if (end > rgbe.length || unit > rgbe.length) {
        throw damaged("a run does not fit its scan line");
      }
      for (; at < end; at++) {
        rgbe[at] = rgbe[at - 4];
      }
      unit *= 256;
    }
  }

  private void decode(byte[] rgbe, int from, float[] samples, int to) {
    int exponent = Byte.toUnsignedInt(rgbe[from + 3]);
    double step = exponent == 0 ? 0 : Math.scalb(1.0, exponent - HdrWriter.EXPONENT_BIAS - 8);
    for (int channel = 0; channel < 3; channel++) {
      samples[to + channel] =
          (float) (Byte.toUnsignedInt(rgbe[from + channel]) * step * gain[channel]);
    }
  }

  private InputException damaged(String cause) {
    return source.damaged("byte " + in.position(), cause);
  }
}
