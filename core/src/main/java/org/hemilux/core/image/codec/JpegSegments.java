package org.hemilux.core.image.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Looks through the marker segments that come before a JPEG's pixels: ITU-T T.81, annex B. */
public final class JpegSegments {
  private static final int START_OF_SCAN = 0xda;
  private static final int APP2 = 0xe2;
  private static final String PROFILE = "ICC_PROFILE\0";

  /** A segment from its marker up to the next. */
  private record Segment(int marker, int start, int end) {}

  private JpegSegments() {}

  public static boolean recognises(ImageSource source) {
    return source.startsWith("\377\330");
  }

  /** Drops a JPEG's ICC profile, unless it is CMYK, whose samples mean nothing without one. */
  public static ImageSource withoutProfile(ImageSource source) {
    List<Segment> profile =
        segments(source).stream().filter(segment -> isProfile(segment, source)).toList();
    if (profile.isEmpty() || components(source) == 4) {
      return source;
    }
    var kept = new ByteArrayOutputStream(source.bytes().length);
    int from = 0;
    for (Segment segment : profile) {
      kept.write(source.bytes(), from, segment.start - from);
      from = segment.end;
    }
    kept.write(source.bytes(), from, source.bytes().length - from);
    return ImageSource.of(kept.toByteArray(), source.name());
  }

  /** Returns 1 for grey, 3 for colour and 4 for CMYK, or 0 if there is no frame header. */
  public static int components(ImageSource source) {
    return segments(source).stream()
        .filter(segment -> isFrameHeader(segment.marker) && segment.end - segment.start > 9)
        .mapToInt(segment -> source.bytes()[segment.start + 9])
        .findFirst()
        .orElse(0);
  }

  /** Three markers in the range of SOF0 to SOF15 are for tables and extensions. */
  private static boolean isFrameHeader(int marker) {
    return marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
  }

  private static boolean isProfile(Segment segment, ImageSource source) {
    int end = Math.min(segment.end, segment.start + 4 + PROFILE.length());
    return segment.marker == APP2 && source.text(segment.start + 4, end).equals(PROFILE);
  }

  /** Stops at anything malformed, which is left for the decoder to report. */
  private static List<Segment> segments(ImageSource source) {
    var segments = new ArrayList<Segment>();
    ByteBuffer in = ByteBuffer.wrap(source.bytes());
    for (int at = 2; recognises(source) && at + 4 <= in.limit() && in.get(at) == -1; ) {
      int marker = Byte.toUnsignedInt(in.get(at + 1));
      int length = in.getChar(at + 2);
      if (marker == 0xff) {
        at++; // a fill byte
      } else if (marker == START_OF_SCAN || length < 2 || length > in.limit() - at - 2) {
        break;
      } else {
        segments.add(new Segment(marker, at, at + 2 + length));
        at += 2 + length;
      }
    }
    return segments;
  }
}
